import { type Canvas, type Size, sameSize } from './canvas';

/** The sizes that we gave canvases, to tell them from sizes that their owners gave. */
const fitted = new WeakMap<Canvas, Size>();

/** Follows the device pixels that a canvas covers, through changes of layout, zoom and screen. */
export class CanvasBox {
  private observer?: ResizeObserver;
  private ratioQuery?: MediaQueryList;
  private measured?: Size;

  constructor(
    private readonly canvas: Canvas,
    private readonly onResize: () => void,
  ) {
    if (!('style' in canvas) || typeof ResizeObserver === 'undefined') return;
    this.observer = new ResizeObserver(([entry]) => this.measure(entry));
    this.observe();
  }

  /** A canvas that is not laid out has its own size. */
  get size(): Size {
    return this.measured ?? { width: Math.max(this.canvas.width, 1), height: Math.max(this.canvas.height, 1) };
  }

  /** Gives the canvas that many pixels, and leaves its place in the layout as it was. */
  fit(size: Size): void {
    const { canvas } = this;
    const pinned = fitted.get(canvas);
    if (!pinned && sameSize(canvas, size)) return;
    if ('style' in canvas && !sameSize(canvas, pinned)) pinLayout(canvas);
    if (canvas.width !== size.width) canvas.width = size.width;
    if (canvas.height !== size.height) canvas.height = size.height;
    fitted.set(canvas, size);
  }

  dispose(): void {
    this.observer?.disconnect();
    this.ratioQuery?.removeEventListener('change', this.observe);
  }

  /** Observing afresh brings a new measurement. */
  private readonly observe = (): void => {
    this.dispose();
    const box = 'devicePixelContentBoxSize' in ResizeObserverEntry.prototype ? 'device-pixel-content-box' : undefined;
    this.observer?.observe(this.canvas as HTMLCanvasElement, { box });
    this.ratioQuery = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    this.ratioQuery.addEventListener('change', this.observe);
  };

  private measure(entry: ResizeObserverEntry): void {
    const box = devicePixels(entry);
    if (box.width === 0 || box.height === 0) return;
    const before = this.size;
    this.measured = applyObjectFit(this.canvas as HTMLCanvasElement, box);
    if (!sameSize(before, this.measured)) this.onResize();
  }
}

/** Only the browser knows how it snaps a box to pixels. Safari does not say, and an emulated ratio is left out of it. */
function devicePixels({ contentRect, devicePixelContentBoxSize }: ResizeObserverEntry): Size {
  const snapped = devicePixelContentBoxSize?.[0];
  const side = (css: number, reported = 0): number =>
    Math.abs(reported - css * devicePixelRatio) < 1 ? reported : Math.round(css * devicePixelRatio);
  return { width: side(contentRect.width, snapped?.inlineSize), height: side(contentRect.height, snapped?.blockSize) };
}

function applyObjectFit(canvas: HTMLCanvasElement, box: Size): Size {
  const { objectFit } = getComputedStyle(canvas);
  if (objectFit !== 'contain' && objectFit !== 'cover') return box;
  const scale = Math[objectFit === 'contain' ? 'min' : 'max'](box.width / canvas.width, box.height / canvas.height);
  return { width: Math.round(canvas.width * scale) || 1, height: Math.round(canvas.height * scale) || 1 };
}

/** Where CSS leaves a canvas at its natural size, more pixels would make it larger, and so on without end. */
function pinLayout(canvas: HTMLCanvasElement): void {
  const { style, width, height } = canvas;
  if (CSS.supports('contain-intrinsic-size', '1px')) {
    style.contain = 'size';
    style.containIntrinsicSize = `${width}px ${height}px`;
    if (getComputedStyle(canvas).aspectRatio.startsWith('auto')) style.aspectRatio = `auto ${width} / ${height}`;
  } else if (canvas.clientWidth === width && canvas.clientHeight === height) {
    style.width = `${width}px`;
  }
}
