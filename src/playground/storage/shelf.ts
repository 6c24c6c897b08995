import { PieceError, readPiece, type StoredPiece, writePiece } from './piece-format';

export interface ShelvedPiece extends StoredPiece {
  id: string;
}

export interface UnreadablePiece {
  id: string;
  text: string;
  problem: string;
}

export interface ShelfContents {
  /** Newest first. */
  pieces: ShelvedPiece[];
  unreadable: UnreadablePiece[];
}

export function createId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join('');
}

/**
 * Pieces in web storage. Each has a key of its own, so no tab ever rewrites a list that another has added to.
 * Every method throws what the storage throws when it is blocked or full.
 */
export class Shelf {
  constructor(
    private readonly prefix: string,
    private readonly openStorage: () => Storage,
  ) {}

  list(): ShelfContents {
    const storage = this.openStorage();
    const contents: ShelfContents = { pieces: [], unreadable: [] };
    for (let index = 0; index < storage.length; index++) {
      const key = storage.key(index);
      const entry = key?.startsWith(this.prefix) ? this.read(key.slice(this.prefix.length)) : undefined;
      if (entry && 'problem' in entry) contents.unreadable.push(entry);
      else if (entry) contents.pieces.push(entry);
    }
    contents.pieces.sort((a, b) => b.modified - a.modified);
    return contents;
  }

  /** The piece under `id`, if there is one that can be read. */
  find(id: string): ShelvedPiece | undefined {
    const entry = this.read(id);
    return entry && 'source' in entry ? entry : undefined;
  }

  /**
   * Stores `piece` under `id` if that is free or still holds the source `replacing`. Anything else there is
   * another tab's work or unreadable, so the piece takes a new id. Returns the id used.
   */
  put(id: string, piece: StoredPiece, replacing?: string): string {
    const present = this.read(id);
    const target = !present || ('source' in present && present.source === replacing) ? id : createId();
    this.openStorage().setItem(this.prefix + target, writePiece(piece));
    return target;
  }

  /** Stores an entry as it was found, beside anything that has its id. */
  putUnreadable({ id, text }: Pick<UnreadablePiece, 'id' | 'text'>): void {
    this.openStorage().setItem(this.prefix + (this.read(id) ? createId() : id), text);
  }

  remove(id: string): void {
    this.openStorage().removeItem(this.prefix + id);
  }

  private read(id: string): ShelvedPiece | UnreadablePiece | undefined {
    const text = this.openStorage().getItem(this.prefix + id);
    if (text === null) return undefined;
    try {
      return { id, ...readPiece(text) };
    } catch (error) {
      if (error instanceof PieceError) return { id, text, problem: error.message };
      throw error;
    }
  }
}
