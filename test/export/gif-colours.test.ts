import { expect, test } from 'vitest';
import { compile, renderFrame } from '../../src';
import { GALLERY } from '../../src/gallery';
import { sha256 } from '../support/conformance';
import { IN_SWEEP } from '../support/sampling';
import { colourError, decodeGif, expectedHash, expectedPixels, wordsOf } from './decoders';
import { exported, piece } from './exported';

/** The program's frames beside the file's, with merged ones parted again. */
async function compare(source, options) {
  const timed = `${source}\nN100F`;
  const {
    frames: [first, last],
    step = 1,
  } = options;
  const gif = decodeGif(await exported(timed, { format: 'gif', ...options }));
  const shown = gif.frames.flatMap(({ data, delay }) => new Array(Math.ceil(delay / 100 / step)).fill(data));
  expect(shown).toHaveLength(Math.ceil((last - first + 1) / step));
  const program = compile(timed);
  return shown.map((data, index) => ({ shown: data, wanted: renderFrame(program, first + index * step).pixels }));
}

/** Cells that hold still in the program and change in the file, with the turn of the loop counted. */
function flickers(frames) {
  let [still, flickering] = [0, 0];
  for (const [index, frame] of frames.entries()) {
    const before = frames.at(index - 1);
    const [a, b, c, d] = [before.wanted, frame.wanted, before.shown, frame.shown].map(wordsOf);
    for (let cell = 0; cell < a.length; cell++) {
      if (a[cell] !== b[cell]) continue;
      still++;
      if (c[cell] !== d[cell]) flickering++;
    }
  }
  return { still, flickering };
}

test.each([
  ['Outrun', piece('outrun'), {}],
  ['Outrun, dithered', piece('outrun'), { dither: true }],
  ['Outrun in 32 colours', piece('outrun'), { colours: 32 }],
  ['a still half beside one whose colours drift', 'X Y XN128< TN30*N256% *', {}],
  ['a half that blinks beside one whose colours drift', 'X Y XN128< TN30*N256%* XN127> TN3%!N200** +', {}],
  ['few colours, and then many', 'XN64> Y* TN2> * X N', {}],
])('in %s, no still cell flickers', async (_, source, options) => {
  const { still, flickering } = flickers(await compare(source, { frames: [0, 6], ...options }));
  expect(still).toBeGreaterThan(50_000);
  expect(flickering).toBe(0);
});

test.each(GALLERY.filter(({ id }) => IN_SWEEP !== (id === 'fan')))(
  '$id keeps close to its colours',
  async ({ source }) => {
    const frames = await compare(source, { frames: [0, 255], step: 32 });
    expect(flickers(frames).flickering).toBe(0);
    // A grid of 6 by 7 by 6 colours errs by about 14.
    expect(Math.max(...frames.map(({ shown, wanted }) => colourError(shown, wanted)))).toBeLessThan(8);
  },
);

test('a small thing in a new colour is not lost to an old palette', async () => {
  const frames = await compare('XN2/ YN2/ XN77=YN99=*T*N255*', { frames: [0, 1] });
  expect(frames[1].shown[((255 - 99) * 256 + 77) * 4 + 2]).toBe(255);
});

test('a frame of few colours is exact after one of many', async () => {
  const source = 'XT!* YT!* XY^N7%N9*N1+T*';
  const { frames } = decodeGif(await exported(source, { format: 'gif', frames: [0, 1] }));
  expect(sha256(frames[1].data)).toBe(expectedHash(source, 1));
});

test.each([2, 16, 128])('a still can be held to %i colours', async (colours) => {
  const [{ data }] = decodeGif(await exported('XYN', { format: 'gif', colours })).frames;
  expect(new Set(wordsOf(data)).size).toBe(colours);
});

/** The mean of each 4×4 block, as the eye sees it, but for the rim: no mix reaches past the palette's own colours. */
function blurred(rgba) {
  const means = new Float32Array(64 * 64 * 4);
  for (let at = 0; at < rgba.length; at++) means[((at >> 12) * 64 + ((at >> 4) & 63)) * 4 + (at & 3)] += rgba[at] / 16;
  const isInside = (place) => place >= 2 && place < 62;
  return means.filter((_, at) => isInside(at >> 8) && isInside((at >> 2) & 63));
}

test('a dither hides the bands of a gradient', async () => {
  const errorWith = async (dither) => {
    const [{ data }] = decodeGif(await exported('XYN', { format: 'gif', dither })).frames;
    return colourError(blurred(data), blurred(expectedPixels('XYN')));
  };
  expect(await errorWith(true)).toBeLessThan((await errorWith(false)) / 2);
});

test('a dither leaves an exact GIF exact', async () => {
  const [{ data }] = decodeGif(await exported('XY^', { format: 'gif', dither: true })).frames;
  expect(sha256(data)).toBe(expectedHash('XY^'));
});
