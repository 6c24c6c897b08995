import { FEATURED } from '../../gallery/featured';
import { tryReading } from '../core/reading';
import type { ShelvedPiece } from '../storage/shelf';
import type { Store } from '../storage/store';
import { unedited } from './draft';
import type { LinkedPiece } from './linked-piece';

// A draft takes the place of what an address or the history holds, wherever it is the same piece.

/** `piece`, or its draft if that has moved on since. */
export function latestOf(store: Store, piece: ShelvedPiece): ShelvedPiece {
  const stored = store.find(store.drafts, piece.id);
  return stored && stored.modified > piece.modified ? stored : piece;
}

/** The latest draft, or on a first visit the featured piece. */
export function pieceForBareAddress(store: Store): ShelvedPiece {
  return store.list(store.drafts).pieces[0] ?? unedited(FEATURED.title, FEATURED.source);
}

/** The latest draft if it would make this very link, or else the link's own text. */
export function pieceForLink(store: Store, { name, source, carried }: LinkedPiece): ShelvedPiece {
  const [latest] = store.list(store.drafts).pieces;
  if (!latest) return unedited(name, source);
  const isSame = carried
    ? latest.name === name && latest.source === source
    : tryReading(latest.source).program?.code === source;
  return isSame ? latest : unedited(name, source);
}
