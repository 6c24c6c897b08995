import { ColourSet } from '../colour-set';
import { type Cells, evenGrid, type Grid, sum } from '../grid';
import { MAX_COLOURS } from '../options';
import { type Bytes, cellsOf, concatenate, lengthOf, type Picture } from '../picture';
import { SIGNATURE, uint32, writeChunk } from './chunks';
import { cheapest, compress, type Method, methodsFor, PADDED, type Patch, repeatsColours, tryMethods } from './methods';
import { compactFormats, type PixelFormat, RGB } from './pixel-formats';
import { writeSourceChunk } from './source-chunk';

/** Only in a file of fewer bytes than this may a palette cost more than it saves. */
const SMALL_FILE = 8000;

export function encodePng(picture: Picture): Promise<Bytes> {
  return encodeCellsAsPng(cellsOf(picture), evenGrid(picture.width, picture.height));
}

/** `source` is the program's text, for the image to carry. */
export async function encodeCellsAsPng(cells: Cells, grid: Grid, source?: string): Promise<Bytes> {
  const patch = { cells, grid };
  const method = await chooseMethod(patch);
  const data = await compress(patch, method);
  return concatenate([writeHead(grid, method.format, source), writeChunk('IDAT', data), writeChunk('IEND')]);
}

async function chooseMethod(patch: Patch): Promise<Method> {
  const costsOf = async (methods: Method[]): Promise<number[]> =>
    (await tryMethods(patch, methods)).map((size, index) => size + lengthOf(methods[index].format.tables));
  const palette = new ColourSet(MAX_COLOURS);
  const plain = methodsFor(RGB, patch);
  if (!palette.addAll(patch.cells)) {
    const methods = repeatsColours(patch) ? [...plain, PADDED] : plain;
    return cheapest(methods, await costsOf(methods));
  }
  const compact = compactFormats(palette.colours).flatMap((format) => methodsFor(format, patch));
  const costs = await costsOf(compact);
  if (Math.min(...costs) > SMALL_FILE) return cheapest(compact, costs);
  return cheapest([...compact, ...plain], [...costs, ...(await costsOf(plain))]);
}

export function writeHead({ columns, rows }: Grid, { depth, colourType, tables }: PixelFormat, source?: string): Bytes {
  const header = writeChunk('IHDR', uint32(sum(columns)), uint32(sum(rows)), Uint8Array.of(depth, colourType, 0, 0, 0));
  return concatenate([SIGNATURE, header, ...(source === undefined ? [] : [writeSourceChunk(source)]), ...tables]);
}
