import type { ProgramInfo } from 'twgl.js';
import { SIZE } from '../language/limits';
import { CanvasBox, type Size, sameSize } from './canvas-box';
import { device } from './gpu/device';
import type { Pipeline, Uniforms } from './gpu/pipeline';
import { onGpuRestart } from './gpu-process';
import type { Picture, PictureSink } from './picture';
import { scalePixels } from './scale-pixels';
import { type Canvas, type Context2d, checkCanvas, context2d, setCanvasDefaults } from './surface';

/** Every GPU can draw this large. Beyond it, the browser enlarges the picture. */
const MAX_SIDE = 4096;

let staging: OffscreenCanvasRenderingContext2D | undefined;

/**
 * The caller's canvas, kept at the device pixels that it covers and handed each frame as a bitmap. Unlike a WebGL
 * context of its own, that costs none of the browser's few contexts, and can show the CPU's frames too.
 * Where the browser cannot hand over bitmaps, the canvas is 2D.
 */
export class DirectSurface implements PictureSink {
  readonly takesTextures = true;
  private readonly output: ImageBitmapRenderingContext | Context2d;
  private readonly box: CanvasBox;
  private readonly stopWatching: () => void;
  private picture?: Picture;

  /** `onStale` is called when the canvas has been resized or blanked, for those who paint it with their own passes. */
  constructor(
    private readonly canvas: Canvas,
    private readonly onStale?: () => void,
  ) {
    checkCanvas(canvas);
    const hasBitmaps = typeof OffscreenCanvas !== 'undefined' && 'transferToImageBitmap' in OffscreenCanvas.prototype;
    this.output = (hasBitmaps && (canvas as HTMLCanvasElement).getContext('bitmaprenderer')) || context2d(canvas);
    setCanvasDefaults(canvas);
    this.box = new CanvasBox(canvas, this.refresh);
    this.stopWatching = onGpuRestart(this.refresh);
    canvas.addEventListener('contextrestored', this.refresh);
  }

  get size(): Size {
    return this.box.size;
  }

  show(picture: Picture): void {
    this.hold(picture);
    this.paint(picture);
  }

  /** Draws a fragment shader on the canvas. */
  showPass(gpu: Pipeline, shader: ProgramInfo, uniforms: Uniforms, size = this.size): void {
    if (gpu.context.lost) return;
    const drawn = gpu.drawOnCanvas(shader, uniforms, size);
    if ('transferFromImageBitmap' in this.output && 'transferToImageBitmap' in drawn) {
      this.handOver(this.output, drawn);
    } else {
      this.show2d((context) => context.drawImage(drawn, 0, 0), size);
    }
  }

  /** Lets `paint` draw all of the canvas without the GPU. */
  show2d(paint: (context: Context2d) => void, size = this.size): void {
    if (!('transferFromImageBitmap' in this.output)) {
      this.box.fit(size);
      paint(this.output);
      return;
    }
    // The setting keeps it in memory, where nothing can lose it.
    staging ??= context2d(new OffscreenCanvas(1, 1), { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
    if (!sameSize(staging.canvas, size)) Object.assign(staging.canvas, size);
    staging.save();
    paint(staging);
    staging.restore();
    this.handOver(this.output, staging.canvas);
  }

  clear(): void {
    this.hold(undefined);
    this.show2d((context) => context.clearRect(0, 0, context.canvas.width, context.canvas.height));
  }

  /** The canvas keeps what it shows. */
  dispose(): void {
    this.hold(undefined);
    this.box.dispose();
    this.stopWatching();
    this.canvas.removeEventListener('contextrestored', this.refresh);
  }

  private hold(picture: Picture | undefined): void {
    this.picture?.release();
    this.picture = picture;
  }

  private paint(picture: Picture): void {
    const width = Math.min(this.size.width, MAX_SIDE);
    const height = Math.min(this.size.height, MAX_SIDE);
    const { pixels } = picture;
    const { gpu } = device;
    if (pixels) {
      this.show2d((context) => context.putImageData(scalePixels(pixels, width, height), 0, 0), { width, height });
    } else if (gpu) {
      const uniforms = { picture: picture.texture(gpu), pixelsPerCell: [width / SIZE, height / SIZE] };
      const { present, presentSmall } = gpu.shaders;
      const shader = width < SIZE || height < SIZE ? presentSmall : present;
      if (uniforms.picture) this.showPass(gpu, shader, uniforms, { width, height });
    }
  }

  private handOver(output: ImageBitmapRenderingContext, source: OffscreenCanvas): void {
    let bitmap: ImageBitmap;
    try {
      bitmap = source.transferToImageBitmap();
    } catch {
      // The context has just been lost, and the news of that will bring a repaint.
      return;
    }
    this.box.fit({ width: bitmap.width, height: bitmap.height });
    output.transferFromImageBitmap(bitmap);
  }

  private readonly refresh = (): void => {
    if (this.picture) this.paint(this.picture);
    this.onStale?.();
  };
}
