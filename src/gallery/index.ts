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
  'nautilus',
  'bubble',
  'honeycomb',
  'aurora',
  'satin',
  'halo',
  'rose-window',
  'planet',
  'seigaiha',
  'dunes',
  'outrun',
  'filigree',
  'plasma',
  'galaxy',
  'marble',
  'mirror-ball',
  'truchet',
  'paper-cut',
  'eclipse',
  'halftone',
  'quasicrystal',
  'lava-lamp',
  'ribbons',
  'sierpinski',
  'lens',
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
