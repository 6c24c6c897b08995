import { align, applyHunks, type Hunk } from '../align';
import type { Search } from './search';

/** Beyond this, two programs have too little in common to try every pair of their differences. */
const MOST_PAIRED = 48;

/**
 * Takes from another version of the program each change that passes the tests and `isGain`. The other need not pass
 * them: this joins what searches found side by side, and saves the sound changes of one that was refuted.
 */
export function graft(search: Search, donor: string, isGain = (saving: number): boolean => saving > 0): void {
  const base = search.code;
  const hunks = align(base, donor);
  let taken = new Set<Hunk>();
  for (const group of groupsOf(hunks)) {
    const chosen = new Set([...taken, ...group]);
    if (chosen.size === taken.size) continue;
    const code = applyHunks(
      base,
      hunks.filter((hunk) => chosen.has(hunk)),
    );
    if (isGain(search.code.length - code.length) && search.offer(code)) taken = chosen;
  }
}

/** Undoes each change that saves nothing, so that the result differs from the original only where that pays. */
export function revertIdleChanges(search: Search, original: string): void {
  graft(search, original, (saving) => saving >= 0);
}

/** One trick may take several hunks: most often neighbours, or else two that lie apart. */
function* groupsOf(hunks: readonly Hunk[]): Generator<Hunk[]> {
  const paired = hunks.length <= MOST_PAIRED;
  for (let size = 1; size <= (paired ? hunks.length : 4); size++) {
    for (let first = 0; first + size <= hunks.length; first++) {
      yield hunks.slice(first, first + size);
      if (paired && size > 2) yield [hunks[first], hunks[first + size - 1]];
    }
  }
}
