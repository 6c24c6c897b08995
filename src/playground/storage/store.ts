import { signal } from '@preact/signals';
import { debounce } from '../core/debounce';
import type { Notices } from '../core/notices';
import { Shelf, type ShelfContents, type ShelvedPiece } from './shelf';

/** Another tab's restore brings an event for each of its entries. */
const EVENT_PAUSE = 50;

/** The drafts and saved pieces of this browser. */
export class Store {
  readonly drafts = new Shelf('fxyt:draft:', () => localStorage);
  readonly saved = new Shelf('fxyt:piece:', () => localStorage);
  /** Why the last write failed, or the storage cannot be opened. */
  readonly problem = signal<string | undefined>(undefined);
  /** Whether the browser has promised to keep the storage. */
  readonly persistent = signal(false);
  /** Counts changes to the shelves, from this tab or another. */
  readonly changes = signal(0);

  private askedToPersist = false;

  constructor(private readonly notices: Notices) {
    navigator.storage?.persisted?.().then(
      (persistent) => {
        this.persistent.value ||= persistent;
      },
      () => {},
    );
    addEventListener('storage', debounce(EVENT_PAUSE, () => this.changes.value++).schedule);
  }

  list(shelf: Shelf): ShelfContents {
    try {
      return shelf.list();
    } catch (error) {
      this.noteFailure(error);
      return { pieces: [], unreadable: [] };
    }
  }

  find(shelf: Shelf, id: string): ShelvedPiece | undefined {
    try {
      return shelf.find(id);
    } catch (error) {
      this.noteFailure(error);
      return undefined;
    }
  }

  /** Asks the browser not to clear the storage of its own accord. Some ask the user in turn. */
  private async persist(): Promise<void> {
    this.askedToPersist = true;
    this.persistent.value = await (navigator.storage?.persist?.().catch(() => false) ?? false);
  }

  /** Makes a change to a shelf, and returns whether the storage took it. */
  change(change: () => void): boolean {
    try {
      change();
    } catch (error) {
      this.noteFailure(error);
      // Part of a long change may have been made.
      this.changes.value++;
      return false;
    }
    this.problem.value = undefined;
    this.changes.value++;
    // Not sooner, since until now there may have been nothing to keep.
    if (!this.askedToPersist) void this.persist();
    return true;
  }

  reportUnreadable(): void {
    const { length } = [this.drafts, this.saved].flatMap((shelf) => this.list(shelf).unreadable);
    if (length === 0) return;
    const subject = length === 1 ? 'A stored piece' : `${length} stored pieces`;
    this.notices.reportProblem(`${subject} cannot be read and will be left untouched. See My pieces.`);
  }

  /** Reported when it starts, and not again at every keystroke. */
  private noteFailure(error: unknown): void {
    const state = error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
    const problem = `This browser’s storage is ${state}, so drafts and pieces are not being kept. Save a file or copy the link instead.`;
    if (this.problem.peek() !== problem) this.notices.reportProblem(problem);
    this.problem.value = problem;
  }
}
