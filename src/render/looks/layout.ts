import { SIZE } from '../../language/limits';
import type { Layout } from './names';

/** Where the picture lies on a screen, in pixels from its bottom left corner. It may overhang. */
export interface Placement {
  /** The side of a cell. */
  readonly cell: number;
  /** The outer corner of cell (0, 0), in whole pixels. */
  readonly left: number;
  readonly bottom: number;
  /** Whether mirrored copies carry on in every direction. Otherwise there is black. */
  readonly mirrored: boolean;
}

const TILES_ON_SHORT_SIDE = 2;

export function place(layout: Layout, width: number, height: number): Placement {
  const short = Math.min(width, height);
  // Tiles meet at the middle, where cell (0, 0) lies as on a graph. Cells of whole pixels keep the symmetry exact.
  const mirrored = layout === 'tile';
  const side = layout === 'fit' ? short : Math.max(width, height);
  const cell = mirrored ? Math.max(1, Math.round(short / (SIZE * TILES_ON_SHORT_SIDE))) : side / SIZE;
  const centred = mirrored ? 0 : side;
  return { cell, left: Math.floor((width - centred) / 2), bottom: Math.floor((height - centred) / 2), mirrored };
}
