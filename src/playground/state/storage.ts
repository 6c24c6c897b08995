import { signal } from '@preact/signals';
import { Shelf, type ShelfContents } from '../logic/shelf';
import { reportProblem } from './notices';

export const drafts = new Shelf('fxyt:draft:', () => localStorage);
export const savedPieces = new Shelf('fxyt:piece:', () => localStorage);

/** Why the last write failed, or the storage cannot be opened. */
export const storageProblem = signal<string | undefined>(undefined);
/** Counts changes to the shelves, from this tab or another. */
export const shelfChanges = signal(0);

export function listShelf(shelf: Shelf): ShelfContents {
  try {
    return shelf.list();
  } catch (error) {
    noteFailure(error);
    return { pieces: [], unreadable: [] };
  }
}

/** Makes a change to a shelf, and returns whether the storage took it. */
export function changeShelf(change: () => void): boolean {
  try {
    change();
  } catch (error) {
    noteFailure(error);
    return false;
  }
  storageProblem.value = undefined;
  shelfChanges.value++;
  return true;
}

/** Reported when it starts, and not again at every keystroke. */
function noteFailure(error: unknown): void {
  const state = error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
  const problem = `This browser’s storage is ${state}, so drafts and pieces are not being kept. Save a file or copy the link instead.`;
  if (storageProblem.peek() !== problem) reportProblem(problem);
  storageProblem.value = problem;
}

export function watchStorage(): void {
  addEventListener('storage', () => shelfChanges.value++);
  const [first, ...rest] = [drafts, savedPieces].flatMap((shelf) => listShelf(shelf).unreadable);
  if (!first) return;
  const subject = rest.length === 0 ? 'A stored piece' : `${rest.length + 1} stored pieces`;
  reportProblem(`${subject} cannot be read and will be left untouched. See My pieces.`);
}
