import type { ProgramInfo } from 'twgl.js';
import { SIZE } from '../language/limits';
import {
  type Canvas,
  type Context2d,
  checkCanvas,
  context2d,
  isWholeScale,
  type Size,
  sameSize,
  setCanvasDefaults,
} from './canvas';
import { CanvasBox } from './canvas-box';
import { type DeviceWatcher, device } from './gpu/device';
import type { Pipeline, Uniforms } from './gpu/pipeline';
import { onGpuRestart } from './gpu-process';
import type { Picture, PictureSink } from './picture';
import { scalePixels } from './scale-pixels';

/** Every GPU can draw this large. Beyond it, the browser enlarges the picture. */
const MAX_SIDE = 4096;

/** The GPU enlarges the CPU's frames beyond this. Below it, resizing the shared canvas could cost more than is saved. */
const MAX_AREA_FOR_CPU = 384 * 384;

const CELLS: Size = { width: SIZE, height: SIZE };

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
  private readonly watcher: DeviceWatcher = { onLost: () => this.refresh() };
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
    device.watchers.add(this.watcher);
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
    device.watchers.delete(this.watcher);
    this.canvas.removeEventListener('contextrestored', this.refresh);
  }

  private hold(picture: Picture | undefined): void {
    this.picture?.release();
    this.picture = picture;
  }

  private paint(picture: Picture): void {
    const { pixels, pass } = picture;
    const { gpu } = device;
    const size = this.sizeForPicture();
    const { width, height } = size;
    if (pixels && (!gpu || gpu.queue.full || width * height <= MAX_AREA_FOR_CPU)) {
      this.show2d((context) => context.putImageData(scalePixels(pixels, width, height), 0, 0), size);
    } else if (pass && size === CELLS) {
      this.showPass(pass.gpu, pass.shader, pass.uniforms, size);
    } else if (gpu) {
      const uniforms = { picture: picture.texture(gpu), pixelsPerCell: [width / SIZE, height / SIZE] };
      const { present, presentSmall } = gpu.shaders;
      if (uniforms.picture) this.showPass(gpu, width < SIZE || height < SIZE ? presentSmall : present, uniforms, size);
    }
  }

  /** At a square whole scale, the browser is left to enlarge the cells as it composes the page. */
  private sizeForPicture(): Size {
    const { size, canvas } = this;
    const enlarges = 'style' in canvas && canvas.style.imageRendering === 'pixelated';
    if (sameSize(size, CELLS) || (enlarges && size.width === size.height && isWholeScale(size))) return CELLS;
    return { width: Math.min(size.width, MAX_SIDE), height: Math.min(size.height, MAX_SIDE) };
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
