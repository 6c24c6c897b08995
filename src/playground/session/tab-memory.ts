import { readPiece, writePiece } from '../storage/piece-format';
import type { ShelvedPiece } from '../storage/shelf';

// What a tab remembers of its text, beyond the commands in its address. All of it is a second copy, so a browser
// that refuses it, or a record that cannot be read, is passed over.

const RELOAD_KEY = 'fxyt:reload';

function pack(piece: ShelvedPiece): string {
  return `${piece.id} ${writePiece(piece)}`;
}

function unpack(record: string): ShelvedPiece {
  const space = record.indexOf(' ');
  return { id: record.slice(0, space), ...readPiece(record.slice(space + 1)) };
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Changes the address, and leaves the piece in its history entry for the Back button to find. */
export function rememberInHistory(method: 'pushState' | 'replaceState', address: string, piece: ShelvedPiece): void {
  attempt(() => history[method](pack(piece), '', address));
}

export function recallFromHistory(): ShelvedPiece | undefined {
  return attempt(() => unpack(history.state));
}

/** The history will not do for a reload: Chromium forgets an entry whose address changes once the reload has begun. */
export function rememberForReload(piece: ShelvedPiece): void {
  attempt(() => {
    // An older record must not outlive a write that fails.
    sessionStorage.removeItem(RELOAD_KEY);
    sessionStorage.setItem(RELOAD_KEY, pack(piece));
  });
}

export function recallAfterReload(): ShelvedPiece | undefined {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return navigation?.type === 'reload' ? attempt(() => unpack(sessionStorage.getItem(RELOAD_KEY) ?? '')) : undefined;
}
