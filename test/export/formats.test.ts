import { describe, expect, test } from 'vitest';
import { compile } from '../../src';
import { exportBlob, exportChunks, probeVideo, StopError } from '../../src/export';
import { sha256 } from '../support/conformance';
import { colourError, decodeApng, decodeGif, decodePng, expectedHash, expectedPixels, withoutAlpha } from './decoders';
import { delays, exported, hashes } from './exported';

const COLOURFUL = 'XT+N256% Y XY^';

describe.each([1, 3])('at scale %i', (scale) => {
  const side = 256 * scale;

  test('PNG is exact', async () => {
    const { width, height, data } = decodePng(await exported(COLOURFUL, { t: 9, scale }));
    expect([width, height, sha256(data)]).toEqual([side, side, expectedHash(COLOURFUL, 9, scale)]);
  });

  test('APNG is exact, and repeats', async () => {
    const apng = decodeApng(await exported(COLOURFUL, { format: 'apng', frames: [5, 7], scale }));
    expect(apng).toMatchObject({ width: side, height: side, declared: 3, plays: 0, sequence: [0, 1, 2, 3, 4] });
    expect(hashes(apng)).toEqual([5, 6, 7].map((t) => expectedHash(COLOURFUL, t, scale)));
  });

  test.each([
    ['one colour', 'T'],
    ['two colours', 'XY+T+N2%'],
    ['one pixel that differs by one step', 'N255N255 XT-Y|!N254+'],
    ['five colours', 'XY*T+N5%'],
    ['256 colours that differ by one step', 'XY^T^'],
  ])('GIF is exact with %s', async (_, source) => {
    const gif = decodeGif(await exported(source, { format: 'gif', frames: [1, 3], scale }));
    expect(gif).toMatchObject({ width: side, height: side, plays: 0 });
    expect(hashes(gif)).toEqual([1, 2, 3].map((t) => expectedHash(source, t, scale)));
  });

  test('PPM is exact', async () => {
    const rgb = withoutAlpha(expectedPixels(COLOURFUL, 2, scale));
    const expected = Buffer.concat([Buffer.from(`P6\n${side} ${side}\n255\n`), rgb]);
    expect(sha256(await exported(COLOURFUL, { format: 'ppm', t: 2, scale }))).toBe(sha256(expected));
  });

  test('raw frames are exact', async () => {
    const expected = Buffer.concat([254, 255].map((t) => expectedPixels(COLOURFUL, t, scale)));
    expect(sha256(await exported(COLOURFUL, { format: 'rgba', frames: [254, 255], scale }))).toBe(sha256(expected));
  });
});

test('GIF quantises a frame of 65,536 colours closely', async () => {
  const [frame] = decodeGif(await exported('XYN', { format: 'gif' })).frames;
  // A 16 by 16 grid of colours, the plain answer, errs by 3.76.
  expect(colourError(frame.data, expectedPixels('XYN'))).toBeLessThan(3.9);
});

test('GIF keeps the fine steps of a dim frame with just too many colours', async () => {
  const source = 'XN15/ YN15/ N';
  const [frame] = decodeGif(await exported(source, { format: 'gif' })).frames;
  const expected = expectedPixels(source);
  expect(new Set(new Uint32Array(expected.buffer)).size).toBe(18 * 18);
  expect(frame.data.reduce((worst, value, index) => Math.max(worst, Math.abs(value - expected[index])), 0)).toBe(1);
});

describe('delays', () => {
  test.each([
    [0, 1000 / 60],
    [1, 1],
    [65535, 65535],
    [70_125, 70_125],
    [3_600_000, 3_600_000],
    [2147483647, 65_535_000],
  ])('APNG writes interval %i as %d ms', async (interval, delay) => {
    expect(delays(decodeApng(await exported(`N${interval}F`, { format: 'apng' })))).toEqual([delay]);
  });

  test('each APNG frame has its own', async () => {
    const apng = decodeApng(await exported('TN7*F T', { format: 'apng', frames: [3, 5] }));
    expect(delays(apng)).toEqual([21, 28, 35]);
  });

  test.each([
    ['N33F', [30, 40, 30, 30]],
    ['NF', [20, 20, 20, 20]],
    ['TN2%N99*N1+F', [20, 100, 20, 100]],
    ['N2147483647F', [655_350, 655_350, 655_350, 655_350]],
  ])('GIF writes %s as %j', async (source, expected) => {
    expect(delays(decodeGif(await exported(`${source} T`, { format: 'gif', frames: [0, 3] })))).toEqual(expected);
  });
});

describe('a run', () => {
  test('takes every frame of an animation, and one of a still', async () => {
    expect((await exportBlob(compile('T'), { format: 'rgba' })).size).toBe(256 * 256 * 256 * 4);
    expect((await exportBlob(compile('X'), { format: 'rgba' })).size).toBe(256 * 256 * 4);
  });

  test.each(['png', 'apng', 'gif'])('names the media type of %s', async (format) => {
    expect((await exportBlob(compile('X'), { format })).type).toBe(`image/${format}`);
  });

  test('reports progress', async () => {
    const calls = [];
    await exported('T', { format: 'gif', frames: [4, 6], onProgress: (...call) => calls.push(call.join('/')) });
    expect(calls).toEqual(['1/3', '2/3', '3/3']);
  });

  test.each(['apng', 'gif', 'rgba'])('of %s renders only a few frames ahead of its reader', async (format) => {
    let rendered = 0;
    const chunks = exportChunks(compile('T'), { format, onProgress: () => rendered++ })[Symbol.asyncIterator]();
    await chunks.next();
    await chunks.next();
    await chunks.return();
    expect(rendered).toBeLessThan(6);
  });

  test('is cancelled by an event', async () => {
    const controller = new AbortController();
    const onProgress = () => setTimeout(() => controller.abort());
    const run = exported(COLOURFUL, { format: 'gif', scale: 2, onProgress, signal: controller.signal });
    await expect(run).rejects.toMatchObject({ name: 'AbortError' });
  });

  test.each([
    ['N1N2T-/P', /t = 2: "\/" at line 1, column 7 divides 1 by zero/, 'error'],
    ['TN2=[W]', /t = 2: "W" at line 1, column 6 halted/, 'halt'],
  ])('of %s stops with its message', async (source, message, kind) => {
    const error = await exportBlob(compile(source), { format: 'apng' }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(StopError);
    expect(error).toMatchObject({ message: expect.stringMatching(message), outcome: { kind, t: 2 } });
  });

  test('offers other formats where there is no video encoder', async () => {
    expect(await probeVideo()).toBeUndefined();
    await expect(exported('T', { format: 'video' })).rejects.toThrow(/no video encoder.*APNG or a GIF/);
  });

  test.each([
    [{ format: 'jpeg' }, /Unknown format "jpeg"/],
    [{ scale: 0 }, /from 1 to 16, not 0/],
    [{ scale: 1.5 }, /whole number/],
    [{ scale: 17 }, /not 17/],
    [{ t: 256 }, /256/],
    [{ format: 'gif', frames: [9, 3] }, /comes after/],
    [{ format: 'gif', frames: [0, 1e9] }, /1000000000/],
    [{ format: 'gif', frames: 5 }, /\[first, last\]/],
    [{ format: 'gif', frames: [0, 1], t: 0 }, /not both/],
    [{ frames: [0, 1] }, /PNG holds one frame/],
    ['gif', /Expected options/],
  ])('refuses %j at once', (options, message) => {
    expect(() => exportChunks(compile('T'), options)).toThrow(message);
  });
});
