import { PieceError, readPiece, writePiece } from './piece-format';
import type { Shelf, ShelfContents } from './shelf';

const FORMAT = 'fxyt-backup';
const VERSION = 1;
const SHELVES = ['saved', 'drafts'] as const;

export type Shelves<Each> = Readonly<Record<(typeof SHELVES)[number], Each>>;

/** A file that is not a backup. The message completes "It cannot be restored: …". */
export class BackupError extends Error {
  override readonly name = 'BackupError';
}

/** What has become of the entries of a backup. */
export interface Tally {
  total: number;
  added: number;
  /** Those that were here already. */
  present: number;
  damaged: number;
}

/** An entry is a stored piece with its id, or the id and text of one that this release cannot read. */
export function writeBackup(contents: Shelves<ShelfContents>): string {
  const lists = SHELVES.map((shelf) => {
    const { pieces, unreadable } = contents[shelf];
    const entries = [
      ...pieces.map((piece) => ({ id: piece.id, ...JSON.parse(writePiece(piece)) })),
      ...unreadable.map(({ id, text }) => ({ id, text })),
    ];
    return [shelf, entries];
  });
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...Object.fromEntries(lists) }, null, 1)}\n`;
}

export function readBackup(text: string): Shelves<unknown[]> {
  let parsed: Record<string, unknown> | null;
  try {
    parsed = JSON.parse(text);
  } catch {
    throw new BackupError(
      text.includes(FORMAT) ? 'it is damaged, or was cut short' : 'it is not a backup of My pieces',
    );
  }
  const { format, version, saved, drafts } = parsed ?? {};
  if (format !== FORMAT) throw new BackupError('it is not a backup of My pieces');
  if (version !== VERSION) throw new BackupError(`this release reads only backups in format ${VERSION}`);
  if (!Array.isArray(saved) || !Array.isArray(drafts)) throw new BackupError('its lists of pieces are missing');
  return { saved, drafts };
}

/**
 * Adds what the shelves lack, and changes nothing that they hold. Saved pieces go first, in case the storage fills up.
 * That throws, so the count is kept in `tally` as it goes.
 */
export function mergeBackup(backup: Shelves<unknown[]>, shelves: Shelves<Shelf>, tally: Tally): void {
  tally.total = backup.saved.length + backup.drafts.length;
  for (const name of SHELVES) {
    const shelf = shelves[name];
    const { pieces, unreadable } = shelf.list();
    const present = new Set([...pieces, ...unreadable].map(contentOf));
    for (const entry of backup[name].map(readEntry)) {
      if (!entry) tally.damaged++;
      else if (present.has(contentOf(entry))) tally.present++;
      else {
        if ('text' in entry) shelf.putUnreadable(entry);
        else shelf.put(entry.id, entry);
        tally.added++;
      }
    }
  }
}

type Entry = ShelfContents['pieces'][number] | { id: string; text: string };

function readEntry(entry: unknown): Entry | undefined {
  const { id, text } = (entry ?? {}) as Record<string, unknown>;
  if (typeof id !== 'string') return undefined;
  try {
    return { id, ...readPiece(typeof text === 'string' ? text : JSON.stringify(entry)) };
  } catch (error) {
    if (error instanceof PieceError) return typeof text === 'string' ? { id, text } : undefined;
    throw error;
  }
}

function contentOf(entry: Entry): string {
  return JSON.stringify('text' in entry ? entry.text : [entry.name, entry.source]);
}
