import type { Bytes, Picture } from '../picture';

const SUB = 1;
const UP = 2;

/** RGB scanlines, each led by its filter type. Both filters turn the copies that scaling makes into zeros. */
export function filterScanlines({ width, height, pixels }: Picture, scale: number): Bytes {
  const stride = 1 + width * scale * 3;
  const lines = new Uint8Array(stride * height * scale);
  for (let row = 0, from = 0; row < height; row++) {
    const start = row * scale * stride;
    lines[start] = SUB;
    for (let copy = 1; copy < scale; copy++) lines[start + copy * stride] = UP;
    let [red, green, blue] = [0, 0, 0];
    for (let to = start + 1; to < start + stride; to += scale * 3, from += 4) {
      lines[to] = pixels[from] - red;
      lines[to + 1] = pixels[from + 1] - green;
      lines[to + 2] = pixels[from + 2] - blue;
      red = pixels[from];
      green = pixels[from + 1];
      blue = pixels[from + 2];
    }
  }
  return lines;
}
