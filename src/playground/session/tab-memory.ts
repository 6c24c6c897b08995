import { readPiece, writePiece } from '../storage/piece-format';
import type { ShelvedPiece } from '../storage/shelf';

// What a tab remembers of its text, beyond the commands in its address. All of it is a second copy, so a browser
// that refuses it, or a record that cannot be read, is passed over.

const RELOAD_KEY = 'fxyt:reload';

export function pack(piece: ShelvedPiece): string {
  return `${piece.id} ${writePiece(piece)}`;
}

export function unpack(record: string): ShelvedPiece | undefined {
  return attempt(() => {
    const space = record.indexOf(' ');
    return { id: record.slice(0, space), ...readPiece(record.slice(space + 1)) };
  });
}

export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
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
