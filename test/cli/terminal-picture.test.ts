import { expect, test } from 'vitest';
import { drawPicture } from '../../src/cli/terminal-picture';

const greys = (width, values) => ({
  width,
  height: values.length / width,
  pixels: Uint8ClampedArray.from(values.flatMap((value) => [value, value, value, 255])),
});

test('each character shows two pixels, averaged to fit the screen', () => {
  const picture = greys(2, [0, 10, 20, 30, 100, 100, 200, 200]);
  expect(drawPicture(picture, { columns: 80, rows: 1, trueColour: true })).toEqual([
    '\x1b[38;2;15;15;15;48;2;150;150;150m▀\x1b[0m',
  ]);
});

test('without true colour, the nearest of the 256 stands in', () => {
  expect(drawPicture(greys(3, [47, 48, 255]), { columns: 80, rows: 24, trueColour: false })).toEqual([
    '\x1b[38;5;16m▀\x1b[38;5;59m▀\x1b[38;5;231m▀\x1b[0m',
  ]);
});
