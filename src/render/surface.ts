import { SIZE } from '../language/limits';
import type { Frame } from './frame';

export type Canvas = HTMLCanvasElement | OffscreenCanvas;
type Context2d = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** A 256×256 canvas that is not in the page. */
export function createHiddenCanvas(): Canvas {
  if (typeof document === 'undefined') return new OffscreenCanvas(SIZE, SIZE);
  return Object.assign(document.createElement('canvas'), { width: SIZE, height: SIZE });
}

function context2d(canvas: Canvas): Context2d {
  if (typeof canvas?.getContext !== 'function') throw new TypeError('Expected a canvas or an OffscreenCanvas.');
  const context = (canvas as HTMLCanvasElement).getContext('2d');
  if (!context) throw new Error('The canvas already has another kind of context. Give the renderer a fresh one.');
  return context;
}

let staging: Context2d | undefined;

/**
 * The caller's canvas. It stays 2D and the GPU draws elsewhere, because a canvas that has had a WebGL context
 * could not show the CPU's frames once that context was lost.
 */
export class Surface {
  private readonly context: Context2d;

  constructor(private readonly canvas: Canvas) {
    this.context = context2d(canvas);
    const unsized = 'style' in canvas && !canvas.hasAttribute('width') && !canvas.hasAttribute('height');
    if (unsized) canvas.width = canvas.height = SIZE;
    if ('style' in canvas) canvas.style.imageRendering ||= 'pixelated';
  }

  showImage(image: Canvas): void {
    // Resizing a canvas resets this, so it is set each time.
    this.context.imageSmoothingEnabled = false;
    this.context.drawImage(image, 0, 0, this.canvas.width, this.canvas.height);
  }

  showPixels(pixels: Frame['pixels']): void {
    const image = new ImageData(pixels, SIZE, SIZE);
    if (this.canvas.width === SIZE && this.canvas.height === SIZE) {
      this.context.putImageData(image, 0, 0);
      return;
    }
    staging ??= context2d(createHiddenCanvas());
    staging.putImageData(image, 0, 0);
    this.showImage(staging.canvas);
  }
}
