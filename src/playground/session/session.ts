import { batch, signal } from '@preact/signals';
import { FEATURED } from '../../gallery/featured';
import { decodeLink, encodeLink, readIfLink } from '../../language/links';
import { SourceError } from '../../language/source-error';
import { prefersStillness } from '../../ui/media';
import { debounce } from '../core/debounce';
import type { Notices } from '../core/notices';
import type { Playback } from '../core/playback';
import { tryReading } from '../core/reading';
import type { View } from '../core/view';
import type { Work } from '../core/work';
import { createId, type ShelvedPiece } from '../storage/shelf';
import type { Store } from '../storage/store';
import { readAddress, writeAddress } from './address';
import { recallAfterReload, recallFromHistory, rememberForReload, rememberInHistory } from './tab-memory';

/** Safari refuses more than 100 changes of address in 30 seconds. */
const KEEP_DELAY = 350;
const TYPING_PAUSE = 900;

/**
 * Whatever is opened gets an id, and becomes a draft under that id at its first edit. So opening and editing one
 * thing never touches the draft of another.
 */
export class Session {
  /** Whether this is a first visit, with nothing opened yet. */
  readonly newcomer = signal(false);

  private current: ShelvedPiece = { id: '', name: '', source: '', modified: 0 };
  /** The source that this tab last saw in the current draft. */
  private draftSource: string | undefined;
  /** The frame that the address asked for. It stays there until the program changes. */
  private linkedT: number | undefined;

  private readonly keeping = debounce(KEEP_DELAY, () => {
    this.keepDraft();
    this.keepAddress('replaceState');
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
    this.followAddress(recallAfterReload() ?? recallFromHistory());
    addEventListener('popstate', () => {
      this.keepBeforeLeaving();
      this.keeping.cancel();
      this.followAddress(recallFromHistory());
    });
    addEventListener('storage', (event) => this.leaveChangedDraft(event));
    addEventListener('pagehide', () => this.keepBeforeLeaving());
    document.addEventListener('visibilitychange', () => this.keepBeforeLeaving());
    // My pieces must open with the latest draft in its list.
    view.dialog.subscribe(this.keeping.flush);
    view.visualiser.subscribe(() => this.keepAddress('replaceState'));
  }

  /** For the editor to call. Anything else edits through the editor, so that it can be undone. */
  edit(text: string): void {
    this.work.source.value = text;
    this.work.typing.value = true;
    this.typingPause.schedule();
    this.linkedT = undefined;
    this.keeping.schedule();
  }

  rename(name: string): void {
    this.work.name.value = name;
    this.keeping.schedule();
  }

  /** Puts a text in the editor. The one it replaces stays among the drafts, and one step back in the history. */
  open(title: string, text: string): void {
    this.keeping.flush();
    const left = this.current;
    this.openDraft(unedited(title, text));
    if (left.modified === 0 || !left.source.trim()) return;
    const where = this.store.problem.value ? 'only in this tab’s history' : 'in My pieces';
    this.notices.announce(`Draft kept ${where}.`, { label: 'Back to it', run: () => this.openDraft(left) });
  }

  /** Opens a text to practise on. */
  openLesson(title: string, text: string): void {
    if (this.work.name.peek().startsWith('Lesson ')) this.openDraft(unedited(title, text));
    else this.open(title, text);
  }

  openDraft(draft: ShelvedPiece): void {
    this.keeping.flush();
    this.newcomer.value = false;
    this.show(draft);
    this.keepAddress('pushState');
  }

  /** Opens `text` if it is a link, and returns whether it is. A damaged one opens as it stands, to be mended. */
  openIfLink(text: string): boolean {
    try {
      const linked = readIfLink(text);
      if (!linked?.code) return false;
      this.open('', linked.code);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      this.open('', text.trim());
    }
    return true;
  }

  private show(piece: ShelvedPiece, t?: number): void {
    const { player } = this.playback;
    this.current = piece;
    this.linkedT = t;
    this.draftSource = this.findDraft(piece.id) && piece.source;
    batch(() => {
      this.work.show(piece.name, piece.source);
      player.pause();
      this.playback.loadAt(t ?? 0);
      this.typingPause.flush();
    });
    if (t === undefined && !prefersStillness() && !this.view.visualiser.value) player.play();
  }

  private findDraft(id: string): ShelvedPiece | undefined {
    return this.store.list(this.store.drafts).pieces.find((draft) => draft.id === id);
  }

  /** Once another tab has edited this one's draft, each goes its own way. */
  private leaveChangedDraft({ key }: StorageEvent): void {
    if (!key?.endsWith(this.current.id) || this.findDraft(this.current.id)?.source === this.draftSource) return;
    this.current = { ...this.current, id: createId() };
    this.draftSource = undefined;
    this.keepAddress('replaceState');
  }

  /** Shows what the tab remembers at this address, or else what the address itself holds. */
  private followAddress(remembered?: ShelvedPiece): void {
    const { fragment, t, visualiser, problems } = readAddress(location.href);
    const { pieces } = this.store.list(this.store.drafts);
    const later =
      remembered && pieces.find(({ id, modified }) => id === remembered.id && modified > remembered.modified);
    this.show(
      later ?? remembered ?? (fragment ? this.pieceInLink(fragment, pieces) : (pieces[0] ?? this.welcome())),
      t,
    );
    for (const problem of problems) this.notices.reportProblem(problem);
    this.view.visualiser.value = visualiser;
    this.keepAddress('replaceState');
  }

  private welcome(): ShelvedPiece {
    this.newcomer.value = true;
    return unedited(FEATURED.title, FEATURED.source);
  }

  private pieceInLink(fragment: string, stored: ShelvedPiece[]): ShelvedPiece {
    const link = `#${fragment}`;
    const { program: linked, error } = tryReading(link, decodeLink);
    if (linked) {
      const [latest] = stored;
      return latest && tryReading(latest.source).program?.code === linked.code ? latest : unedited('', linked.code);
    }
    // In the editor the damage is underlined and can be mended, unless it reads as a comment there.
    if (tryReading(link).program) this.notices.reportProblem(error.message);
    return unedited('', link);
  }

  private keepDraft(): void {
    const { name, source } = this.work;
    this.current = { id: this.current.id, name: name.peek(), source: source.peek(), modified: Date.now() };
    this.store.change(() => {
      this.current.id = this.store.drafts.put(this.current.id, this.current, this.draftSource);
      this.draftSource = this.current.source;
    });
  }

  /** By now the history entry may be another's, so the address is left alone. */
  private keepBeforeLeaving(): void {
    if (this.keeping.waiting) this.keepDraft();
    rememberForReload(this.current);
  }

  private keepAddress(method: 'pushState' | 'replaceState'): void {
    const text = this.work.source.peek();
    const isDamagedLink = this.work.reading.peek().error && text.startsWith('#');
    const fragment = isDamagedLink ? text.slice(1) : encodeLink(this.work.program.peek());
    const settings = { t: this.linkedT, visualiser: this.view.visualiser.peek() };
    rememberInHistory(method, writeAddress(location.href, fragment, settings), this.current);
  }
}

function unedited(title: string, text: string): ShelvedPiece {
  return { id: createId(), name: title, source: text, modified: 0 };
}
