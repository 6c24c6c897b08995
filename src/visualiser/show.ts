import { effect, type Signal, signal } from '@preact/signals';
import { describeStop } from '../language/diagnostics';
import type { Program } from '../language/program';
import { compile } from '../language/reader';
import { SourceError } from '../language/source-error';
import type { ShownFrame } from '../render/shown-frame';
import { prefersStillness } from '../ui/media';
import type { OpenInput } from './music/inputs';
import { Music } from './music/music';
import { Projector, type ProjectorOptions } from './picture/projector';
import { type Piece, readPiece } from './playlist/audition';
import type { Preferences } from './preferences';

/** Milliseconds. A change that was typed or asked for should answer quickly; one that comes by itself should drift in. */
const FADES = { typed: 150, asked: 600, drifting: 2000 };
const NEWS_DURATION = 3000;

export function fadeFor(change: keyof typeof FADES): number {
  return prefersStillness() ? 0 : FADES[change];
}

/** The picture and its music, whoever chooses the pieces. */
export class Show {
  readonly playing = signal(!prefersStillness());
  readonly piece: Signal<Piece> = signal({ title: '', source: '' });
  /** Why the picture has stopped, or is missing. */
  readonly fault = signal('');
  /** Why something that was asked for did not happen. */
  readonly notice = signal('');
  readonly music = new Music(this.playing, (message) => this.tell(message));
  readonly projector: Projector;
  /** The frame on the screen. */
  frame?: ShownFrame;

  private unreadable?: { standIn: Program; message: string };

  constructor(
    readonly preferences: Preferences,
    where: Pick<ProjectorOptions, 'canvas' | 'screen' | 'live'>,
    readonly closed: AbortSignal,
  ) {
    this.projector = new Projector({
      ...where,
      smoothMotion: () => preferences.get('smoothMotion'),
      onFrame: (frame) => this.onFrame(frame),
      onPlain: (look, cause) => this.tell(`The ${look} look is shown as a plain smooth one, because ${cause}.`),
    });
    const { mixer, display } = this.projector;
    this.keep(() => display.painter.setLook(preferences.get('look')));
    this.keep(() => display.setLayout(preferences.get('layout')));
    this.keep(() => mixer.setPlaying(this.playing.value));
    this.keep(() => mixer.setSpeed(this.music.speed.value));
    this.keep(() => this.projector.setSwell(prefersStillness() ? 0 : this.music.swell.value));
    closed.addEventListener('abort', () => {
      this.music.dispose();
      this.projector.dispose();
    });
    this.tell(preferences.problems.join(' '));
  }

  /** Runs `action` again whenever a signal that it reads changes, until the show closes. */
  keep(action: Parameters<typeof effect>[0]): void {
    this.closed.addEventListener('abort', effect(action));
  }

  /** Shows a first piece, or black and the reason if it cannot be read. Returns the program that stands for it. */
  open(piece: Piece, t: number): Program {
    const read = readPiece(piece);
    const program = read instanceof SourceError ? compile('') : read;
    if (read instanceof SourceError) this.unreadable = { standIn: program, message: read.message };
    this.piece.value = piece;
    this.projector.mixer.open(program, t);
    return program;
  }

  /** Shows a text as it is typed. The picture that was last good plays on until this one is. */
  follow(piece: Piece): void {
    this.piece.value = piece;
    const read = readPiece(piece);
    if (!(read instanceof SourceError)) void this.projector.mixer.follow(read, fadeFor('typed'));
  }

  /** From an error or halt, this starts again at frame 0. */
  togglePlaying(): void {
    if (this.fault.value && this.playing.value) this.projector.mixer.setPlaying(true);
    else this.playing.value = !this.playing.value;
  }

  async moveTo(sound: OpenInput): Promise<void> {
    this.tell('');
    if (!(await this.music.start(sound))) return;
    this.playing.value = true;
    if (this.frame?.program.frameCount === 1 && !this.projector.glows)
      this.tell('This program has no T, so it stays still. Music moves animated ones.');
  }

  tell(notice: string): void {
    this.notice.value = notice;
  }

  /** News, which goes by itself. */
  mention(news: string): void {
    this.tell(news);
    setTimeout(() => this.notice.value === news && this.tell(''), NEWS_DURATION);
  }

  private onFrame(frame: ShownFrame): void {
    const { program, outcome } = frame;
    const unreadable = program === this.unreadable?.standIn ? this.unreadable.message : '';
    this.frame = frame;
    this.fault.value = outcome.kind === 'ok' ? unreadable : describeStop(program, outcome);
  }
}
