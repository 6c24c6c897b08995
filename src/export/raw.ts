import { type Cells, enlarge, evenGrid, type Grid, sum } from './grid';
import { type Bytes, cellsOf, type Picture } from './picture';

export function encodeRgba(cells: Cells, grid: Grid): Bytes {
  return new Uint8Array(enlarge(cells, grid, new Int32Array(sum(grid.columns) * sum(grid.rows))).buffer);
}

/** Binary PPM (P6). */
export function encodePpm(picture: Picture): Bytes {
  return encodeCellsAsPpm(cellsOf(picture), evenGrid(picture.width, picture.height));
}

export function encodeCellsAsPpm(cells: Cells, grid: Grid): Bytes {
  const header = new TextEncoder().encode(`P6\n${sum(grid.columns)} ${sum(grid.rows)}\n255\n`);
  const rgba = encodeRgba(cells, grid);
  const file = new Uint8Array(header.length + (rgba.length / 4) * 3);
  file.set(header);
  for (let from = 0, to = header.length; from < rgba.length; from += 4, to += 3) {
    file[to] = rgba[from];
    file[to + 1] = rgba[from + 1];
    file[to + 2] = rgba[from + 2];
  }
  return file;
}
