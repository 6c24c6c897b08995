import type { Program } from '../../language/program';
import type { ShownFrame } from '../../render/renderer';
import { Crossfade } from './crossfade';
import { Deck } from './deck';
import type { Display } from './display';

/** Two decks: one is on show, while the other fades out or gets the next program ready. */
export class Projector {
  private front = new Deck((deck) => this.onDeckFrame(deck));
  private back = new Deck((deck) => this.onDeckFrame(deck));
  private playing = false;
  private fade?: { crossfade: Crossfade; request: number; finish(): void };

  constructor(
    private readonly display: Display,
    private readonly onFrame: (frame: ShownFrame) => void,
  ) {}

  /** Shows a first program without waiting for its shader. */
  open(program: Program, t: number): void {
    this.front.load(program, t);
  }

  /** Gets `program` ready behind the scenes: its shader compiled and a frame drawn. */
  async cue(program: Program, t = 0): Promise<void> {
    this.fade?.crossfade.freeze();
    this.back.player.pause();
    this.back.load(program, t);
    await this.back.ready;
  }

  /** Brings the cued program on over `duration` ms. Settles when the fade ends or another replaces it. */
  fadeIn(duration: number): Promise<void> {
    const from = this.fade?.crossfade.blend() ?? this.front.canvas;
    this.endFade();
    [this.front, this.back] = [this.back, this.front];
    this.setPlaying(this.playing);
    return new Promise((finish) => {
      if (duration > 0) this.fade = { crossfade: new Crossfade(from, this.front.canvas, duration), request: 0, finish };
      else finish();
      this.stepFade();
    });
  }

  setPlaying(playing: boolean): void {
    this.playing = playing;
    if (playing) this.front.player.play();
    else for (const { player } of [this.front, this.back]) player.pause();
  }

  setSpeed(speed: number): void {
    this.front.player.speed = this.back.player.speed = speed;
  }

  dispose(): void {
    this.endFade();
    for (const { player } of [this.front, this.back]) player.dispose();
  }

  private readonly stepFade = (): void => {
    if (this.fade && !this.fade.crossfade.done) {
      this.fade.request = requestAnimationFrame(this.stepFade);
    } else {
      this.endFade();
      this.back.player.pause();
    }
    this.paint();
  };

  private endFade(): void {
    if (!this.fade) return;
    cancelAnimationFrame(this.fade.request);
    this.fade.finish();
    this.fade = undefined;
  }

  private onDeckFrame(deck: Deck): void {
    // A fade paints at every refresh anyway.
    if (deck === this.front && !this.fade) this.paint();
  }

  private paint(): void {
    const { canvas, frame } = this.front;
    if (!frame) return;
    this.display.paint(this.fade?.crossfade.blend() ?? canvas);
    Object.assign(this.display.canvas.dataset, { t: frame.t, engine: frame.engine });
    this.onFrame(frame);
  }
}
