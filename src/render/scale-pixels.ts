import { SIZE } from '../language/limits';
import type { Frame } from './frame';

/** Two bytes of a pixel, with room above each for a share of up to 256. */
const LANES = 0x00ff00ff;
const HALVES = 0x00800080;

/** The cells that each pixel covers along one axis. */
interface Spans {
  readonly firsts: Int32Array;
  readonly counts: Int32Array;
  /** Each cell's share of its pixel in 256ths, pixel after pixel. */
  readonly shares: Int32Array;
}

/** What scaling to one size needs. Allocating it takes as long as the scaling, so the last is kept. */
interface Workspace {
  readonly columns: Spans;
  readonly rows: Spans;
  /** The picture at its new width and its old height. */
  readonly widened: Int32Array;
  readonly image: ImageData;
}

let workspace: Workspace | undefined;

/**
 * The picture at another size, each pixel the mean of the area that it covers: the presentation shader, on the CPU.
 * The next call overwrites the result.
 */
export function scalePixels(pixels: Frame['pixels'], width: number, height: number): ImageData {
  if (width === SIZE && height === SIZE) return new ImageData(pixels, SIZE, SIZE);
  if (workspace?.image.width !== width || workspace.image.height !== height) {
    const image = new ImageData(width, height);
    workspace = { columns: spansOf(width), rows: spansOf(height), widened: new Int32Array(width * SIZE), image };
  }
  const { columns, rows, widened, image } = workspace;
  const cells = new Int32Array(pixels.buffer);
  for (let row = 0; row < SIZE; row++) widenRow(cells, row, columns, widened);
  const scaled = new Int32Array(image.data.buffer);
  for (let y = 0, share = 0; y < height; share += rows.counts[y++]) {
    const shares = rows.shares.subarray(share, share + rows.counts[y]);
    mixRows(widened.subarray(rows.firsts[y] * width), shares, scaled.subarray(y * width, (y + 1) * width));
  }
  return image;
}

function spansOf(length: number): Spans {
  const spans = {
    firsts: new Int32Array(length),
    counts: new Int32Array(length),
    shares: new Int32Array(length + SIZE),
  };
  for (let pixel = 0, share = 0; pixel < length; pixel++) {
    // In units of 1 / length of a cell, a pixel is 256 long, so each overlap is its own share.
    const [near, far] = [pixel * SIZE, (pixel + 1) * SIZE];
    spans.firsts[pixel] = near / length;
    for (let edge = spans.firsts[pixel] * length; edge < far; edge += length, spans.counts[pixel]++) {
      spans.shares[share++] = Math.min(far, edge + length) - Math.max(near, edge);
    }
  }
  return spans;
}

function widenRow(cells: Int32Array, row: number, { firsts, counts, shares }: Spans, widened: Int32Array): void {
  const width = firsts.length;
  for (let x = 0, share = 0; x < width; share += counts[x++]) {
    const first = row * SIZE + firsts[x];
    const count = counts[x];
    if (count === 1) widened[row * width + x] = cells[first];
    else if (count === 2) widened[row * width + x] = mixTwo(cells[first], cells[first + 1], shares[share]);
    else widened[row * width + x] = mix(cells, first, 1, shares, share, count);
  }
}

function mixRows(rows: Int32Array, shares: Int32Array, mixed: Int32Array): void {
  const width = mixed.length;
  const count = shares.length;
  if (count === 1) mixed.set(rows.subarray(0, width));
  else if (count === 2) for (let x = 0; x < width; x++) mixed[x] = mixTwo(rows[x], rows[x + width], shares[0]);
  else for (let x = 0; x < width; x++) mixed[x] = mix(rows, x, width, shares, 0, count);
}

/** The only mix that enlarging needs, and much quicker without a loop. */
function mixTwo(a: number, b: number, share: number): number {
  const even = (Math.imul(a & LANES, share) + Math.imul(b & LANES, 256 - share) + HALVES) | 0;
  const odd = (Math.imul((a >> 8) & LANES, share) + Math.imul((b >> 8) & LANES, 256 - share) + HALVES) | 0;
  return ((even >> 8) & LANES) | (odd & ~LANES);
}

function mix(words: Int32Array, at: number, stride: number, shares: Int32Array, from: number, count: number): number {
  let even = HALVES;
  let odd = HALVES;
  for (let index = 0; index < count; index++) {
    const word = words[at + index * stride];
    const share = shares[from + index];
    even = (even + Math.imul(word & LANES, share)) | 0;
    odd = (odd + Math.imul((word >> 8) & LANES, share)) | 0;
  }
  return ((even >> 8) & LANES) | (odd & ~LANES);
}
