import { signal } from '@preact/signals';
import { GALLERY } from '../../gallery';
import type { Program } from '../../language/program';
import { compile } from '../../language/reader';
import { CHOICES, type Values } from '../preferences';
import { fadeFor, type Show } from '../show';
import type { Piece } from './audition';
import { Sequencer } from './sequencer';

export type Programme = Values['playlist'];

export interface Material {
  readonly current: Piece;
  readonly t: number;
  readonly saved: readonly Piece[];
}

/** The gallery's own tests run every frame of every piece. */
const GALLERY_PIECES = GALLERY.map((piece) => ({ ...piece, faultFree: true }));

/** Chooses what a show plays: the user's program, the gallery or the saved pieces. */
export class Programmes {
  /** Pieces of this playlist that err or halt. */
  readonly skipped = signal<readonly Piece[]>([]);

  private readonly current: Program;
  private readonly turns = signal(0);
  private readonly visible = signal(!document.hidden);
  private readonly sequencer = signal<Sequencer | undefined>(undefined);

  /** With `leadIn`, the user's program has a turn before the playlist starts. */
  constructor(
    private readonly show: Show,
    private readonly material: Material,
    leadIn: boolean,
  ) {
    const { preferences, closed } = show;
    this.current = show.open(material.current, material.t);
    this.sequencer.value = this.createSequencer(this.chosen);
    if (leadIn) this.turns.value++;
    else if (this.sequencer.value) this.step('next');

    show.keep(() => this.sequencer.value?.setShuffled(preferences.get('shuffle')));
    show.keep(() => this.scheduleTurn());
    const followVisibility = (): void => {
      this.visible.value = !document.hidden;
    };
    document.addEventListener('visibilitychange', followVisibility, { signal: closed });
    closed.addEventListener('abort', () => this.sequencer.value?.dispose());
  }

  get chosen(): Programme {
    return this.show.preferences.get('playlist');
  }

  /** Whether the piece on show is the one in the editor. */
  get showsCurrent(): boolean {
    return this.show.piece.value === this.material.current;
  }

  choose(programme: Programme): void {
    this.show.tell('');
    this.skipped.value = [];
    this.switchTo(programme);
  }

  cycle(): void {
    const offered = CHOICES.playlist.filter((programme) => programme !== 'saved' || this.material.saved.length > 0);
    this.choose(offered[(offered.indexOf(this.chosen) + 1) % offered.length]);
  }

  /** From the current program, this sets out into the gallery. */
  step(direction: 'next' | 'previous'): void {
    if (this.sequencer.value) void this.sequencer.value.turn(direction, fadeFor('asked'));
    else this.choose('gallery');
  }

  private switchTo(programme: Programme): void {
    this.show.preferences.set('playlist', programme);
    this.sequencer.value?.dispose();
    this.sequencer.value = this.createSequencer(programme);
    if (this.sequencer.value) this.step('next');
    else void this.returnToCurrent();
  }

  private createSequencer(programme: Programme): Sequencer | undefined {
    if (programme === 'current') return undefined;
    const { show } = this;
    const pieces = programme === 'gallery' ? startingAfter(this.current, GALLERY_PIECES) : this.material.saved;
    const sequencer = new Sequencer(pieces, show.projector.mixer, {
      onPiece: (piece) => {
        show.piece.value = piece;
        this.turns.value++;
      },
      onSkip: (piece) => {
        this.skipped.value = [...this.skipped.value, piece];
      },
      onEmpty: () => {
        show.tell(
          pieces.length === 0
            ? 'There are no saved pieces yet. Save some in the playground to play them here.'
            : 'Every piece in that playlist errs or halts, so there is nothing to play.',
        );
        this.switchTo('current');
      },
    });
    sequencer.setShuffled(show.preferences.get('shuffle'));
    return sequencer;
  }

  private async returnToCurrent(): Promise<void> {
    const { projector, piece, closed } = this.show;
    const needed = (): boolean => !this.sequencer.value && !this.showsCurrent && !closed.aborted;
    if (needed()) await projector.mixer.cue(this.current, this.material.t);
    if (!needed()) return;
    piece.value = this.material.current;
    await projector.mixer.fadeIn(fadeFor('asked'));
  }

  /** Runs again whenever a signal that it reads changes, so each new piece gets its full time. */
  private scheduleTurn(): (() => void) | undefined {
    const sequencer = this.sequencer.value;
    const { playing, preferences } = this.show;
    if (!sequencer || this.turns.value === 0 || !playing.value || !this.visible.value) return undefined;
    const timer = setTimeout(() => sequencer.turn('next', fadeFor('drifting')), preferences.get('secondsEach') * 1000);
    return () => clearTimeout(timer);
  }
}

/** A playlist that began with the piece on show would seem not to have begun. */
function startingAfter({ code }: Program, pieces: readonly Piece[]): Piece[] {
  const start = pieces.findIndex(({ source }) => compile(source).code === code) + 1;
  return [...pieces.slice(start), ...pieces.slice(0, start)];
}
