import { LINE_END } from '../language/source-error';

export interface Piece {
  /** The name of its file, without `.fxyt`. */
  id: string;
  title: string;
  description: string;
  /** The whole file, comments included. */
  source: string;
}

/** Reads a piece's title and description from the two comment lines that open it, or that open its formula. */
export function readPiece(id: string, source: string): Piece {
  const [title, description] = source.split(LINE_END, 2).map((line) => /^;(?:= \/\/)?\s*(\S.*)/.exec(line)?.[1].trim());
  if (!title || !description) {
    throw new Error(`${id}.fxyt must open with two comment lines: its title, then its description.`);
  }
  return { id, title, description, source };
}
