import { SIZE } from '../language/limits';

export type Canvas = HTMLCanvasElement | OffscreenCanvas;
export type Context2d = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export function sameSize(a: Size, b: Size | undefined): boolean {
  return a.width === b?.width && a.height === b.height;
}

/** Whether every cell gets the same whole number of pixels. The browser's own enlargement is then exact. */
export function isWholeScale({ width, height }: Size): boolean {
  return width % SIZE === 0 && height % SIZE === 0;
}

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
