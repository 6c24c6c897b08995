import { type Piece, readPiece } from './piece';
import source from './pieces/kaleidoscope.fxyt?raw';

/** What a first visit opens on. It stands apart so that the first picture does not wait for the whole gallery. */
export const FEATURED: Piece = readPiece('kaleidoscope', source);
