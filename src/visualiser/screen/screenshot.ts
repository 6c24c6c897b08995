import { context2d } from '../../render/canvas';

/** A PNG of `screen` in device pixels: the picture where it lies, and the code if that is showing. */
export function takeScreenshot(screen: HTMLElement, picture: HTMLCanvasElement): Promise<Blob | null> {
  const bounds = screen.getBoundingClientRect();
  const toPixels = (length: number): number => Math.round(length * devicePixelRatio);
  const boxOf = (element: Element): [number, number, number, number] => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const [x, y] = [toPixels(left - bounds.left), toPixels(top - bounds.top)];
    return [x, y, toPixels(right - bounds.left) - x, toPixels(bottom - bounds.top) - y];
  };
  const canvas = document.createElement('canvas');
  [, , canvas.width, canvas.height] = boxOf(screen);
  const context = context2d(canvas, { willReadFrequently: true });
  context.fillRect(...boxOf(screen));
  context.imageSmoothingEnabled = false;
  context.drawImage(picture, ...boxOf(picture));

  for (const span of screen.querySelectorAll('.visualiser-code span')) {
    const { backgroundColor, color, fontFamily, fontSize, paddingLeft } = getComputedStyle(span);
    const [x, y, width, height] = boxOf(span);
    context.fillStyle = backgroundColor;
    context.fillRect(x, y, width, height);
    context.fillStyle = color;
    context.font = `${Number.parseFloat(fontSize) * devicePixelRatio}px ${fontFamily}`;
    context.textBaseline = 'middle';
    context.fillText(span.textContent ?? '', x + toPixels(Number.parseFloat(paddingLeft)), y + height / 2);
  }
  return new Promise((resolve) => canvas.toBlob(resolve));
}
