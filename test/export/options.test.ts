import { describe, expect, test, vi } from 'vitest';
import { estimateExport, exportBlob, exportChunks } from '../../dist/export.js';
import { compile } from '../../src';
import { h264Level } from '../../src/export/video/h264-level';
import { describeBytes, describeDuration } from '../../src/export/words';
import { sha256 } from '../support/conformance';
import { decodeApng, decodeGif, decodePng, expectedHash, wordsOf } from './decoders';
import { delays, exported, hashes } from './exported';

describe('a size', () => {
  /** Red is x and green is y, and blue tells a cell from the border. */
  async function pixelsAt(size, layout) {
    const { width, height, data } = decodePng(await exported('XYN255', { size, layout }));
    expect([width, height]).toEqual(size);
    return (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
  }

  test('that fits has black beside the canvas', async () => {
    const at = await pixelsAt([640, 360], 'fit');
    expect([at(139, 0), at(140, 0), at(499, 359), at(500, 359)]).toEqual([
      [0, 0, 0],
      [0, 255, 255],
      [255, 0, 255],
      [0, 0, 0],
    ]);
  });

  test('that is filled keeps the middle', async () => {
    const at = await pixelsAt([256, 512], 'fill');
    expect([at(0, 0), at(255, 511)]).toEqual([
      [64, 255, 255],
      [191, 0, 255],
    ]);
  });

  test('that is tiled mirrors the canvas about the centre', async () => {
    const at = await pixelsAt([640, 360], 'tile');
    const cells = [at(320, 179), at(319, 180), at(330, 169), at(309, 190), at(576, 179), at(639, 0)];
    expect(cells.map(([x, y]) => [x, y])).toEqual([
      [0, 0],
      [0, 0],
      [10, 10],
      [10, 10],
      [255, 0],
      [192, 179],
    ]);
  });

  test('that is a whole scale is that scale', async () => {
    expect(sha256(await exported('XY^', { size: 512, layout: 'fill' }))).toBe(
      sha256(await exported('XY^', { scale: 2 })),
    );
  });

  test.each([360, 100])('of %i gives stripes of one cell equal weight', async (size) => {
    const words = wordsOf(await exported('XN1&N255*', { size, format: 'rgba' })).subarray(0, size);
    const blues = Array.from(words, (word) => (word >> 16) & 255);
    // Each quarter covers 32 pairs of stripes.
    for (const quarter of [0, 1, 2, 3]) {
      const total = blues.slice((quarter * size) / 4, ((quarter + 1) * size) / 4).reduce((a, b) => a + b);
      expect(total / (size / 4)).toBeCloseTo(127.5, 0);
    }
    expect(new Set(blues).size).toBeGreaterThan(2);
  });

  test("gives a GIF only the cells' own colours", async () => {
    const { width, height, frames } = decodeGif(await exported('XN1&N255*', { size: [640, 360], format: 'gif' }));
    expect([width, height, new Set(wordsOf(frames[0].data)).size]).toEqual([640, 360, 2]);
  });

  test('is the same in an APNG as in raw frames', async () => {
    const options = { size: [300, 200], layout: 'fill', frames: [3, 4] };
    const { frames } = decodeApng(await exported('XT^YXY&', { ...options, format: 'apng' }));
    const raw = await exported('XT^YXY&', { ...options, format: 'rgba' });
    expect(sha256(Buffer.concat(frames.map(({ data }) => data)))).toBe(sha256(raw));
  });
});

describe('pace', () => {
  test('a step keeps the whole length, and a speed divides it', async () => {
    const source = 'TN10*N10+F T';
    const apng = decodeApng(await exported(source, { format: 'apng', frames: [1, 7], step: 3, speed: 2 }));
    expect(hashes(apng)).toEqual([1, 4, 7].map((t) => expectedHash(source, t)));
    expect(delays(apng)).toEqual([45, 90, 40]);
  });

  test.each([
    [
      'NF T',
      { format: 'gif' },
      /at least 20 ms, so this takes 240 ms instead of 200 ms. A frame step of 2 keeps the pace/,
    ],
    ['T', { format: 'gif', speed: 16 }, /240 ms instead of 75 ms. A frame step of 4 /],
    ['N10F T', { format: 'apng' }, /10 ms or less as 100 ms. A frame step of 2 /],
  ])('%s with %j is too fast for the format', async (source, options, message) => {
    expect((await exported(source, { frames: [0, 11], ...options })).warnings).toEqual([
      expect.stringMatching(message),
    ]);
  });

  test.each([
    ['N20F T', { format: 'gif' }],
    ['NF T', { format: 'gif', step: 2 }],
    ['NF T', { format: 'apng' }],
  ])('%s with %j brings no warning', async (source, options) => {
    expect((await exported(source, { frames: [0, 4], ...options })).warnings).toEqual([]);
  });
});

describe('an option with no effect', () => {
  test.each([
    [{ type: 'gif' }, 'There is no export option "type", so it was ignored. Did you mean "format"?'],
    [{ Format: 'gif' }, 'Did you mean "format"?'],
    [{ frame: 3 }, 'Did you mean "t"?'],
    [{ max_size: 3 }, 'Did you mean "maxSize"?'],
    [{ quality: 0.9 }, 'The options are format, scale,'],
    [{ dither: true }, 'Only a GIF is dithered.'],
    [{ colours: 8 }, 'Only a GIF has its colours limited.'],
    [{ speed: 2 }, 'PNG holds no timing'],
  ])('%j still gives a PNG, with a warning', async (options, message) => {
    const file = await exported('X', options);
    expect([decodePng(file).width, file.warnings]).toEqual([256, [expect.stringContaining(message)]]);
  });

  test('is reported on the console by default', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    await exportBlob(compile('X'), { type: 'gif' });
    for await (const _ of exportChunks(compile('X'), { fps: 30 }));
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/^fxyt: .*"type"/)], [expect.stringMatching(/"fps"/)]]);
    warn.mockRestore();
  });
});

describe('a size limit', () => {
  const NOISY = 'XY*T+N256% XT*N256% Y';
  const gif = { format: 'gif', frames: [0, 3], scale: 2 };

  test('changes nothing if the file just fits', async () => {
    const plain = await exported(NOISY, gif);
    const limited = await exported(NOISY, { ...gif, maxSize: plain.length });
    expect([sha256(limited), limited.warnings]).toEqual([sha256(plain), []]);
  });

  test.each([
    [{ scale: 1 }, /it gives up scale \(512×512 to 256×256\)\.$/],
    [{ scale: 1, step: 2 }, /scale \(512×512 to 256×256\) and frames \(4 to 2, at the same pace\)\.$/],
    [{ scale: 1, step: 2, colours: 64 }, /, frames .* and colours \(256 to 64\)\.$/],
  ])('gives up no more than %j, and says so', async (enough, message) => {
    const wanted = await exported(NOISY, { ...gif, ...enough });
    const limited = await exported(NOISY, { ...gif, maxSize: wanted.length });
    expect([sha256(limited), limited.warnings]).toEqual([sha256(wanted), [expect.stringMatching(message)]]);
  });

  test('keeps the shape of a size', async () => {
    const options = { size: [640, 360], layout: 'fill' };
    const maxSize = (await exported(NOISY, options)).length * 0.8;
    const file = await exported(NOISY, { ...options, maxSize });
    const { width, height } = decodePng(file);
    expect([file.length <= maxSize, width < 640, width / height]).toEqual([true, true, expect.closeTo(16 / 9, 1)]);
  });

  test.each([
    [
      { ...gif, maxSize: 2000 },
      /^It cannot fit in 2 kB: it takes [\d.]+ kB even after giving up scale .* shorter range/,
    ],
    [{ maxSize: 100 }, /^It cannot fit in 100 bytes: it takes [\d.]+ kB\.$/],
  ])('of %j is refused', async (options, message) => {
    await expect(exported(NOISY, options)).rejects.toThrow(message);
  });
});

test.each(['gif', 'apng'])('the estimate of a %s is near the truth', async (format) => {
  const [source, options] = ['N40F XT+Y*N64/N256%', { format, frames: [0, 39], speed: 2 }];
  const estimate = await estimateExport(compile(source), options);
  expect(estimate).toMatchObject({ duration: 800, frames: 40, width: 256, height: 256, warnings: [] });
  expect(Math.abs(estimate.bytes / (await exported(source, options)).length - 1)).toBeLessThan(0.15);
});

test.each([
  [{ size: [1920] }, /\[width, height\]/],
  [{ size: [8, 100] }, /width must be a whole number from 16 to 8192, not 8/],
  [{ size: 512, scale: 2 }, /not both/],
  [{ size: [101, 100], format: 'video' }, /even width and height, not 101×100/],
  [{ layout: 'stretch' }, /Unknown layout "stretch"; use fit, fill, tile/],
  [{ look: 'sepia' }, /Unknown look "sepia"/],
  [{ step: 0 }, /frame step/],
  [{ speed: 0 }, /speed must be/],
  [{ speed: Number.NaN }, /not NaN/],
  [{ colours: 1 }, /from 2 to 256/],
  [{ maxSize: '10MB' }, /number of bytes/],
])('%j is refused at once', (options, message) => {
  expect(() => exportChunks(compile('T'), options)).toThrow(message);
});

test('a look is refused where there is no GPU', async () => {
  await expect(exported('X', { look: 'glow' })).rejects.toThrow(/^The glow look cannot be drawn, because/);
});

test.each([
  [256, 256, 10, 31],
  [1024, 1024, 60, 41],
  [1920, 1080, 30, 41],
  [1920, 1080, 60, 42],
  [3840, 2160, 60, 52],
  [4096, 4096, 1000, 62],
])('%i×%i at %i frames a second is H.264 level %i', (width, height, rate, level) => {
  expect(h264Level({ width, height }, rate)).toBe(level);
});

test('sizes and lengths read well', () => {
  expect([842, 8949, 999_700, 91e6].map(describeBytes)).toEqual(['842 bytes', '8.95 kB', '1 MB', '91 MB']);
  expect([80, 25_600, 59_990, 256_000].map(describeDuration)).toEqual(['80 ms', '25.6 s', '1 min', '4 min 16 s']);
});
