import { ColourSet } from '../colour-set';
import { type Cells, evenGrid, type Grid, sum } from '../grid';
import { MAX_COLOURS } from '../options';
import { type Bytes, cellsOf, concatenate, lengthOf, type Picture } from '../picture';
import { SIGNATURE, uint32, writeChunk } from './chunks';
import { cheapest, compress, methodsFor, PADDED, tryMethods } from './methods';
import { compactFormats, type PixelFormat, RGB } from './pixel-formats';
import { writeSourceChunk } from './source-chunk';

export function encodePng(picture: Picture): Promise<Bytes> {
  return encodeCellsAsPng(cellsOf(picture), evenGrid(picture.width, picture.height));
}

/** `source` is the program's text, for the image to carry. */
export async function encodeCellsAsPng(cells: Cells, grid: Grid, source?: string): Promise<Bytes> {
  const patch = { cells, grid };
  const palette = new ColourSet(MAX_COLOURS);
  const methods = palette.addAll(cells)
    ? [...compactFormats(palette.colours), RGB].flatMap((format) => methodsFor(format, patch))
    : [...methodsFor(RGB, patch), PADDED];
  const sizes = await tryMethods(patch, methods);
  const method = cheapest(
    methods,
    methods.map(({ format }, index) => sizes[index] + lengthOf(format.tables)),
  );
  const data = await compress(patch, method);
  return concatenate([writeHead(grid, method.format, source), writeChunk('IDAT', data), writeChunk('IEND')]);
}

export function writeHead({ columns, rows }: Grid, { depth, colourType, tables }: PixelFormat, source?: string): Bytes {
  const header = writeChunk('IHDR', uint32(sum(columns)), uint32(sum(rows)), Uint8Array.of(depth, colourType, 0, 0, 0));
  return concatenate([SIGNATURE, header, ...(source === undefined ? [] : [writeSourceChunk(source)]), ...tables]);
}
