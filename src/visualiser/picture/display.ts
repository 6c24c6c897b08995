import type { Size } from '../../render/canvas';
import { frame } from '../../render/looks/framing';
import { place } from '../../render/looks/layout';
import type { Layout, Look } from '../../render/looks/names';
import { detailsFor, repeatsPixels, toleranceFor } from './details';
import { Governor } from './governor';
import { Painter, type Scene } from './painter';

/** How a moving picture is keeping up. */
export interface Pacing {
  /** Whether it changes at every refresh, which leaves less time for each paint than a program's own pace does. */
  readonly fluid: boolean;
  /** Milliseconds since the paint before, unless this is the first of a run. */
  readonly gap?: number;
  /** Whether there was something newer to paint all that time. */
  readonly pressed: boolean;
}

/** The canvas on show: where it lies on the screen, and how many pixels it can afford. */
export class Display {
  readonly painter: Painter;
  private readonly resizes = new ResizeObserver(() => this.measure());
  private layout: Layout = 'fit';
  private size: Size = { width: 0, height: 0 };
  private ratio = 1;
  private readonly governors = new Map<string, Governor>();

  constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly screen: HTMLElement,
    private readonly onStale: () => void,
    onPlain: (look: Look, cause: string) => void,
  ) {
    this.painter = new Painter(canvas, onStale, onPlain);
    this.resizes.observe(screen);
  }

  setLayout(layout: Layout): void {
    this.layout = layout;
    this.onStale();
  }

  /** A picture without `pacing` stands still, and gets every pixel. Returns whether anything was painted. */
  paint(scene: Scene, pacing?: Pacing): boolean {
    // Moving to another screen may change the ratio alone.
    if (this.ratio !== devicePixelRatio) this.measure();
    const { layout, size, ratio, painter, canvas } = this;
    if (size.width === 0 || size.height === 0) return false;
    const { look } = painter;
    const { cell } = place(layout, size.width, size.height);
    const details = detailsFor(look, cell);
    const framing = frame(layout, size, details[pacing ? this.govern(look, details.length, pacing) : 0]);
    if (!painter.paint(scene, framing)) return false;
    for (const [side, pixels] of Object.entries(framing.box)) canvas.style.setProperty(side, `${pixels / ratio}px`);
    canvas.style.imageRendering = repeatsPixels(look, cell) ? 'pixelated' : 'auto';
    canvas.dataset.look = look;
    return true;
  }

  dispose(): void {
    this.resizes.disconnect();
    this.painter.dispose();
  }

  private govern(look: Look, steps: number, { fluid, gap, pressed }: Pacing): number {
    const conditions = [look, this.layout, fluid, this.painter.takesTextures].join();
    const governor = this.governors.get(conditions) ?? new Governor(steps, toleranceFor(look));
    this.governors.set(conditions, governor);
    if (gap !== undefined) governor.note(gap, pressed);
    return governor.step;
  }

  private measure(): void {
    const { width, height } = this.screen.getBoundingClientRect();
    this.ratio = devicePixelRatio;
    this.size = { width: Math.round(width * this.ratio), height: Math.round(height * this.ratio) };
    this.governors.clear();
    this.onStale();
  }
}
