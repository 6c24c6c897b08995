import { batch, signal } from '@preact/signals';
import { encodeLink } from '../../language/links';
import { prefersStillness } from '../../ui/media';
import { debounce } from '../core/debounce';
import type { Notices } from '../core/notices';
import type { Playback } from '../core/playback';
import type { View } from '../core/view';
import type { Work } from '../core/work';
import type { ShelvedPiece } from '../storage/shelf';
import type { Store } from '../storage/store';
import { readAddress, type Settings, writeAddress } from './address';
import { Draft, unedited } from './draft';
import { Lessons } from './lessons';
import { type LinkedPiece, queryIfLink, readLinkedPiece } from './linked-piece';
import { latestOf, pieceForBareAddress, pieceForLink } from './stored-piece';
import { TabHistory } from './tab-history';
import { recallAfterReload, rememberForReload } from './tab-memory';

/** Safari refuses more than 100 changes of address in 30 seconds. */
const KEEP_DELAY = 350;
const TYPING_PAUSE = 900;

/** What a link asked for. It stays in the address until the piece changes. */
type Linked = Pick<Settings, 't' | 'source'>;

/** Opens pieces, and keeps the one on show in its draft, the address and the tab's history. */
export class Session {
  /** Whether this is a first visit, with nothing opened yet. */
  readonly newcomer = signal(false);
  /** Names the file that `fxyt serve` is watching for this tab. */
  readonly followed = readAddress(location.href).follow;
  /** The piece that the last opening put aside, if it is one to come back to. */
  left: ShelvedPiece | undefined;

  private draft: Draft;
  private linked: Linked = {};
  private readonly history: TabHistory;
  private readonly lessons = new Lessons();
  private readonly keeping = debounce(KEEP_DELAY, () => {
    this.keepDraft();
    this.history.update();
  });
  private readonly typingPause = debounce(TYPING_PAUSE, () => {
    this.work.typing.value = false;
  });

  constructor(
    private readonly work: Work,
    private readonly playback: Playback,
    private readonly view: View,
    private readonly store: Store,
    private readonly notices: Notices,
  ) {
    this.draft = new Draft(store, unedited('', ''));
    this.history = new TabHistory(view, {
      piece: () => this.draft.piece,
      address: (overlay) => this.address(overlay),
      onArrival: (remembered) => void this.followAddress(remembered),
    });
  }

  /** Shows the first piece. */
  async start(): Promise<void> {
    await this.followAddress(recallAfterReload() ?? this.history.recall());
    this.history.listen();
    addEventListener('storage', ({ key }) => this.draft.partIfChanged(key) && this.history.update());
    addEventListener('pagehide', () => this.keepBeforeLeaving());
    document.addEventListener('visibilitychange', () => this.keepBeforeLeaving());
    // My pieces must open with the latest draft in its list.
    this.view.dialog.subscribe(this.keeping.flush);
  }

  /** Whether the piece on show has been changed here, and so is a draft. */
  get edited(): boolean {
    return this.keeping.waiting || this.draft.piece.modified > 0;
  }

  /** For the editor to call. Anything else edits through the editor, so that it can be undone. */
  edit(text: string): void {
    const { name, source, typing } = this.work;
    const before = source.peek();
    source.value = text;
    typing.value = true;
    this.typingPause.schedule();
    this.linked = {};
    this.keeping.schedule();
    if (this.lessons.isPractice(this.draft.piece.id, name.peek(), before)) return;
    if (this.draft.keepReplaced(name.peek(), before, text) && !this.store.problem.peek()) {
      this.notices.announce('The text that you replaced is kept in My pieces.');
    }
  }

  rename(name: string): void {
    this.work.name.value = name;
    this.linked = { t: this.linked.t };
    this.keeping.schedule();
  }

  /** Puts a text in the editor. The one it replaces stays among the drafts, and one step back in the history. */
  open(title: string, text: string, linked?: Linked): void {
    this.openDraft(unedited(title, text), linked);
    const { left } = this;
    if (!left || left.modified === 0 || !left.source.trim()) return;
    const where = this.store.problem.value ? 'only in this tab’s history' : 'in My pieces';
    this.notices.announce(`Draft kept ${where}.`, { label: 'Back to it', run: () => this.openDraft(left) });
  }

  /** Opens a text to practise on. Until `endLessons`, edits to it make no draft. */
  openLesson(title: string, text: string): void {
    this.open(title, text);
    this.lessons.add(this.draft.piece);
  }

  endLessons(): void {
    this.keeping.flush();
    this.lessons.end();
  }

  openDraft(draft: ShelvedPiece, linked?: Linked): void {
    this.keeping.flush();
    this.newcomer.value = false;
    this.show(latestOf(this.store, draft), linked);
    this.history.push();
  }

  /** Opens `text` if it is a link, with its t, name and source, and returns whether it is one. */
  openIfLink(text: string, title = ''): boolean {
    const query = queryIfLink(text);
    if (query === undefined) return false;
    const { t, source, problems } = readAddress(new URL(`?${query}`, location.href).href);
    void readLinkedPiece(text.trim(), query).then((piece) => {
      this.open(piece.name || title, piece.source, { t, source: piece.carried ? source : undefined });
      this.report([...problems, ...piece.problems]);
    });
    return true;
  }

  /** Puts a later version of an unedited piece in its place. Time runs on, as it does for an edit. */
  revise(title: string, text: string): void {
    this.draft = new Draft(this.store, unedited(title, text));
    this.left = undefined;
    this.linked = {};
    this.work.show(title, text, { isRevision: true });
    this.history.update();
  }

  private show(piece: ShelvedPiece, linked: Linked = {}): void {
    const { player } = this.playback;
    const { id, name, source } = this.draft.piece;
    this.left =
      this.work.openings.peek() === 0 || this.lessons.isPractice(id, name, source) ? undefined : this.draft.piece;
    this.draft = new Draft(this.store, piece);
    this.linked = linked;
    batch(() => {
      this.work.show(piece.name, piece.source);
      player.pause();
      this.playback.loadAt(linked.t ?? 0);
      this.typingPause.flush();
    });
    if (linked.t === undefined && !prefersStillness() && !this.view.visualiser.value) player.play();
  }

  /** Shows what the tab remembers at this address, or else what the address itself holds. */
  private async followAddress(remembered?: ShelvedPiece): Promise<void> {
    const { href, search } = location;
    const { fragment, t, source, problems } = readAddress(href);
    // The history entry is no longer that of the piece on show, so only the draft is written.
    this.keepWaitingDraft();
    const linked =
      remembered || !(fragment || source || this.followed) ? undefined : await readLinkedPiece(`#${fragment}`, search);
    if (location.href !== href) return;
    this.keepWaitingDraft();
    const piece = remembered ? latestOf(this.store, remembered) : this.pieceFor(linked);
    const sourceHolds = linked ? linked.carried : piece.modified === 0;
    batch(() => {
      this.show(piece, { t, source: sourceHolds ? source : undefined });
      this.history.showOverlayInAddress();
    });
    this.report([...problems, ...(linked?.problems ?? [])]);
    this.history.update();
  }

  private pieceFor(linked?: LinkedPiece): ShelvedPiece {
    // The followed file is about to take the link's place, which it would not take from a draft.
    if (linked && this.followed) return unedited(linked.name, linked.source);
    if (linked?.source) return pieceForLink(this.store, linked);
    const piece = pieceForBareAddress(this.store);
    this.newcomer.value = piece.modified === 0;
    return piece;
  }

  private report(problems: readonly string[]): void {
    for (const problem of problems) this.notices.reportProblem(problem);
  }

  private keepDraft(): void {
    const [name, source] = [this.work.name.peek(), this.work.source.peek()];
    const { draft } = this;
    if (this.lessons.isPractice(draft.piece.id, name, source)) draft.piece = { ...draft.piece, source };
    else draft.keep(name, source);
  }

  private keepWaitingDraft(): void {
    if (this.keeping.waiting) this.keepDraft();
    this.keeping.cancel();
  }

  /** By now the history entry may be another's, so the address is left alone. */
  private keepBeforeLeaving(): void {
    if (this.keeping.waiting) this.keepDraft();
    rememberForReload(this.draft.piece);
  }

  private address(overlay: Settings): string {
    const { source, reading, program } = this.work;
    const isDamagedLink = reading.peek().error && source.peek().startsWith('#');
    const fragment = isDamagedLink ? source.peek().slice(1) : encodeLink(program.peek());
    return writeAddress(location.href, fragment, { ...this.linked, follow: this.followed, ...overlay });
  }
}
