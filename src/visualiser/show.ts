import { effect, type Signal, signal } from '@preact/signals';
import { GALLERY } from '../gallery';
import { describeStop } from '../language/diagnostics';
import type { Program } from '../language/program';
import { compile } from '../language/reader';
import { SourceError } from '../language/source-error';
import type { ShownFrame } from '../render/renderer';
import type { OpenInput } from './music/inputs';
import { Music } from './music/music';
import type { Display } from './picture/display';
import type { Layout } from './picture/layout';
import { Projector } from './picture/projector';
import { type Piece, readPiece } from './playlist/audition';
import { Sequencer } from './playlist/sequencer';

export const PROGRAMMES = ['current', 'gallery', 'saved'] as const;
export type Programme = (typeof PROGRAMMES)[number];

export interface Material {
  readonly current: Piece;
  readonly t: number;
  readonly saved: readonly Piece[];
}

/** These outlast one opening, though not the page. */
export const preferences = {
  layout: signal<Layout>('fit'),
  shuffle: signal(false),
  secondsEach: signal(15),
};

/** The gallery's own tests run every frame of every piece. */
const GALLERY_PIECES = GALLERY.map((piece) => ({ ...piece, faultFree: true }));

/** Milliseconds. A change that was asked for should answer quickly; one that comes by itself should drift in. */
const QUICK_FADE = 600;
const SLOW_FADE = 2000;

/** What the visualiser plays, and how. */
export class Show {
  readonly playing = signal(!prefersStillness());
  readonly programme = signal<Programme>('current');
  readonly piece: Signal<Piece>;
  /** Pieces of this playlist that err or halt. */
  readonly skipped = signal<readonly Piece[]>([]);
  /** Why the picture has stopped, or is missing. */
  readonly fault = signal('');
  /** Why something that was asked for did not happen. */
  readonly notice = signal('');
  readonly still = signal(false);
  readonly music = new Music(this.playing, (message) => {
    this.notice.value = message;
  });

  private readonly projector: Projector;
  private readonly current: Program;
  private readonly unreadable: string;
  private readonly turns = signal(0);
  private readonly visible = signal(!document.hidden);
  private readonly sequencer = signal<Sequencer | undefined>(undefined);

  constructor(
    readonly material: Material,
    display: Display,
    private readonly closed: AbortSignal,
  ) {
    const read = readPiece(material.current);
    this.current = read instanceof SourceError ? compile('') : read;
    this.unreadable = read instanceof SourceError ? read.message : '';
    this.piece = signal(material.current);
    this.projector = new Projector(display, (frame) => this.onFrame(frame));
    this.projector.open(this.current, material.t);

    const stopEffects = [
      effect(() => display.setLayout(preferences.layout.value)),
      effect(() => this.projector.setPlaying(this.playing.value)),
      effect(() => this.projector.setSpeed(this.music.speed.value)),
      effect(() => this.sequencer.value?.setShuffled(preferences.shuffle.value)),
      effect(() => this.scheduleTurn()),
    ];
    const followVisibility = (): void => {
      this.visible.value = !document.hidden;
    };
    document.addEventListener('visibilitychange', followVisibility, { signal: closed });
    closed.addEventListener('abort', () => {
      for (const stop of stopEffects) stop();
      for (const part of [this.sequencer.value, this.music, this.projector, display]) part?.dispose();
    });
  }

  /** From an error or halt, this starts again at frame 0. */
  togglePlaying(): void {
    if (this.fault.value && this.playing.value) this.projector.setPlaying(true);
    else this.playing.value = !this.playing.value;
  }

  choose(programme: Programme): void {
    this.notice.value = '';
    this.skipped.value = [];
    this.switchTo(programme);
  }

  /** From the current program, this sets out into the gallery. */
  step(direction: 'next' | 'previous'): void {
    if (this.sequencer.value) void this.sequencer.value.turn(direction, fade(QUICK_FADE));
    else this.choose('gallery');
  }

  async moveTo(sound: OpenInput): Promise<void> {
    this.notice.value = '';
    if (!(await this.music.start(sound))) return;
    this.playing.value = true;
    if (this.still.value) this.notice.value = 'This program has no T, so it stays still. Music moves animated ones.';
  }

  private switchTo(programme: Programme): void {
    this.programme.value = programme;
    this.sequencer.value?.dispose();
    this.sequencer.value = programme === 'current' ? undefined : this.createSequencer(programme);
    if (this.sequencer.value) this.step('next');
    else void this.returnToCurrent();
  }

  private createSequencer(programme: Programme): Sequencer {
    const pieces = programme === 'gallery' ? startingAfter(this.current, GALLERY_PIECES) : this.material.saved;
    const sequencer = new Sequencer(pieces, this.projector, {
      onPiece: (piece) => {
        this.piece.value = piece;
        this.turns.value++;
      },
      onSkip: (piece) => {
        this.skipped.value = [...this.skipped.value, piece];
      },
      onEmpty: () => {
        this.notice.value =
          pieces.length === 0
            ? 'There are no saved pieces yet. Save some in the playground to play them here.'
            : 'Every piece in that playlist errs or halts, so there is nothing to play.';
        this.switchTo('current');
      },
    });
    sequencer.setShuffled(preferences.shuffle.value);
    return sequencer;
  }

  private async returnToCurrent(): Promise<void> {
    const { current, t } = this.material;
    const needed = (): boolean => !this.sequencer.value && this.piece.value !== current && !this.closed.aborted;
    if (needed()) await this.projector.cue(this.current, t);
    if (!needed()) return;
    this.piece.value = current;
    await this.projector.fadeIn(fade(QUICK_FADE));
  }

  /** Runs again whenever a signal that it reads changes, so each new piece gets its full time. */
  private scheduleTurn(): (() => void) | undefined {
    const sequencer = this.sequencer.value;
    if (!sequencer || this.turns.value === 0 || !this.playing.value || !this.visible.value) return undefined;
    const timer = setTimeout(() => sequencer.turn('next', fade(SLOW_FADE)), preferences.secondsEach.value * 1000);
    return () => clearTimeout(timer);
  }

  private onFrame({ program, outcome }: ShownFrame): void {
    const unreadable = program === this.current ? this.unreadable : '';
    this.fault.value = outcome.kind === 'ok' ? unreadable : describeStop(program, outcome);
    this.still.value = program.frameCount === 1;
  }
}

/** A playlist that began with the piece on show would seem not to have begun. */
function startingAfter({ code }: Program, pieces: readonly Piece[]): Piece[] {
  const start = pieces.findIndex(({ source }) => compile(source).code === code) + 1;
  return [...pieces.slice(start), ...pieces.slice(0, start)];
}

function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

function fade(duration: number): number {
  return prefersStillness() ? 0 : duration;
}
