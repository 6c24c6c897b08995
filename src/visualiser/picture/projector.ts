import { FRAME_COUNT } from '../../language/limits';
import type { Look } from '../../render/looks/names';
import type { ShownFrame } from '../../render/shown-frame';
import { Display, type Pacing } from './display';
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
  private stale = false;
  private request?: number;
  private lastRefresh?: number;
  /** The last paint of a picture that was moving. */
  private last?: { time: number; frame: ShownFrame; wantsNext: boolean };
  private disposed = false;

  constructor(private readonly options: ProjectorOptions) {
    const { canvas, screen, live, smoothMotion, onPlain } = options;
    this.display = new Display(canvas, screen, this.markStale, onPlain);
    const takesTextures = (): boolean => this.display.painter.takesTextures;
    this.mixer = new Mixer({ live, smoothMotion, takesTextures }, this.markStale);
    document.addEventListener('visibilitychange', this.forgetTime);
  }

  /** Whether the look has a glow for music to swell. */
  get glows(): boolean {
    return ['glow', 'crt'].includes(this.display.painter.look);
  }

  setSwell(swell: number): void {
    if (swell === this.swell) return;
    this.swell = swell;
    if (this.glows) this.markStale();
  }

  /** Paints at once and in full detail, so that the canvas can be copied. */
  paintStill(): void {
    this.display.paint({ layers: this.mixer.layers(performance.now()), swell: this.swell });
    this.markStale();
  }

  dispose(): void {
    this.disposed = true;
    if (this.request !== undefined) cancelAnimationFrame(this.request);
    document.removeEventListener('visibilitychange', this.forgetTime);
    this.mixer.dispose();
    this.display.dispose();
  }

  private readonly markStale = (): void => {
    this.stale = true;
    this.schedule();
  };

  private schedule(): void {
    if (!this.disposed) this.request ??= requestAnimationFrame(this.onRefresh);
  }

  private readonly forgetTime = (): void => {
    this.last = this.lastRefresh = undefined;
  };

  private readonly onRefresh = (now: number): void => {
    const { mixer } = this;
    this.request = undefined;
    this.stale ||= mixer.dissolving;
    mixer.advance(now, now - (this.lastRefresh ?? now));
    const busy = this.stale && this.display.painter.busy;
    if (this.stale && !busy) this.paint(now);
    // Asking only when a picture arrives would miss every other refresh, since pictures arrive during them.
    const goesOn = busy || mixer.dissolving || mixer.front.running;
    this.lastRefresh = goesOn ? now : undefined;
    if (goesOn) this.schedule();
  };

  private paint(now: number): void {
    const { mixer, display, swell } = this;
    const frame = mixer.front.tween.current?.frame;
    this.stale = false;
    if (!frame || !display.paint({ layers: mixer.layers(now), swell }, this.pace(now, frame))) return;
    Object.assign(display.canvas.dataset, { t: frame.t, engine: frame.engine });
    this.options.onFrame(frame);
  }

  private pace(time: number, frame: ShownFrame): Pacing | undefined {
    const { last, mixer } = this;
    const { dissolving, front } = mixer;
    const { running, fleeting } = front;
    // Music changes the glow at most refreshes, and the rests between beats are no cause to change detail.
    const withMusic = this.glows && front.player.playing && front.player.speed !== 1;
    const moving = running || dissolving || withMusic;
    const wantsNext = dissolving || (withMusic && this.swell > 0) || (running && fleeting);
    this.last = moving ? { time, frame, wantsNext } : undefined;
    if (!moving) return undefined;
    const fluid = mixer.fading || this.options.smoothMotion() || withMusic;
    const skipped = last?.frame.program === frame.program && (frame.t - last.frame.t + FRAME_COUNT) % FRAME_COUNT > 1;
    return { fluid, gap: last && time - last.time, pressed: skipped || last?.wantsNext === true };
  }
}
