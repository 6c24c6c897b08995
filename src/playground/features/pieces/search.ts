import type { StoredPiece } from '../../storage/piece-format';

/** Case, accents and layout make no difference, so `moire` finds "Moiré" and `XY^T` finds "XY^ T". */
function fold(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f\s]+/g, '')
    .toLowerCase();
}

/** Returns a function that finds the pieces with every word of a query in their name or text. */
export function searcher<Piece extends StoredPiece>(pieces: readonly Piece[]): (query: string) => readonly Piece[] {
  let texts: string[] | undefined;
  return (query) => {
    const words = query.split(/\s+/).map(fold).filter(Boolean);
    if (words.length === 0) return pieces;
    texts ??= pieces.map(({ name, source }) => `${fold(name || 'Untitled')}\n${fold(source)}`);
    const folded = texts;
    return pieces.filter((_, index) => words.every((word) => folded[index].includes(word)));
  };
}
