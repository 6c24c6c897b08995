import type { Program } from '../../language/program';
import type { Mixer } from '../picture/mixer';
import { audition, type Piece } from './audition';
import { Playlist } from './playlist';

export interface SequencerEvents {
  /** A turn has reached its piece, which may be the one on show already. */
  onPiece(piece: Piece): void;
  onSkip(piece: Piece): void;
  /** Every piece has been skipped. */
  onEmpty(): void;
}

/** Takes a mixer through a playlist, keeping the next piece checked and compiled ahead of its turn. */
export class Sequencer {
  private readonly playlist: Playlist<Piece>;
  private readonly auditions = new Map<Piece, Promise<Program | undefined>>();
  private readonly life = new AbortController();
  private onShow?: Piece;
  /** Counts turns, so that one that has been overtaken can tell. */
  private turns = 0;
  /** No turn is under way, so the spare deck is free. */
  private settled = false;

  constructor(
    pieces: readonly Piece[],
    private readonly mixer: Pick<Mixer, 'cue' | 'fadeIn'>,
    private readonly events: SequencerEvents,
  ) {
    this.playlist = new Playlist(pieces);
  }

  async turn(direction: 'next' | 'previous', fadeDuration: number): Promise<void> {
    const overtaken = this.begin();
    this.settled = false;
    const found = await this.findPlayable(() => this.playlist[direction](), overtaken);
    if (overtaken()) return;
    if (!found) return this.events.onEmpty();
    const changes = found.piece !== this.onShow;
    if (changes) await this.mixer.cue(found.program);
    if (overtaken()) return;
    this.onShow = found.piece;
    this.events.onPiece(found.piece);
    if (changes) await this.mixer.fadeIn(fadeDuration);
    if (overtaken()) return;
    this.settled = true;
    await this.prepareNext();
  }

  setShuffled(shuffled: boolean): void {
    this.playlist.setShuffled(shuffled);
    if (this.settled) void this.prepareNext();
  }

  dispose(): void {
    this.turns++;
    this.life.abort();
  }

  private begin(): () => boolean {
    const turn = ++this.turns;
    return () => turn !== this.turns;
  }

  private async prepareNext(): Promise<void> {
    const overtaken = this.begin();
    const found = await this.findPlayable(() => this.playlist.peek(), overtaken);
    if (found && found.piece !== this.onShow && !overtaken()) await this.mixer.cue(found.program);
  }

  private async findPlayable(
    take: () => Piece | undefined,
    overtaken: () => boolean,
  ): Promise<{ piece: Piece; program: Program } | undefined> {
    for (let piece = take(); piece; piece = take()) {
      if (!this.auditions.has(piece)) this.auditions.set(piece, audition(piece, this.life.signal));
      const program = await this.auditions.get(piece);
      if (overtaken()) return undefined;
      if (program) return { piece, program };
      this.playlist.remove(piece);
      this.events.onSkip(piece);
    }
    return undefined;
  }
}
