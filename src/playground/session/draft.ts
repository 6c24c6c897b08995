import { createId, type ShelvedPiece } from '../storage/shelf';
import type { Store } from '../storage/store';
import { ReplacedTexts } from './replaced-texts';

export function unedited(name: string, source: string): ShelvedPiece {
  return { id: createId(), name, source, modified: 0 };
}

/**
 * The stored copy of the piece in the editor. Whatever is opened gets an id, and becomes a draft under that id at its
 * first edit. So opening and editing one thing never touches the draft of another.
 */
export class Draft {
  /** The source that this tab last saw stored under the piece's id. */
  private stored: string | undefined;
  private readonly replaced: ReplacedTexts;
  /** The ids of the texts that have been set apart, by their source. */
  private readonly apart = new Map<string, string>();

  constructor(
    private readonly store: Store,
    public piece: ShelvedPiece,
  ) {
    this.stored = store.find(store.drafts, piece.id) && piece.source;
    this.replaced = new ReplacedTexts(piece.source, piece.modified > 0);
  }

  keep(name: string, source: string): void {
    const { store } = this;
    const piece = { id: this.piece.id, name, source, modified: Math.max(Date.now(), this.piece.modified + 1) };
    this.piece = piece;
    store.change(() => {
      piece.id = store.drafts.put(piece.id, piece, this.stored);
      this.stored = source;
      // Undo has brought back a text that was set apart, and one draft of it is enough.
      const twin = store.drafts.find(this.apart.get(source) ?? '');
      if (twin?.source === source) store.drafts.remove(twin.id);
    });
  }

  /** Leaves a text that this edit replaces as a draft of its own, and returns whether there was one. */
  keepReplaced(name: string, before: string, after: string): boolean {
    const lost = this.replaced.lostBy(before, after);
    if (lost.length === 0) return false;
    const others = this.store.list(this.store.drafts).pieces.filter(({ id }) => id !== this.piece.id);
    for (const source of lost.filter((text) => !others.some((other) => other.source === text))) {
      // The old text keeps the old key. In a full storage it is the new text that finds no room, and that is on screen.
      const stored = this.store.find(this.store.drafts, this.piece.id);
      if (stored?.source !== source || stored.name !== name) this.keep(name, source);
      this.apart.set(source, this.piece.id);
      this.moveToNewId();
    }
    return true;
  }

  /** Once another tab has edited this one's draft, each goes its own way. Returns whether that has just happened. */
  partIfChanged(key: string | null): boolean {
    const { id } = this.piece;
    if (!key?.endsWith(id) || this.store.find(this.store.drafts, id)?.source === this.stored) return false;
    this.moveToNewId();
    return true;
  }

  private moveToNewId(): void {
    this.piece = { ...this.piece, id: createId() };
    this.stored = undefined;
  }
}
