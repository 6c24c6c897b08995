import { applyPalette, quantize } from 'gifenc';
import { type Picture, wordsOf } from '../picture';

export interface IndexedPicture {
  /** Red, green and blue. */
  readonly palette: number[][];
  readonly indices: Uint8Array;
}

const MAX_COLOURS = 256;

export function indexColours(picture: Picture): IndexedPicture {
  const exact = indexExactly(picture);
  if (exact) return exact;
  const palette = quantize(picture.pixels, MAX_COLOURS, { format: 'rgb444' });
  return { palette, indices: applyPalette(picture.pixels, palette) };
}

/** Gives nothing if the picture has too many colours. */
function indexExactly(picture: Picture): IndexedPicture | undefined {
  const words = wordsOf(picture);
  const indices = new Uint8Array(words.length);
  const palette: number[][] = [];
  const indexByWord = new Map<number, number>();
  for (let pixel = 0; pixel < words.length; pixel++) {
    let index = indexByWord.get(words[pixel]);
    if (index === undefined) {
      if (palette.length === MAX_COLOURS) return undefined;
      index = palette.push([...picture.pixels.subarray(pixel * 4, pixel * 4 + 3)]) - 1;
      indexByWord.set(words[pixel], index);
    }
    indices[pixel] = index;
  }
  return { palette, indices };
}
