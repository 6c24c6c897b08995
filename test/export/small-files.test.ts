import { describe, expect, test } from 'vitest';
import { compile, renderFrame } from '../../src';
import { delayFraction } from '../../src/export/png/delay';
import { GALLERY } from '../../src/gallery';
import { sha256 } from '../support/conformance';
import { shareOf } from '../support/sampling';
import { decodeApng, decodeGif, decodePng, expectedHash } from './decoders';
import { delays, exported, hashes, piece } from './exported';

const DECODERS = { apng: decodeApng, gif: decodeGif };
const DOT = 'XT-Y|!N255*';

test.each([
  ['two colours', 'XY*N251%D*N241%D*N7/N2%N255*', { depth: 1, colourType: 3 }],
  ['shades of grey', 'XY*N256%DD', { depth: 8, colourType: 0 }],
  ['256 colours', 'XY*N251%D*Y+N256%DN3*N256%DN5*N256%', { depth: 8, colourType: 3 }],
  ['a gradient', 'XYN', { depth: 8, colourType: 2 }],
])('a PNG of %s is stored compactly, and exact', async (_, source, storage) => {
  const file = await exported(source);
  expect({ depth: file[24], colourType: file[25] }).toEqual(storage);
  expect(sha256(decodePng(file).data)).toBe(expectedHash(source));
});

test.each([2, 3, 5, 16, 17])('%i colours survive packing at an odd width', async (colours) => {
  const source = `XY*N251%D*N241%D*N7/N${colours}%`;
  const [png, raw] = await Promise.all(['png', 'rgba'].map((format) => exported(source, { format, size: [259, 256] })));
  expect(sha256(decodePng(png).data)).toBe(sha256(raw));
});

test("Tartan's PNG is no larger than optipng makes it", async () => {
  expect((await exported(piece('tartan'))).length).toBeLessThanOrEqual(1879);
});

test.each(shareOf(GALLERY, 11))('an APNG of $id is exact', async ({ source }) => {
  const program = compile(source);
  const expected = [0, 16, 32].map((t) => sha256(renderFrame(program, t).pixels));
  const apng = decodeApng(await exported(source, { format: 'apng', frames: [0, 47], step: 16 }));
  expect(hashes(apng)).toEqual(expected.filter((hash, index) => hash !== expected[index - 1]));
});

describe.each(['apng', 'gif'])('an animated %s', (format) => {
  const decoded = async (source, options) => DECODERS[format](await exported(source, { format, ...options }));

  test('holds only the rectangle that changed', async () => {
    const animation = await decoded(DOT, { frames: [5, 6], scale: 2 });
    expect(animation.frames[1].box).toEqual({ x: 10, y: 510, width: 4, height: 2 });
    expect(hashes(animation)).toEqual([5, 6].map((t) => expectedHash(DOT, t, 2)));
  });

  test.each([
    ['100 colours', 'XY*XX*N7/+N100%'],
    ['256 colours', 'XY*N251%D*Y+N256%'],
  ])('leaves gaps between changes, over %s', async (_, backdrop) => {
    const source = `${backdrop} XY= T* N63& ^`;
    const [one, six, twelve] = await Promise.all(
      [1, 6, 12].map((last) => exported(source, { format, frames: [1, last] })),
    );
    expect(hashes(DECODERS[format](six))[5]).toBe(expectedHash(source, 6));
    // The changes run along the diagonal, so their rectangle is the whole picture.
    expect((twelve.length - six.length) / 6).toBeLessThan(one.length / 4);
  });

  test('merges equal frames, and keeps their time', async () => {
    const source = 'TN10*N20+F X TN3/ ^';
    const animation = await decoded(source, { frames: [1, 6] });
    expect(delays(animation)).toEqual([30 + 40, 50 + 60 + 70, 80]);
    expect(hashes(animation)).toEqual([1, 3, 6].map((t) => expectedHash(source, t)));
    expect(animation.declared ?? 3).toBe(3);
  });

  test('tells frames apart by a single cell that keeps moving', async () => {
    const source = 'XTN2/N50*-Y|!';
    expect(hashes(await decoded(source, { frames: [0, 6] }))).toEqual([0, 2, 4, 6].map((t) => expectedHash(source, t)));
  });

  test('reports progress over the frames that it merges', async () => {
    const calls = [];
    await decoded('TP', { frames: [0, 2], onProgress: (...call) => calls.push(call.join('/')) });
    expect(calls).toEqual(['1/3', '2/3', '3/3']);
  });

  test('names the first frame that stops, though it looks ahead', async () => {
    const error = await decoded('TN3>[W] T', { frames: [0, 200] }).catch((thrown) => thrown);
    expect(error.outcome).toMatchObject({ kind: 'halt', t: 4 });
  });
});

test.each([
  ['apng', 'N40001F TP', [80_002, 40_001]],
  ['apng', 'NF TP', [50]],
  ['gif', 'N300000F TP', [600_000, 300_000]],
])('%s merges the frames of %s only where the sum is exact', async (format, source, expected) => {
  expect(delays(DECODERS[format](await exported(source, { format, frames: [0, 2] })))).toEqual(expected);
});

test.each([
  [1000 / 60, [1, 60]],
  [100 / 3, [1, 30]],
  [1000 / 60 + 7, [71, 3000]],
  [1 / 64, [1, 64_000]],
  [120_003, [39961, 333]],
])('a delay of %d ms is written as %j', (ms, fraction) => {
  expect(delayFraction(ms)).toEqual(fraction);
});
