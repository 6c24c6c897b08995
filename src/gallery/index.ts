import { type Piece, readPiece } from './piece';

export type { Piece };

/** Neighbours differ in colour and kind, in a grid and in a playlist alike. The golfed pieces come last. */
const ORDER = [
  'kaleidoscope',
  'moonrise',
  'dahlia',
  'shallows',
  'julia',
  'ridges',
  'bubble',
  'honeycomb',
  'aurora',
  'satin',
  'rose-window',
  'planet',
  'seigaiha',
  'outrun',
  'filigree',
  'plasma',
  'galaxy',
  'mirror-ball',
  'truchet',
  'paper-cut',
  'eclipse',
  'quasicrystal',
  'lava-lamp',
  'ribbons',
  'sierpinski',
  'ripples',
  'wormhole',
  'fan',
  'drapes',
  'echo',
  'scallops',
  'tartan',
];

const sources = import.meta.glob<string>('./pieces/*.fxyt', { query: '?raw', import: 'default', eager: true });

export const GALLERY: readonly Piece[] = ORDER.map((id) => {
  const source = sources[`./pieces/${id}.fxyt`];
  if (source === undefined) throw new Error(`The gallery lists "${id}", but there is no pieces/${id}.fxyt.`);
  return readPiece(id, source);
});
