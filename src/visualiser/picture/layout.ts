import { SIZE } from '../../language/limits';

export const LAYOUTS = ['fit', 'fill', 'tile'] as const;
export type Layout = (typeof LAYOUTS)[number];

/** One copy of the picture: its top left corner on the canvas, in cells. */
export interface Tile {
  readonly x: number;
  readonly y: number;
  readonly flipX: boolean;
  readonly flipY: boolean;
}

export interface Arrangement {
  /** The canvas has one pixel for each cell. */
  readonly columns: number;
  readonly rows: number;
  /** Where it lies on the screen, in whole device pixels. It may overhang. */
  readonly box: { readonly left: number; readonly top: number; readonly width: number; readonly height: number };
  readonly tiles: readonly Tile[];
}

const WHOLE_PICTURE: Tile = { x: 0, y: 0, flipX: false, flipY: false };
const TILES_ON_SHORT_SIDE = 2;

/** Lays the picture out on a screen of `width` by `height` device pixels. */
export function arrange(layout: Layout, width: number, height: number): Arrangement {
  const centre = (columns: number, rows: number, cell: number, tiles: Tile[]): Arrangement => ({
    columns,
    rows,
    tiles,
    box: {
      left: Math.floor((width - columns * cell) / 2),
      top: Math.floor((height - rows * cell) / 2),
      width: columns * cell,
      height: rows * cell,
    },
  });
  if (layout === 'fit') return centre(SIZE, SIZE, Math.min(width, height) / SIZE, [WHOLE_PICTURE]);
  if (layout === 'fill') return centre(SIZE, SIZE, Math.max(width, height) / SIZE, [WHOLE_PICTURE]);

  // Cells of uneven widths would spoil the symmetry, so each gets a whole number of pixels.
  const cell = Math.max(1, Math.round(Math.min(width, height) / (SIZE * TILES_ON_SHORT_SIDE)));
  const [columns, rows] = [width, height].map((pixels) => 2 * Math.max(1, Math.ceil(pixels / cell / 2)));
  const tiles = mirrorAlong(rows).flatMap((row) =>
    mirrorAlong(columns).map((column) => ({ x: column.start, y: row.start, flipX: column.flip, flipY: !row.flip })),
  );
  return centre(columns, rows, cell, tiles);
}

/** Copies meet at the middle, where cell (0, 0) lies, as on a graph; the upright one is above and to the right. */
function mirrorAlong(cells: number): { start: number; flip: boolean }[] {
  const perSide = Math.ceil(cells / 2 / SIZE);
  return Array.from({ length: 2 * perSide }, (_, index) => ({
    start: cells / 2 + (index - perSide) * SIZE,
    flip: (index - perSide) % 2 !== 0,
  }));
}
