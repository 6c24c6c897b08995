import { CELL_COUNT } from '../../language/limits';
import type { Picture } from '../picture';
import { type Histogram, type Palette, quantise } from './quantise';

/** The hash table is never more than half full. */
const HASH_BITS = Math.log2(CELL_COUNT) + 1;

/** Gives frames their palettes. It keeps its buffers between frames, which spares the collector megabytes each time. */
export class ColourIndexer {
  /** For each pixel of the latest frame, its entry in the palette. */
  readonly indices = new Uint8Array(CELL_COUNT);

  private readonly table = new Int32Array(2 ** HASH_BITS);
  private readonly colours = new Int32Array(CELL_COUNT);
  private readonly counts = new Int32Array(CELL_COUNT);
  private readonly colourOfPixel = new Int32Array(CELL_COUNT);

  /** Exact if the frame has at most 256 colours. */
  index(frame: Picture): Palette {
    const { indices, colourOfPixel } = this;
    const { palette, indexOfColour } = quantise(this.countColours(frame), 256);
    for (let pixel = 0; pixel < CELL_COUNT; pixel++) indices[pixel] = indexOfColour[colourOfPixel[pixel]];
    return palette;
  }

  private countColours({ pixels }: Picture): Histogram {
    const { table, colours, counts, colourOfPixel } = this;
    table.fill(-1);
    counts.fill(0);
    let distinct = 0;
    for (let pixel = 0; pixel < CELL_COUNT; pixel++) {
      const colour = (pixels[pixel * 4] << 16) | (pixels[pixel * 4 + 1] << 8) | pixels[pixel * 4 + 2];
      let slot = Math.imul(colour, 0x9e3779b1) >>> (32 - HASH_BITS);
      while (table[slot] >= 0 && colours[table[slot]] !== colour) slot = (slot + 1) & (table.length - 1);
      if (table[slot] < 0) {
        table[slot] = distinct;
        colours[distinct++] = colour;
      }
      counts[table[slot]]++;
      colourOfPixel[pixel] = table[slot];
    }
    return { colours: colours.subarray(0, distinct), counts };
  }
}
