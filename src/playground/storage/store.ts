import { signal } from '@preact/signals';
import type { Notices } from '../core/notices';
import { Shelf, type ShelfContents } from './shelf';

/** The drafts and saved pieces of this browser. */
export class Store {
  readonly drafts = new Shelf('fxyt:draft:', () => localStorage);
  readonly saved = new Shelf('fxyt:piece:', () => localStorage);
  /** Why the last write failed, or the storage cannot be opened. */
  readonly problem = signal<string | undefined>(undefined);
  /** Counts changes to the shelves, from this tab or another. */
  readonly changes = signal(0);

  constructor(private readonly notices: Notices) {
    addEventListener('storage', () => this.changes.value++);
  }

  list(shelf: Shelf): ShelfContents {
    try {
      return shelf.list();
    } catch (error) {
      this.noteFailure(error);
      return { pieces: [], unreadable: [] };
    }
  }

  /** Makes a change to a shelf, and returns whether the storage took it. */
  change(change: () => void): boolean {
    try {
      change();
    } catch (error) {
      this.noteFailure(error);
      return false;
    }
    this.problem.value = undefined;
    this.changes.value++;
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
