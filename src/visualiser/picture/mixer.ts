import type { Program } from '../../language/program';
import type { Layer } from '../../render/looks/compositor';
import type { Picture } from '../../render/picture';
import { Crossfade } from './crossfade';
import { Deck, type DeckSettings } from './deck';

/** Two decks: one is on show, while the other fades out or gets the next program ready. */
export class Mixer {
  front: Deck;
  private back: Deck;
  private playing = false;
  private fade?: { crossfade: Crossfade<Picture>; finish(): void };
  private readonly pictures = new Set<Picture>();
  private followed?: Program;

  /** `onChange` is called when there is something new to paint. */
  constructor(
    settings: Omit<DeckSettings, 'onPicture'>,
    private readonly onChange: () => void,
  ) {
    const onPicture = (picture: Picture, deck: Deck): void => {
      this.pictures.add(picture);
      this.releaseUnused();
      if (deck === this.front) onChange();
    };
    this.front = new Deck({ ...settings, onPicture });
    this.back = new Deck({ ...settings, onPicture });
  }

  get fading(): boolean {
    return this.fade !== undefined;
  }

  /** Whether the picture changes at every refresh, by a fade or by smooth motion. */
  get dissolving(): boolean {
    return this.fading || this.front.tween.moving;
  }

  /** Shows a first program without waiting for its shader. */
  open(program: Program, t: number): void {
    this.front.load(program, t);
  }

  /** Gets `program` ready behind the scenes: its shader compiled and a frame drawn. */
  async cue(program: Program, t = 0): Promise<void> {
    this.freeBack();
    this.back.load(program, t);
    await this.back.ready;
  }

  /** Brings the cued program on over `duration` ms. Settles when the fade ends or another replaces it. */
  fadeIn(duration: number): Promise<void> {
    const outgoing = this.front;
    const still = this.fade?.crossfade.blend(outgoing.tween.layers, performance.now());
    this.endFade();
    [this.front, this.back] = [this.back, outgoing];
    this.setPlaying(this.playing);
    return new Promise((finish) => {
      this.fade = { crossfade: new Crossfade(() => still ?? outgoing.tween.layers, duration), finish };
      if (duration === 0) this.endFade();
    });
  }

  /** Runs `program` unseen beside the one on show, and brings it on with its first picture. */
  async follow(program: Program, fadeDuration: number): Promise<void> {
    if (program.code === this.followed?.code) return;
    this.followed = program;
    this.freeBack();
    if (program.code === this.front.program?.code) return;
    this.back.load(program, this.front.player.t);
    if (this.playing) this.back.player.play();
    await this.back.drawn;
    if (program === this.followed) await this.fadeIn(fadeDuration);
  }

  setPlaying(playing: boolean): void {
    this.playing = playing;
    if (playing) this.front.player.play();
    else for (const deck of [this.front, this.back]) deck.pause();
    if (playing && this.followed && this.followed === this.back.program) this.back.player.play();
    this.onChange();
  }

  setSpeed(speed: number): void {
    this.front.player.speed = this.back.player.speed = speed;
  }

  advance(now: number, elapsed: number): void {
    for (const { tween, player } of [this.front, this.back]) tween.advance(elapsed * player.speed);
    if (this.fade?.crossfade.isDone(now)) this.endFade();
  }

  layers(now: number): Layer<Picture>[] {
    const { layers } = this.front.tween;
    return this.fade?.crossfade.blend(layers, now) ?? layers;
  }

  dispose(): void {
    this.followed = undefined;
    this.endFade();
    for (const deck of [this.front, this.back]) deck.dispose();
    this.releaseUnused();
  }

  private freeBack(): void {
    this.fade?.crossfade.freeze();
    this.back.pause();
  }

  private endFade(): void {
    if (!this.fade) return;
    this.fade.finish();
    this.fade = undefined;
    if (!this.followed || this.followed !== this.back.program) this.back.pause();
  }

  private releaseUnused(): void {
    for (const picture of this.pictures) {
      if ([this.front.tween, this.back.tween, this.fade?.crossfade].some((holder) => holder?.holds(picture))) continue;
      this.pictures.delete(picture);
      picture.release();
    }
  }
}
