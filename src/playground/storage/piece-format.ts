/** A draft or a saved piece. */
export interface StoredPiece {
  name: string;
  /** Any text: a draft is kept even while it cannot be read as a program. */
  source: string;
  /** Milliseconds since 1970. */
  modified: number;
}

const VERSION = 1;
const LATEST_DATE = 8.64e15;

/** Stored text that is not a piece. The message completes "It cannot be read: …". */
export class PieceError extends Error {
  override readonly name = 'PieceError';
}

export function writePiece({ name, source, modified }: StoredPiece): string {
  return JSON.stringify({ version: VERSION, name, source, modified });
}

export function readPiece(text: string): StoredPiece {
  const { version, name, source, modified } = parseObject(text);
  if (typeof version !== 'number') throw new PieceError('it has no version number');
  if (version !== VERSION) throw new PieceError(`it is in format ${version}, and this release reads format ${VERSION}`);
  if (typeof name !== 'string') throw new PieceError('its name is not text');
  if (typeof source !== 'string') throw new PieceError('its source is not text');
  if (typeof modified !== 'number' || Math.abs(modified) > LATEST_DATE) throw new PieceError('its date is not a date');
  return { name, source, modified };
}

function parseObject(text: string): Record<string, unknown> {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    throw new PieceError('it is not valid JSON');
  }
  if (typeof parsed !== 'object' || parsed === null) throw new PieceError('it is not a JSON object');
  return parsed as Record<string, unknown>;
}
