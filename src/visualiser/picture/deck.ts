import { FRAME_COUNT } from '../../language/limits';
import type { Program } from '../../language/program';
import { frameInterval } from '../../language/trace';
import type { Picture, PictureSink } from '../../render/picture';
import { Player } from '../../render/player';
import type { ShownFrame } from '../../render/shown-frame';
import { REFRESH } from './governor';
import { Tween } from './tween';

export interface DeckSettings {
  /** For a live show: frames that err or halt are played through unseen. */
  readonly live: boolean;
  takesTextures(): boolean;
  smoothMotion(): boolean;
  /** Every picture comes here, kept or not, to be released once no deck or fade holds it. */
  onPicture(picture: Picture, deck: Deck): void;
}

/** Milliseconds. A program that is being typed is not worth a shader until the typing pauses. */
const LIVE_COMPILE_DELAY = 300;

/** A player whose pictures are kept for mixing. */
export class Deck implements PictureSink {
  readonly player: Player;
  tween = new Tween<Picture>();
  program?: Program;
  /** Settles when the program has a picture, or a later load replaces this one. */
  drawn: Promise<void> = Promise.resolve();
  /** Settles when its shader is compiled as well. */
  ready: Promise<unknown> = Promise.resolve();
  /** Whether the latest frame is due for a refresh at most, so that the next is wanted at once. */
  fleeting = false;

  private settleDrawn?: () => void;
  private passing?: ReturnType<typeof setTimeout>;

  constructor(private readonly settings: DeckSettings) {
    this.player = new Player(this, { compileDelay: settings.live ? LIVE_COMPILE_DELAY : 0 });
  }

  get takesTextures(): boolean {
    return this.settings.takesTextures();
  }

  get running(): boolean {
    return this.player.playing && !this.player.stopped && (this.program?.frameCount ?? 1) > 1;
  }

  /** Does nothing if `program` is loaded already. */
  load(program: Program, t: number): void {
    if (program === this.program) return;
    clearTimeout(this.passing);
    this.settleDrawn?.();
    this.program = program;
    this.tween = new Tween();
    this.drawn = new Promise((resolve) => {
      this.settleDrawn = resolve;
    });
    this.ready = Promise.all([this.player.load(program, t), this.drawn]);
  }

  show(picture: Picture): void {
    const { frame } = picture;
    if (frame.program === this.program) {
      const interval = frameInterval(frame.program, frame.t);
      this.fleeting = interval / this.player.speed <= REFRESH;
      if (this.settings.live && frame.outcome.kind !== 'ok') this.passOver(frame, interval);
      else this.keep(picture, interval);
    }
    this.settings.onPicture(picture, this);
  }

  pause(): void {
    clearTimeout(this.passing);
    this.player.pause();
    this.tween.settle();
  }

  dispose(): void {
    clearTimeout(this.passing);
    this.player.dispose();
    this.tween = new Tween();
  }

  private keep(picture: Picture, interval: number): void {
    const blends = this.settings.smoothMotion() && this.player.playing && !this.fleeting;
    this.tween.add(picture, blends ? interval : 0);
    this.settleDrawn?.();
  }

  private passOver({ program, t }: ShownFrame, interval: number): void {
    clearTimeout(this.passing);
    if (!this.player.playing || program.frameCount === 1) return;
    this.passing = setTimeout(() => this.player.seek((t + 1) % FRAME_COUNT), Math.max(interval, REFRESH));
  }
}
