import type { Bytes, Picture } from '../../export/picture';

const PIXELS_PER_LINE = 5;
const PIXELS_PER_CHUNK = PIXELS_PER_LINE * 16_384;
const [TAB, LINE_FEED] = [9, 10];

/** "000 " to "255 ", each as one big-endian word. */
const DECIMALS = Int32Array.from({ length: 256 }, (_, value) => {
  const text = new TextEncoder().encode(`${String(value).padStart(3, '0')} `);
  return new DataView(text.buffer).getInt32(0);
});

/** The text PPM (P3) that the original writes, byte for byte. */
export function* encodeTextPpm({ width, height, pixels }: Picture): Generator<Bytes> {
  yield new TextEncoder().encode(`P3\n${width} ${height}\n255`);
  for (let first = 0; first < width * height; first += PIXELS_PER_CHUNK) {
    yield writeLines(pixels.subarray(first * 4, (first + PIXELS_PER_CHUNK) * 4));
  }
}

function writeLines(pixels: Uint8ClampedArray): Bytes {
  const count = pixels.length / 4;
  const text = new Uint8Array(count * '000 000 000\t\t'.length + Math.ceil(count / PIXELS_PER_LINE));
  const view = new DataView(text.buffer);
  for (let pixel = 0, to = 0; pixel < count; pixel++) {
    if (pixel % PIXELS_PER_LINE === 0) text[to++] = LINE_FEED;
    for (let channel = 0; channel < 3; channel++, to += 4) view.setInt32(to, DECIMALS[pixels[pixel * 4 + channel]]);
    text[to - 1] = TAB;
    text[to++] = TAB;
  }
  return text;
}
