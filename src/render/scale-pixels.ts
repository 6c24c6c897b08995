import { SIZE } from '../language/limits';
import type { Frame } from './frame';

/** Two bytes of a pixel, with room above each for a weight of up to 256. */
const LANES = 0x00ff00ff;
const HALVES = 0x00800080;

/** The cells that a pixel covers along one axis, with their shares of it in 256ths. */
interface Span {
  readonly first: number;
  readonly shares: readonly number[];
}

/** The picture at another size, each pixel the mean of the area that it covers: the presentation shader, on the CPU. */
export function scalePixels(pixels: Frame['pixels'], width: number, height: number): ImageData {
  if (width === SIZE && height === SIZE) return new ImageData(pixels, SIZE, SIZE);
  const cells = new Int32Array(pixels.buffer);
  const rows = new Int32Array(width * SIZE);
  const columnSpans = spansOf(width);
  for (let row = 0; row < SIZE; row++) {
    for (let x = 0; x < width; x++) {
      const { first, shares } = columnSpans[x];
      rows[row * width + x] = mix(cells, row * SIZE + first, 1, shares);
    }
  }
  const image = new ImageData(width, height);
  const scaled = new Int32Array(image.data.buffer);
  for (const [y, { first, shares }] of spansOf(height).entries()) {
    if (shares.length === 1) scaled.set(rows.subarray(first * width, (first + 1) * width), y * width);
    else for (let x = 0; x < width; x++) scaled[y * width + x] = mix(rows, first * width + x, width, shares);
  }
  return image;
}

function spansOf(length: number): Span[] {
  return Array.from({ length }, (_, pixel) => {
    // In units of 1 / length of a cell, a pixel is 256 long, so each overlap is its own share.
    const [near, far] = [pixel * SIZE, (pixel + 1) * SIZE];
    const first = Math.floor(near / length);
    const shares: number[] = [];
    for (let edge = first * length; edge < far; edge += length) {
      shares.push(Math.min(far, edge + length) - Math.max(near, edge));
    }
    return { first, shares };
  });
}

function mix(words: Int32Array, start: number, stride: number, shares: readonly number[]): number {
  if (shares.length === 1) return words[start];
  let even = HALVES;
  let odd = HALVES;
  for (let index = 0; index < shares.length; index++) {
    const word = words[start + index * stride];
    even = (even + Math.imul(word & LANES, shares[index])) | 0;
    odd = (odd + Math.imul((word >> 8) & LANES, shares[index])) | 0;
  }
  return ((even >> 8) & LANES) | (odd & ~LANES);
}
