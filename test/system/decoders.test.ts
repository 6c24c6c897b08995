import { writeFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openExportPage } from '../browser/export/harness';
import { run, workspace } from '../cli/run';
import { colourError, expectedHash, expectedPixels } from '../export/decoders';
import { sha256 } from '../support/conformance';
import { ffmpegFrames, ffprobe, succeed } from './tools';

const RICH = 'TN20*F XT+N256% Y XY^ ; 波 é';
const FEW_COLOURS = 'TN20*F XY^T^';

describe('ffmpeg', () => {
  test.each([
    ['a.png', RICH],
    ['a.ppm', RICH],
  ])('decodes %s exactly', (name, code) => {
    const space = workspace();
    succeed(space.run(['render', '-e', code, '-o', name, '--t', '9', '--scale', '3']));
    expect(ffprobe(space.path(name))).toMatchObject({ width: 768, height: 768 });
    expect(ffmpegFrames(space.path(name), 768).map(sha256)).toEqual([expectedHash(code, 9, 3)]);
  });

  test.each([
    ['a.apng', RICH],
    ['a.gif', FEW_COLOURS],
  ])('decodes %s exactly, with each delay', (name, code) => {
    const space = workspace();
    succeed(space.run(['render', '-e', code, '-o', name, '--frames', '2-5', '--scale', '2']));
    expect(ffprobe(space.path(name))).toMatchObject({ width: 512, height: 512, durations: [40, 60, 80, 100] });
    expect(ffmpegFrames(space.path(name), 512).map(sha256)).toEqual([2, 3, 4, 5].map((t) => expectedHash(code, t, 2)));
  });
});

describe('ImageMagick', () => {
  const pixelsOf = (path) => succeed(run('convert', [path, '-coalesce', '-depth', '8', 'rgba:-'])).bytes;

  test.each(['a.png', 'a.ppm', 'a.gif'])('decodes %s exactly', (name) => {
    const space = workspace();
    succeed(space.run(['render', '-e', FEW_COLOURS, '-o', name, '--t', '9', '--scale', '2']));
    expect(sha256(pixelsOf(space.path(name)))).toBe(expectedHash(FEW_COLOURS, 9, 2));
  });

  test('finds our quantising as close as its own', () => {
    const { run: fxyt, path } = workspace();
    for (const name of ['a.png', 'a.gif']) succeed(fxyt(['render', '-e', RICH, '-o', name, '--t', '40']));
    succeed(run('convert', [path('a.png'), '+dither', '-colors', '256', path('theirs.gif')]));
    const errorOf = (name) => colourError(pixelsOf(path(name)), expectedPixels(RICH, 40));
    expect(errorOf('a.gif')).toBeLessThanOrEqual(errorOf('theirs.gif'));
  });

  test.each([1, 200])('reads an ASCII program with %i comments, and keeps it through an edit', (comments) => {
    const source = `${'; a comment\n'.repeat(comments)}XY^`;
    const { run: fxyt, path } = workspace();
    succeed(fxyt(['render', '-e', source, '-o', 'a.png']));
    expect(succeed(run('identify', ['-format', '%[fxyt-source-v1]', path('a.png')])).stdout).toBe(source);
    succeed(run('convert', [path('a.png'), '-resize', '50%', path('small.png')]));
    expect(fxyt(['link', 'small.png', '--base', '']).stdout).toBe('#XYx\n');
  });
});

describe("ffmpeg decodes the browser's video", () => {
  let harness: Awaited<ReturnType<typeof openExportPage>>;
  beforeAll(async () => {
    harness = await openExportPage();
  });
  afterAll(() => harness?.close());

  test.each(['worker.js', 'no-h264.js'])('from %s, with bounded error', async (script) => {
    const source = 'TN20*F X Y XY^T+N256%';
    const path = workspace().path('video');
    const { bytes } = await harness.runExport(source, { format: 'video', frames: [0, 7], scale: 2 }, { script });
    writeFileSync(path, bytes);
    const { width, height, times, duration } = ffprobe(path);
    expect([width, height, times, duration]).toEqual([512, 512, [0, 17, 37, 77, 137, 217, 317, 437], 577]);
    const errors = ffmpegFrames(path, 512).map((frame, t) => colourError(frame, expectedPixels(source, t, 2)));
    expect(errors).toHaveLength(8);
    expect(Math.max(...errors)).toBeLessThan(6);
  });
});
