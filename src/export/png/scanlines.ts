import { type Cells, type Grid, sum } from '../grid';
import type { Bytes } from '../picture';

export const NONE = 0;
const SUB = 1;
const UP = 2;
const PAETH = 4;

/** Average is left out: it would make each pixel of a cell differ from the first, and it rarely wins. */
export const FILTERS = [NONE, SUB, UP, PAETH] as const;
export type Filter = (typeof FILTERS)[number];

/** Cells whose values are the bytes that a PNG stores for a pixel, first byte lowest. */
export interface Raster {
  readonly grid: Grid;
  readonly values: Cells;
  readonly pixelBytes: number;
}

/** The filtered scanlines, each led by its filter's number. */
export function filterScanlines({ grid, values, pixelBytes }: Raster, filter: Filter): Bytes {
  const { columns, rows } = grid;
  const stride = 1 + sum(columns) * pixelBytes;
  // A pixel is written as four bytes, so the last may run over.
  const lines = new Uint8Array(stride * sum(rows) + 3);
  const view = new DataView(lines.buffer);
  const sizes = Int32Array.from(columns, (pixels) => pixels * pixelBytes);
  const filtered = new Int32Array(columns.length);
  let above = new Int32Array(columns.length);
  let start = 0;
  for (let row = 0; row < rows.length; row++) {
    const line = values.subarray(row * columns.length, (row + 1) * columns.length);
    filterLine(filter, line, above, filtered);
    lines[start] = filter;
    // Sub and Paeth turn all but the first pixel of a cell into zeros.
    if (filter === SUB || filter === PAETH) writeFirstPixels(filtered, sizes, view, start + 1);
    else writeAllPixels(filtered, sizes, pixelBytes, view, start + 1);
    start += stride;
    // And Up turns the row's other lines, which are copies, into zeros.
    for (let copy = 1; copy < rows[row]; copy++, start += stride) lines[start] = UP;
    above = line;
  }
  return lines.subarray(0, -3);
}

function writeFirstPixels(values: Cells, sizes: Int32Array, view: DataView, start: number): void {
  for (let column = 0, to = start; column < values.length; to += sizes[column++]) {
    view.setInt32(to, values[column], true);
  }
}

function writeAllPixels(values: Cells, sizes: Int32Array, pixelBytes: number, view: DataView, start: number): void {
  for (let column = 0, to = start; column < values.length; column++) {
    for (const end = to + sizes[column]; to < end; to += pixelBytes) view.setInt32(to, values[column], true);
  }
}

function filterLine(filter: Filter, line: Cells, above: Cells, target: Int32Array): void {
  let left = 0;
  let aboveLeft = 0;
  for (let column = 0; column < line.length; column++) {
    const up = above[column];
    const guess = filter === NONE ? 0 : filter === SUB ? left : filter === UP ? up : paeth(left, up, aboveLeft);
    left = line[column];
    aboveLeft = up;
    target[column] = subtractBytes(left, guess);
  }
}

const HIGH_BITS = 0x80808080 | 0;

/** Four subtractions at once, with no borrow between them. */
function subtractBytes(from: number, amount: number): number {
  return ((from | HIGH_BITS) - (amount & ~HIGH_BITS)) ^ ((from ^ ~amount) & HIGH_BITS);
}

/** For each byte, the neighbour nearest to `left + above - aboveLeft`. */
function paeth(left: number, above: number, aboveLeft: number): number {
  if (above === aboveLeft) return left;
  if (left === aboveLeft) return above;
  let guess = 0;
  for (let shift = 0; shift < 32 && (left | above | aboveLeft) >>> shift !== 0; shift += 8) {
    const a = (left >>> shift) & 255;
    const b = (above >>> shift) & 255;
    const c = (aboveLeft >>> shift) & 255;
    const toA = Math.abs(b - c);
    const toB = Math.abs(a - c);
    const toC = Math.abs(a + b - 2 * c);
    guess |= (toA <= toB && toA <= toC ? a : toB <= toC ? b : c) << shift;
  }
  return guess;
}
