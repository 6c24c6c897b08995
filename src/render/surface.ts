import { SIZE } from '../language/limits';
import type { Frame } from './frame';
import type { Picture, PictureSink } from './picture';
import { scalePixels } from './scale-pixels';

export type Canvas = HTMLCanvasElement | OffscreenCanvas;
export type Context2d = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** A 256×256 canvas that is not in the page. */
export function createHiddenCanvas(): Canvas {
  if (typeof document === 'undefined') return new OffscreenCanvas(SIZE, SIZE);
  return Object.assign(document.createElement('canvas'), { width: SIZE, height: SIZE });
}

export function checkCanvas(canvas: Canvas): void {
  if (typeof canvas?.getContext !== 'function') throw new TypeError('Expected a canvas or an OffscreenCanvas.');
}

export function context2d(canvas: Canvas, settings?: CanvasRenderingContext2DSettings): Context2d {
  const context = (canvas as HTMLCanvasElement).getContext('2d', settings);
  if (!context) throw new Error('The canvas already has another kind of context. Give the renderer a fresh one.');
  return context;
}

/** Gives an element a square size and sharp cells, unless its owner has chosen otherwise. */
export function setCanvasDefaults(canvas: Canvas): void {
  if (!('style' in canvas)) return;
  if (!canvas.hasAttribute('width') && !canvas.hasAttribute('height')) canvas.width = canvas.height = SIZE;
  canvas.style.imageRendering ||= 'pixelated';
}

let staging: Context2d | undefined;

/** The caller's canvas with a 2D context, which the caller can read and draw on. Every frame comes as pixels. */
export class Surface implements PictureSink {
  readonly takesTextures = false;
  private readonly context: Context2d;
  private pixels?: Frame['pixels'];

  constructor(private readonly canvas: Canvas) {
    checkCanvas(canvas);
    this.context = context2d(canvas);
    setCanvasDefaults(canvas);
    // A 2D canvas is lost with the GPU process, and comes back blank.
    canvas.addEventListener('contextrestored', this.repaint);
  }

  show({ pixels }: Picture): void {
    this.pixels = pixels;
    this.repaint();
  }

  dispose(): void {
    this.canvas.removeEventListener('contextrestored', this.repaint);
    this.pixels = undefined;
  }

  private readonly repaint = (): void => {
    const { width, height } = this.canvas;
    if (!this.pixels || width === 0 || height === 0) return;
    // At a whole scale the browser's own enlargement is exact, and quicker.
    if (width % SIZE === 0 && height % SIZE === 0 && width * height > SIZE * SIZE) {
      staging ??= context2d(createHiddenCanvas(), { willReadFrequently: true });
      staging.putImageData(new ImageData(this.pixels, SIZE, SIZE), 0, 0);
      // Resizing a canvas resets this, so it is set each time.
      this.context.imageSmoothingEnabled = false;
      this.context.drawImage(staging.canvas, 0, 0, width, height);
    } else {
      this.context.putImageData(scalePixels(this.pixels, width, height), 0, 0);
    }
  };
}
