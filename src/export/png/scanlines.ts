import type { Bytes, Picture } from '../picture';

const UP = 2;
const PAETH = 4;

/**
 * RGB scanlines, each led by its filter type. The filters turn every copy that scaling makes into zeros,
 * so only the first pixel of each cell is written.
 */
export function filterScanlines({ width, height, pixels }: Picture, scale: number): Bytes {
  const stride = 1 + width * scale * 3;
  const lines = new Uint8Array(stride * height * scale);
  const rowBytes = width * 4;
  for (let row = 0; row < height; row++) {
    const start = row * scale * stride;
    lines[start] = PAETH;
    for (let copy = 1; copy < scale; copy++) lines[start + copy * stride] = UP;
    for (let channel = 0; channel < 3; channel++) {
      let left = 0;
      let aboveLeft = 0;
      let from = row * rowBytes + channel;
      for (let to = start + 1 + channel; to < start + stride; to += scale * 3, from += 4) {
        const above = row === 0 ? 0 : pixels[from - rowBytes];
        lines[to] = pixels[from] - predict(left, above, aboveLeft);
        left = pixels[from];
        aboveLeft = above;
      }
    }
  }
  return lines;
}

/** Paeth's predictor: the neighbour nearest to `left + above - aboveLeft`. */
function predict(left: number, above: number, aboveLeft: number): number {
  const toLeft = Math.abs(above - aboveLeft);
  const toAbove = Math.abs(left - aboveLeft);
  const toAboveLeft = Math.abs(left + above - 2 * aboveLeft);
  if (toLeft <= toAbove && toLeft <= toAboveLeft) return left;
  return toAbove <= toAboveLeft ? above : aboveLeft;
}
