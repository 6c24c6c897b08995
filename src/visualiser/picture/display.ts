import { SIZE } from '../../language/limits';
import type { Canvas } from '../../render/surface';
import { type Arrangement, arrange, type Layout } from './layout';

/** The canvas on show. It stays at cell resolution and CSS scales it, so a frame costs the same on any screen. */
export class Display {
  private readonly context: CanvasRenderingContext2D;
  private readonly resizes = new ResizeObserver(() => this.rearrange());
  private layout: Layout = 'fit';
  private arrangement?: Arrangement;
  private picture?: Canvas;

  constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly screen: HTMLElement,
  ) {
    this.context = canvas.getContext('2d', { alpha: false }) as CanvasRenderingContext2D;
    this.resizes.observe(screen);
  }

  setLayout(layout: Layout): void {
    this.layout = layout;
    this.rearrange();
  }

  paint(picture: Canvas): void {
    this.picture = picture;
    for (const { x, y, flipX, flipY } of this.arrangement?.tiles ?? []) {
      this.context.setTransform(flipX ? -1 : 1, 0, 0, flipY ? -1 : 1, flipX ? x + SIZE : x, flipY ? y + SIZE : y);
      this.context.drawImage(picture, 0, 0);
    }
  }

  dispose(): void {
    this.resizes.disconnect();
  }

  private rearrange(): void {
    const { width, height } = this.screen.getBoundingClientRect();
    const ratio = devicePixelRatio;
    this.arrangement = arrange(this.layout, Math.round(width * ratio), Math.round(height * ratio));
    const { columns, rows, box } = this.arrangement;
    for (const [side, pixels] of Object.entries(box)) this.canvas.style.setProperty(side, `${pixels / ratio}px`);
    // Sizing a canvas clears it, and a paused player sends no new frame.
    this.canvas.width = columns;
    this.canvas.height = rows;
    this.context.imageSmoothingEnabled = false;
    if (this.picture) this.paint(this.picture);
  }
}
