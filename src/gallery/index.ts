import { type Piece, readPiece } from './piece';

export type { Piece };

/** Neighbours differ in colour and kind, in a grid and in a playlist alike. */
const ORDER = ['plasma', 'ripples', 'loom'];

const sources = import.meta.glob<string>('./pieces/*.fxyt', { query: '?raw', import: 'default', eager: true });

export const GALLERY: readonly Piece[] = ORDER.map((id) => {
  const source = sources[`./pieces/${id}.fxyt`];
  if (source === undefined) throw new Error(`The gallery lists "${id}", but there is no pieces/${id}.fxyt.`);
  return readPiece(id, source);
});
