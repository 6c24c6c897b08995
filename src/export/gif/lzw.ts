import { type Grid, sum } from '../grid';
import type { Bytes } from '../picture';

const MAX_CODE_BITS = 12;
const CODE_COUNT = 2 ** MAX_CODE_BITS;
const HASH_BITS = 14;

/** GIF's LZW. It keeps its buffers between frames. */
export class LzwEncoder {
  /** A hash table of strings. Each entry is a last pixel, the code of the rest, and in 12 bits its own code. */
  private readonly table = new Int32Array(2 ** HASH_BITS);
  /** For each code, that of its string with the last pixel repeated, or 0. At a scale, most pixels need only this. */
  private readonly repeated = new Uint16Array(CODE_COUNT);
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
  private lastPixel = 0;

  /** The codes for all the pixels of these cells, which are indices of `depth` bits. They last until the next call. */
  encode(indices: Uint8Array, { columns, rows }: Grid, depth: number): Bytes {
    const room = sum(columns) * sum(rows) * 1.51 + 16;
    if (this.output.length < room) this.output = new Uint8Array(Math.ceil(room));
    this.length = this.pending = this.pendingBits = 0;
    this.depth = depth;
    this.codeBits = depth + 1;
    this.restart();
    this.string = this.lastPixel = indices[0];

    const runIndices = new Uint8Array(columns.length);
    const runPixels = new Int32Array(columns.length);
    for (let row = 0; row < rows.length; row++) {
      const runs = findRuns(indices.subarray(row * columns.length), columns, runIndices, runPixels);
      for (let copy = 0; copy < rows[row]; copy++) {
        // The very first pixel is in `string` already.
        const taken = Number(row === 0 && copy === 0);
        runPixels[0] -= taken;
        this.encodeRuns(runIndices, runPixels, runs);
        runPixels[0] += taken;
      }
    }
    this.write(this.string);
    // A decoder adds a code on reading the last, and may widen for it.
    if (this.nextCode === 1 << this.codeBits && this.codeBits < MAX_CODE_BITS) this.codeBits++;
    this.write((1 << depth) + 1);
    if (this.pendingBits > 0) this.output[this.length++] = this.pending;
    return this.output.subarray(0, this.length);
  }

  private encodeRuns(runIndices: Uint8Array, runPixels: Int32Array, runs: number): void {
    const { table, repeated, runCodes, runLengths } = this;
    let { string, lastPixel } = this;
    for (let run = 0; run < runs; run++) {
      const index = runIndices[run];
      let left = runPixels[run];
      if (index !== lastPixel) {
        const key = (index << MAX_CODE_BITS) | string;
        let slot = Math.imul(key, 0x9e3779b1) >>> (32 - HASH_BITS);
        while (table[slot] !== 0 && table[slot] >>> MAX_CODE_BITS !== key) slot = (slot + 1) & (table.length - 1);
        if (table[slot] !== 0) {
          string = table[slot] & (CODE_COUNT - 1);
          left--;
        } else {
          const code = this.end(string);
          if (code !== 0) table[slot] = (key << MAX_CODE_BITS) | code;
          // A new string can leap over as much of the run as has been seen before.
          const leaps = left >= runLengths[index];
          string = leaps ? runCodes[index] : index;
          left -= leaps ? runLengths[index] : 1;
        }
        lastPixel = index;
      }
      while (left > 0) {
        const longer = repeated[string];
        if (longer !== 0) {
          string = longer;
          left--;
          continue;
        }
        this.endInRun(string, index);
        const leaps = left >= runLengths[index];
        string = leaps ? runCodes[index] : index;
        left -= leaps ? runLengths[index] : 1;
      }
    }
    this.string = string;
    this.lastPixel = lastPixel;
  }

  /** Writes a string, and returns a code for it and the pixel after it; or 0 if the codes ran out and start again. */
  private end(string: number): number {
    this.write(string);
    if (this.nextCode === CODE_COUNT) {
      this.restart();
      return 0;
    }
    if (this.nextCode === 1 << this.codeBits) this.codeBits++;
    return this.nextCode++;
  }

  private endInRun(string: number, index: number): void {
    const code = this.end(string);
    this.repeated[string] = code;
    if (code === 0 || string !== this.runCodes[index]) return;
    this.runCodes[index] = code;
    this.runLengths[index]++;
  }

  /** Writes the clear code, and starts again with strings of one pixel. */
  private restart(): void {
    this.write(1 << this.depth);
    this.table.fill(0);
    this.repeated.fill(0);
    this.codeBits = this.depth + 1;
    this.nextCode = (1 << this.depth) + 2;
    for (let index = 0; index < 256; index++) this.runCodes[index] = index;
    this.runLengths.fill(1);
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
