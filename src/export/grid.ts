/**
 * How cells cover a picture: the pixels that each column and each row of them spans. The encoders work on cells, so
 * most of their work is the same at any scale.
 */
export interface Grid {
  readonly columns: readonly number[];
  readonly rows: readonly number[];
}

/** One number for each cell, top row first: an RGBA word with red lowest, or an entry in a palette. */
export type Cells = Int32Array<ArrayBuffer>;

/** A rectangle of cells. `right` and `bottom` lie just outside it. */
export interface Area {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** A frame that changes nothing must still draw something. */
const FIRST_CELL: Area = { left: 0, top: 0, right: 1, bottom: 1 };

export function evenGrid(columns: number, rows: number, scale = 1): Grid {
  return { columns: new Array(columns).fill(scale), rows: new Array(rows).fill(scale) };
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function wholeOf({ columns, rows }: Grid): Area {
  return { left: 0, top: 0, right: columns.length, bottom: rows.length };
}

/** Where an area lies in the picture, in pixels. */
export function boxOf({ columns, rows }: Grid, { left, top, right, bottom }: Area): Box {
  const [x, width] = [columns.slice(0, left), columns.slice(left, right)].map(sum);
  const [y, height] = [rows.slice(0, top), rows.slice(top, bottom)].map(sum);
  return { x, y, width, height };
}

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export function cropGrid({ columns, rows }: Grid, { left, top, right, bottom }: Area): Grid {
  return { columns: columns.slice(left, right), rows: rows.slice(top, bottom) };
}

export function cropCells(cells: Cells, { columns }: Grid, { left, top, right, bottom }: Area): Cells {
  const width = right - left;
  if (width === columns.length) return cells.subarray(top * width, bottom * width);
  const cropped = new Int32Array(width * (bottom - top));
  for (let row = top; row < bottom; row++) {
    const start = row * columns.length + left;
    cropped.set(cells.subarray(start, start + width), (row - top) * width);
  }
  return cropped;
}

export function areEqual(one: Cells, other: Cells): boolean {
  for (let cell = 0; cell < one.length; cell++) if (one[cell] !== other[cell]) return false;
  return true;
}

/** The smallest area that holds every change. */
export function changedArea(before: Cells, after: Cells, { columns, rows }: Grid): Area {
  const width = columns.length;
  let [left, top, right, bottom] = [width, rows.length, 0, 0];
  for (let row = 0, start = 0; row < rows.length; row++, start += width) {
    let first = 0;
    while (first < width && before[start + first] === after[start + first]) first++;
    if (first === width) continue;
    let end = width;
    while (end > right && before[start + end - 1] === after[start + end - 1]) end--;
    left = Math.min(left, first);
    top = Math.min(top, row);
    right = end;
    bottom = row + 1;
  }
  return bottom === 0 ? FIRST_CELL : { left, top, right, bottom };
}

/** Copies each cell to all its pixels in `target`. */
export function enlarge<Values extends Uint8Array | Int32Array>(cells: Values, grid: Grid, target: Values): Values {
  const { columns, rows } = grid;
  let from = 0;
  let to = 0;
  for (const height of rows) {
    const start = to;
    for (let column = 0; column < columns.length; column++) {
      const cell = cells[from++];
      for (const end = to + columns[column]; to < end; to++) target[to] = cell;
    }
    const stride = to - start;
    for (let copy = 1; copy < height; copy++, to += stride) target.copyWithin(to, start, start + stride);
  }
  return target;
}

/** The cells that changed, with `clear` in place of each stretch of at least `minRun` that did not. */
export function withGaps(before: Cells, after: Cells, clear: number, minRun: number): Cells {
  const cells = after.slice();
  for (let cell = 0; cell < cells.length; cell++) {
    const start = cell;
    while (cell < cells.length && before[cell] === after[cell]) cell++;
    if (cell - start >= minRun) for (let each = start; each < cell; each++) cells[each] = clear;
  }
  return cells;
}
