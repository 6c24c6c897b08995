import { SIZE } from '../../language/limits';
import type { Size } from '../canvas';
import { place } from './layout';
import type { Layout } from './names';

/** Across, then up. */
export type Pair = readonly [number, number];

/** How to draw a layout on a canvas that leaves out the black around the picture. */
export interface Framing {
  /** Where the canvas lies on the screen, in device pixels from the top left. It may overhang. */
  readonly box: Size & { readonly left: number; readonly top: number };
  /** The canvas's own pixels, which the browser stretches over the box. */
  readonly size: Size;
  /** The outer corner of cell (0, 0) from the canvas's bottom left, and the sides of a cell, in its own pixels. */
  readonly corner: Pair;
  readonly cellSize: Pair;
  readonly mirrored: boolean;
}

export const FULL_DETAIL: Pair = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];

/** `detail` is the most pixels to spend along a cell, in multiples of a half. */
export function frame(layout: Layout, screen: Size, detail = FULL_DETAIL): Framing {
  const { cell, left, bottom, mirrored } = place(layout, screen.width, screen.height);
  const along = (start: number, length: number, most: number): Span => {
    const [from, to] = mirrored ? [0, length] : [Math.max(start, 0), Math.min(start + SIZE * cell, length)];
    if (most >= cell) return { from, length: to - from, pixels: to - from, corner: start - from, cellSize: cell };
    // Pairs of cells take whole pixels, so no cell is blurred more than another.
    const first = 2 * Math.floor((from - start) / cell / 2);
    const cells = 2 * Math.ceil((to - start) / cell / 2) - first;
    return {
      from: start + first * cell,
      length: cells * cell,
      pixels: cells * most,
      corner: -first * most,
      cellSize: most,
    };
  };
  const [x, y] = [along(left, screen.width, detail[0]), along(bottom, screen.height, detail[1])];
  return {
    box: { left: x.from, top: screen.height - y.from - y.length, width: x.length, height: y.length },
    size: { width: x.pixels, height: y.pixels },
    corner: [x.corner, y.corner],
    cellSize: [x.cellSize, y.cellSize],
    mirrored,
  };
}

/** A framing along one axis. */
interface Span {
  readonly from: number;
  readonly length: number;
  readonly pixels: number;
  readonly corner: number;
  readonly cellSize: number;
}
