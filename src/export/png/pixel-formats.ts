import { blueOf, brightnessOf, CLEAR, ColourSet, greenOf, redOf, squaredDistance, writeRgb } from '../colour-set';
import { type Cells, enlarge, type Grid, sum } from '../grid';
import { writeChunk } from './chunks';
import type { Raster } from './scanlines';

/** One of the ways that a PNG can store its pixels. */
export interface PixelFormat {
  readonly colourType: number;
  readonly depth: number;
  /** The chunks that must come before the image data. */
  readonly tables: readonly Uint8Array[];
  /** Whether it can store `CLEAR`. */
  readonly hasClear: boolean;
  store(cells: Cells, grid: Grid): Raster;
}

export const RGB: PixelFormat = {
  colourType: 2,
  depth: 8,
  tables: [],
  hasClear: false,
  store: (cells: Cells, grid: Grid): Raster => ({ grid, values: masked(cells, 0xffffff), pixelBytes: 3 }),
};

export const RGBA: PixelFormat = {
  colourType: 6,
  depth: 8,
  tables: [],
  hasClear: true,
  store: (cells: Cells, grid: Grid): Raster => ({ grid, values: cells, pixelBytes: 4 }),
};

const GREY: PixelFormat = {
  colourType: 0,
  depth: 8,
  tables: [],
  hasClear: false,
  store: (cells: Cells, grid: Grid): Raster => ({ grid, values: masked(cells, 0xff), pixelBytes: 1 }),
};

/** The formats with a byte or less for each pixel that can hold these colours, and `CLEAR` if it is among them. */
export function compactFormats(colours: Cells): PixelFormat[] {
  const palette = orderAsPath(colours);
  const depth = [1, 2, 4].find((bits) => palette.length <= 2 ** bits);
  const isGrey = colours.every(
    (each) => each !== CLEAR && redOf(each) === greenOf(each) && redOf(each) === blueOf(each),
  );
  return [indexed(palette, 8), ...(depth ? [indexed(palette, depth)] : []), ...(isGrey ? [GREY] : [])];
}

function masked(cells: Cells, mask: number): Cells {
  const values = new Int32Array(cells.length);
  for (let cell = 0; cell < cells.length; cell++) values[cell] = cells[cell] & mask;
  return values;
}

/** Each colour is followed by its nearest, so that a gradient has entries in a row, which the filters can predict. */
function orderAsPath(colours: Cells): number[] {
  const path = [...colours].sort((one, other) => brightnessOf(one) - brightnessOf(other) || other - one);
  for (let place = 1; place < path.length; place++) {
    let nearest = place;
    for (let other = place + 1; other < path.length; other++) {
      if (squaredDistance(path[place - 1], path[other]) < squaredDistance(path[place - 1], path[nearest])) {
        nearest = other;
      }
    }
    [path[place], path[nearest]] = [path[nearest], path[place]];
  }
  return path;
}

/** `CLEAR` must come first, if at all. */
function indexed(palette: readonly number[], depth: number): PixelFormat {
  const entries = ColourSet.of(palette);
  const hasClear = palette[0] === CLEAR;
  return {
    colourType: 3,
    depth,
    tables: [writeChunk('PLTE', writeRgb(palette)), ...(hasClear ? [writeChunk('tRNS', Uint8Array.of(0))] : [])],
    hasClear,
    store(cells: Cells, grid: Grid): Raster {
      const values = new Int32Array(cells.length);
      for (let cell = 0; cell < cells.length; cell++) values[cell] = entries.indexOf(cells[cell]);
      return depth === 8 ? { grid, values, pixelBytes: 1 } : pack(values, grid, depth);
    },
  };
}

/** Several pixels go in each byte, and each byte becomes a cell. */
function pack(entries: Cells, { columns, rows }: Grid, depth: number): Raster {
  const width = sum(columns);
  const stride = Math.ceil((width * depth) / 8);
  const line = new Int32Array(width);
  const values = new Int32Array(stride * rows.length);
  for (let row = 0; row < rows.length; row++) {
    enlarge(entries.subarray(row * columns.length), { columns, rows: [1] }, line);
    for (let x = 0, bit = 0; x < width; x++, bit += depth) {
      values[row * stride + (bit >> 3)] |= line[x] << (8 - depth - (bit & 7));
    }
  }
  return { grid: { columns: new Array(stride).fill(1), rows }, values, pixelBytes: 1 };
}
