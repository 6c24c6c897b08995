import { batch, computed, effect, type Signal, signal } from '@preact/signals';
import { FRAME_COUNT } from '../../language/limits';
import type { Stop } from '../../language/outcome';
import type { Program } from '../../language/program';
import type { Picture, PictureSink } from '../../render/picture';
import { Player } from '../../render/player';
import type { Engine } from '../../render/renderer';
import type { Work } from './work';

/** Long enough that no shader is compiled for a half-typed program. */
const COMPILE_DELAY = 250;

/** Plays the work's program. */
export class Playback {
  readonly t = signal(0);
  readonly speed = signal(1);
  readonly loop = signal(true);
  readonly engine: Signal<{ name: Engine; reason: string }>;

  /** The player's latest picture. The stage chooses whether to show it. */
  readonly drawn = signal<Picture | undefined>(undefined);
  /** Why the frame in hand stops, if it does. */
  readonly stop = signal<{ program: Program; outcome: Stop } | undefined>(undefined);

  /** Whether frames are going by. The stops of a half-typed program do not count, or the play button would flicker. */
  readonly running = computed(
    () => this.playing.value && this.work.animated.value && (!this.stop.value || this.work.typing.value),
  );
  /** The t that the program sees: a still program has frame 0 alone. */
  readonly frameNumber = computed(() => (this.work.animated.value ? this.t.value : 0));

  private readonly sink: PictureSink = { takesTextures: true, show: (picture) => this.receive(picture) };
  readonly player: Player = new Player(this.sink, {
    compileDelay: COMPILE_DELAY,
    onEngine: (name, reason) => {
      this.engine.value = { name, reason };
    },
    onChange: () =>
      batch(() => {
        this.t.value = this.player.t;
        this.playing.value = this.player.playing;
      }),
  });

  private readonly playing = signal(false);
  private loaded: Program;

  constructor(private readonly work: Work) {
    const { player } = this;
    this.engine = signal({ name: player.renderer.engine, reason: player.renderer.reason });
    // Nothing is drawn until a text has been opened.
    this.loaded = work.program.peek();
    work.program.subscribe((next) => next !== this.loaded && this.loadAt(player.t));
    effect(() => {
      player.speed = this.speed.value;
      player.loop = this.loop.value;
    });
  }

  /** Shows the current program from frame `time`, with no glimpse of another program or frame. */
  loadAt(time: number): void {
    this.loaded = this.work.program.value;
    void this.player.load(this.loaded, time);
  }

  toggle(): void {
    if (this.running.value) this.player.pause();
    else this.player.play();
  }

  /** Pauses on frame `time`. */
  goTo(time: number): void {
    this.player.pause();
    this.player.seek(time);
  }

  step(count: number): void {
    if (!this.work.animated.value) return;
    const time = this.t.value + count;
    this.goTo(this.loop.value ? (time + FRAME_COUNT) % FRAME_COUNT : Math.min(Math.max(time, 0), FRAME_COUNT - 1));
  }

  /** Pauses, and returns a function that puts play back as it was. */
  suspend(): () => void {
    const wasRunning = this.running.peek();
    if (wasRunning) this.player.pause();
    return () => {
      if (wasRunning) this.player.play();
    };
  }

  private receive(picture: Picture): void {
    const { program, outcome } = picture.frame;
    this.drawn.peek()?.release();
    batch(() => {
      this.drawn.value = picture;
      this.stop.value = outcome.kind === 'ok' ? undefined : { program, outcome };
    });
  }
}
