import { SIZE } from '../language/limits';
import { place } from '../render/looks/layout';
import { blueOf, greenOf, opaque, redOf } from './colour-set';
import type { Cells, Grid } from './grid';
import type { ExportPlan } from './plan';

/** A program's frame, laid out at the size of the file. */
export interface Arrangement {
  readonly grid: Grid;
  /** Whether some pixels mix the colours of several cells. */
  readonly blends: boolean;
  arrange(frame: Cells): Cells;
}

/** Pixels in a row, or in a column, that all show the same. */
interface Band {
  pixels: number;
  /** The columns or rows of the canvas that they cover. There are none in a border. */
  readonly lines: readonly number[];
  readonly weights: readonly number[];
}

const BLACK = opaque(0, 0, 0);
/** A smaller share of a pixel is rounding error. */
const SLIVER = 1e-6;

/**
 * Places the canvas as the visualiser does. A pixel that straddles cells is weighted, so that they all look the same
 * size; but a GIF has no colours to spare for that, and takes the cell at the pixel's centre.
 */
export function arrangementFor({ layout, width, height, format }: ExportPlan): Arrangement {
  const { cell, left, bottom, mirrored } = place(layout, width, height);
  const along = (pixels: number, origin: number, lineOf: (index: number) => number): Band[] => {
    const bands: Band[] = [];
    for (let pixel = 0; pixel < pixels; pixel++) {
      const [start, end] = [(pixel - origin) / cell, (pixel + 1 - origin) / cell];
      const shares = format === 'gif' ? [[Math.floor((start + end) / 2), 1]] : sharesOf(start, end);
      const inside = shares.filter(([index]) => mirrored || (index >= 0 && index < SIZE));
      extend(
        bands,
        inside.map(([index]) => lineOf(fold(index))),
        inside.map(([, weight]) => weight),
      );
    }
    return bands;
  };
  const columns = along(width, left, (x) => x);
  const rows = along(height, bottom, (y) => SIZE - 1 - y).reverse();
  const isPlain = (bands: Band[]): boolean =>
    bands.length === SIZE && bands.every(({ lines }, index) => lines.length === 1 && lines[0] === index);
  return {
    grid: { columns: columns.map(({ pixels }) => pixels), rows: rows.map(({ pixels }) => pixels) },
    blends: [...columns, ...rows].some(({ lines }) => lines.length > 1),
    arrange: isPlain(columns) && isPlain(rows) ? (frame) => frame : (frame) => resample(frame, columns, rows),
  };
}

/** The cells that a span covers, each with its share. */
function sharesOf(start: number, end: number): number[][] {
  const shares = [];
  for (let index = Math.floor(start); index < end; index++) {
    const weight = (Math.min(index + 1, end) - Math.max(index, start)) / (end - start);
    if (weight > SLIVER) shares.push([index, weight]);
  }
  return shares;
}

/** Every other copy of the canvas runs backwards. */
function fold(index: number): number {
  const place = index & (2 * SIZE - 1);
  return place < SIZE ? place : 2 * SIZE - 1 - place;
}

function extend(bands: Band[], lines: number[], weights: number[]): void {
  const last = bands.at(-1);
  if (last && last.lines.length < 2 && lines.length < 2 && last.lines[0] === lines[0]) last.pixels++;
  else bands.push({ pixels: 1, lines, weights });
}

function resample(frame: Cells, columns: readonly Band[], rows: readonly Band[]): Cells {
  const cells = new Int32Array(columns.length * rows.length);
  let to = 0;
  for (const row of rows) for (const column of columns) cells[to++] = colourAt(frame, column, row);
  return cells;
}

function colourAt(frame: Cells, column: Band, row: Band): number {
  const taps = column.lines.length * row.lines.length;
  if (taps < 2) return taps === 0 ? BLACK : frame[row.lines[0] * SIZE + column.lines[0]];
  let red = 0.5;
  let green = 0.5;
  let blue = 0.5;
  for (let down = 0; down < row.lines.length; down++) {
    for (let across = 0; across < column.lines.length; across++) {
      const colour = frame[row.lines[down] * SIZE + column.lines[across]];
      const weight = row.weights[down] * column.weights[across];
      red += weight * redOf(colour);
      green += weight * greenOf(colour);
      blue += weight * blueOf(colour);
    }
  }
  return opaque(red, green, blue);
}
