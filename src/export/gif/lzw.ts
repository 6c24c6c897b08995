import { type Grid, sum } from '../grid';
import type { Bytes } from '../picture';

const MAX_CODE_BITS = 12;
const CODE_COUNT = 2 ** MAX_CODE_BITS;

/** GIF's LZW. It keeps its tables between frames, which spares the collector megabytes each time. */
export class LzwEncoder {
  /** The code of each string, found by its last pixel and then by the code of the rest; or 0. */
  private readonly codes = new Uint16Array(256 * CODE_COUNT);
  /** Where each code stands in `codes`, so that only those places need clearing. */
  private readonly places = new Int32Array(CODE_COUNT);
  /** For each index, the longest string of it alone: its code and its length. */
  private readonly runCodes = new Uint16Array(256);
  private readonly runLengths = new Uint16Array(256);
  private output = new Uint8Array(0);

  private length = 0;
  private pending = 0;
  private pendingBits = 0;
  private depth = 0;
  private codeBits = 0;
  private nextCode = 0;
  /** The code of the pixels that have been read and not yet written. */
  private string = 0;

  /** The codes for all the pixels of these cells, which are indices of `depth` bits. They last until the next call. */
  encode(indices: Uint8Array, { columns, rows }: Grid, depth: number): Bytes {
    const room = sum(columns) * sum(rows) * 1.51 + 16;
    if (this.output.length < room) this.output = new Uint8Array(Math.ceil(room));
    this.length = this.pending = this.pendingBits = 0;
    this.depth = depth;
    this.codeBits = depth + 1;
    this.restart();
    this.string = -1;

    const runIndices = new Uint8Array(columns.length);
    const runPixels = new Int32Array(columns.length);
    for (let row = 0; row < rows.length; row++) {
      const runs = findRuns(indices.subarray(row * columns.length), columns, runIndices, runPixels);
      for (let copy = 0; copy < rows[row]; copy++) this.encodeRuns(runIndices, runPixels, runs);
    }
    this.write(this.string);
    // A decoder adds a code on reading the last, and may widen for it.
    if (this.nextCode === 1 << this.codeBits && this.codeBits < MAX_CODE_BITS) this.codeBits++;
    this.write((1 << depth) + 1);
    if (this.pendingBits > 0) this.output[this.length++] = this.pending;
    this.forget();
    return this.output.subarray(0, this.length);
  }

  private encodeRuns(runIndices: Uint8Array, runPixels: Int32Array, runs: number): void {
    const { codes, runCodes, runLengths } = this;
    let string = this.string;
    for (let run = 0; run < runs; run++) {
      const index = runIndices[run];
      const base = index << MAX_CODE_BITS;
      let left = runPixels[run];
      if (string < 0) {
        string = index;
        left--;
      }
      while (left > 0) {
        const longer = codes[base | string];
        if (longer !== 0) {
          string = longer;
          left--;
          continue;
        }
        this.write(string);
        this.learn(string, index);
        // A new string starts here, and can leap over as much of the run as has been seen before.
        const leaps = left >= runLengths[index];
        string = leaps ? runCodes[index] : index;
        left -= leaps ? runLengths[index] : 1;
      }
    }
    this.string = string;
  }

  private learn(string: number, index: number): void {
    const code = this.nextCode;
    if (code === CODE_COUNT) {
      this.restart();
      return;
    }
    if (code === 1 << this.codeBits) this.codeBits++;
    const place = (index << MAX_CODE_BITS) | string;
    this.codes[place] = code;
    this.places[code] = place;
    this.nextCode++;
    if (string === this.runCodes[index]) {
      this.runCodes[index] = code;
      this.runLengths[index]++;
    }
  }

  /** Writes the clear code, and starts again with strings of one pixel. */
  private restart(): void {
    this.write(1 << this.depth);
    this.forget();
    this.codeBits = this.depth + 1;
    this.nextCode = (1 << this.depth) + 2;
    for (let index = 0; index < 256; index++) this.runCodes[index] = index;
    this.runLengths.fill(1);
  }

  private forget(): void {
    const { codes, places, nextCode } = this;
    for (let code = 0; code < nextCode; code++) codes[places[code]] = 0;
    this.nextCode = 0;
  }

  private write(code: number): void {
    const { output, length } = this;
    const pending = this.pending | (code << this.pendingBits);
    const bits = this.pendingBits + this.codeBits;
    // Both bytes are stored, whether or not they are full, since a branch here would be mispredicted.
    output[length] = pending;
    output[length + 1] = pending >> 8;
    this.length = length + (bits >> 3);
    this.pending = pending >> (bits & ~7);
    this.pendingBits = bits & 7;
  }
}

/** Tells a row of cells as runs of equal pixels, and returns how many they are. */
function findRuns(cells: Uint8Array, columns: readonly number[], indices: Uint8Array, pixels: Int32Array): number {
  let runs = 0;
  for (let column = 0; column < columns.length; column++) {
    if (runs > 0 && indices[runs - 1] === cells[column]) {
      pixels[runs - 1] += columns[column];
    } else {
      indices[runs] = cells[column];
      pixels[runs++] = columns[column];
    }
  }
  return runs;
}
