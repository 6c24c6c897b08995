import { checkCoordinate, FRAME_COUNT } from '../language/limits';
import type { Program } from '../language/program';
import type { Canvas } from './canvas';
import { Clock } from './clock';
import type { PictureSink } from './picture';
import { ProgramTimeline } from './program-timeline';
import { createRenderer, createSinkRenderer, type Renderer, type RendererOptions, type ShownFrame } from './renderer';

export interface PlayerOptions extends RendererOptions {
  /** Called when `t`, `playing` or `stopped` may have changed. */
  onChange?(): void;
}

/** Plays programs on a canvas at their own intervals. It starts paused. */
export class Player {
  readonly renderer: Renderer;
  /** Multiplies the pace; it may change at any moment. At interval 0 it is the frames per refresh. */
  speed = 1;
  loop = true;

  private readonly clock = new Clock();
  private timeline?: ProgramTimeline;
  private time = 0;
  private wantsToPlay = false;
  /** The frame of the current program and t, once it has reached the canvas. */
  private shown?: ShownFrame;
  private request?: number;
  /** When the clock was last told the time. */
  private lastTick?: number;
  /** A draw was asked for while the tab was hidden. */
  private drawWhenVisible = false;

  constructor(
    output: Canvas | PictureSink,
    private readonly options: PlayerOptions = {},
  ) {
    const settings = { ...options, onFrame: (frame: ShownFrame) => this.onFrame(frame) };
    this.renderer = 'takesTextures' in output ? createSinkRenderer(output, settings) : createRenderer(output, settings);
    document.addEventListener('visibilitychange', this.onVisibilityChange);
  }

  /** A still program shows frame 0 but keeps t, for when it moves again. */
  get t(): number {
    return this.time;
  }

  /** Whether play is on. It stays on through a stop, so that mending the program lets it run on. */
  get playing(): boolean {
    return this.wantsToPlay;
  }

  /** Whether the frame on show errs or halts, which holds playback. */
  get stopped(): boolean {
    return this.shown !== undefined && this.shown.outcome.kind !== 'ok';
  }

  /** Shows `program` at the current t. Settles as `Renderer.load` does. */
  load(program: Program, t = this.time): Promise<void> {
    checkCoordinate('t', t);
    const loading = this.renderer.load(program);
    this.timeline?.dispose();
    this.timeline = new ProgramTimeline(program, () => this.loop);
    this.show(t);
    return loading;
  }

  /** From a stop, or from the end with `loop` off, this starts again at frame 0. */
  play(): void {
    this.wantsToPlay = true;
    if (this.animated && (this.stopped || (!this.loop && this.time === FRAME_COUNT - 1))) this.seek(0);
    else this.update();
  }

  pause(): void {
    this.wantsToPlay = false;
    this.update();
  }

  seek(t: number): void {
    checkCoordinate('t', t);
    this.clock.reset();
    this.show(t);
  }

  dispose(): void {
    document.removeEventListener('visibilitychange', this.onVisibilityChange);
    this.timeline?.dispose();
    this.timeline = undefined;
    this.schedule();
    this.renderer.dispose();
  }

  private get animated(): boolean {
    return (this.timeline?.program.frameCount ?? 1) > 1;
  }

  private get frameNumber(): number {
    return this.animated ? this.time : 0;
  }

  private show(t: number): void {
    this.time = t;
    this.shown = undefined;
    this.drawWhenVisible = document.hidden;
    if (this.timeline && !document.hidden) this.renderer.draw(this.frameNumber);
    this.update();
  }

  private onFrame(frame: ShownFrame): void {
    if (frame.program === this.timeline?.program && frame.t === this.frameNumber) this.shown = frame;
    this.options.onFrame?.(frame);
    this.update();
  }

  private readonly onVisibilityChange = (): void => {
    if (this.drawWhenVisible) this.show(this.time);
    else this.schedule();
  };

  private update(): void {
    this.schedule();
    this.options.onChange?.();
  }

  private schedule(): void {
    if (this.wantsToPlay && this.animated && !this.stopped && !document.hidden) {
      this.request ??= requestAnimationFrame(this.onRefresh);
      return;
    }
    if (this.request !== undefined) cancelAnimationFrame(this.request);
    this.request = this.lastTick = undefined;
  }

  private readonly onRefresh = (now: number): void => {
    this.request = undefined;
    this.lastTick ??= now;
    // Until the frame in hand is shown, nobody knows whether it stops.
    if (this.timeline && this.shown) this.tick(this.timeline, now);
    this.schedule();
  };

  private tick(timeline: ProgramTimeline, now: number): void {
    const next = this.clock.advance(timeline, this.time, now - (this.lastTick ?? now), this.speed);
    this.lastTick = now;
    if (next !== this.time) this.show(next);
    else if (timeline.after(next) === undefined) this.pause();
  }
}
