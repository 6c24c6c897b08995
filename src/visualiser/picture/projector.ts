import { FRAME_COUNT } from '../../language/limits';
import type { Look } from '../../render/looks/names';
import type { ShownFrame } from '../../render/picture';
import { Display, type Pacing } from './display';
import { REFRESH } from './governor';
import { Mixer } from './mixer';

export interface ProjectorOptions {
  readonly canvas: HTMLCanvasElement;
  /** The element that the picture is laid out on. */
  readonly screen: HTMLElement;
  readonly live: boolean;
  smoothMotion(): boolean;
  onFrame(frame: ShownFrame): void;
  onPlain(look: Look, cause: string): void;
}

/** Paints what the mixer holds on the display, at most once a refresh and only when something has changed. */
export class Projector {
  readonly mixer: Mixer;
  readonly display: Display;
  private swell = 0;
  private request?: number;
  private lastRefresh?: number;
  /** The last paint of a picture that was moving. */
  private last?: { time: number; frame: ShownFrame; wantsNext: boolean };
  private disposed = false;

  constructor(private readonly options: ProjectorOptions) {
    const { canvas, screen, live, smoothMotion, onPlain } = options;
    this.display = new Display(canvas, screen, this.schedule, onPlain);
    const takesTextures = (): boolean => this.display.painter.takesTextures;
    this.mixer = new Mixer({ live, smoothMotion, takesTextures }, this.schedule);
    document.addEventListener('visibilitychange', this.forgetTime);
  }

  setSwell(swell: number): void {
    if (swell === this.swell) return;
    this.swell = swell;
    if (this.glows) this.schedule();
  }

  /** Paints at once and in full detail, so that the canvas can be copied. */
  paintStill(): void {
    this.display.paint({ layers: this.mixer.layers(performance.now()), swell: this.swell });
    this.schedule();
  }

  dispose(): void {
    this.disposed = true;
    if (this.request !== undefined) cancelAnimationFrame(this.request);
    document.removeEventListener('visibilitychange', this.forgetTime);
    this.mixer.dispose();
    this.display.dispose();
  }

  private get glows(): boolean {
    return ['glow', 'crt'].includes(this.display.painter.look);
  }

  private readonly schedule = (): void => {
    if (!this.disposed) this.request ??= requestAnimationFrame(this.onRefresh);
  };

  private readonly forgetTime = (): void => {
    this.last = this.lastRefresh = undefined;
  };

  private readonly onRefresh = (now: number): void => {
    this.request = undefined;
    const { mixer, display } = this;
    const elapsed = now - (this.lastRefresh ?? 0);
    // A dissolve that begins after a rest has not been running all that time.
    mixer.advance(now, this.last?.wantsNext ? elapsed : Math.min(elapsed, REFRESH));
    this.lastRefresh = now;
    const frame = mixer.front.tween.current?.frame;
    if (!frame) return;
    const dissolving = mixer.fading || mixer.front.tween.moving;
    if (dissolving || display.painter.busy) this.schedule();
    if (display.painter.busy) return;
    if (!display.paint({ layers: mixer.layers(now), swell: this.swell }, this.pace(now, frame, dissolving))) return;
    Object.assign(display.canvas.dataset, { t: frame.t, engine: frame.engine });
    this.options.onFrame(frame);
  };

  private pace(time: number, frame: ShownFrame, dissolving: boolean): Pacing | undefined {
    const { last, mixer } = this;
    const { running, fleeting } = mixer.front;
    const swelling = this.glows && this.swell > 0;
    const moving = running || dissolving || swelling;
    const wantsNext = dissolving || swelling || (running && fleeting);
    this.last = moving ? { time, frame, wantsNext } : undefined;
    if (!moving) return undefined;
    // Between two dissolves or two beats there may be a moment's rest, which is no cause to change detail.
    const fluid = mixer.fading || this.options.smoothMotion() || (this.glows && mixer.front.player.speed !== 1);
    const skipped = last?.frame.program === frame.program && (frame.t - last.frame.t + FRAME_COUNT) % FRAME_COUNT > 1;
    return { fluid, gap: last && time - last.time, pressed: skipped || last?.wantsNext === true };
  }
}
