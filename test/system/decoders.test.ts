import { writeFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openExportPage } from '../browser/export/harness';
import { run, workspace } from '../cli/run';
import { colourError, decodeGif, expectedHash, expectedPixels } from '../export/decoders';
import { piece } from '../export/exported';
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

const pixelsOf = (path) => succeed(run('convert', [path, '-coalesce', '-depth', '8', 'rgba:-'])).bytes;

describe('each way of storing pixels', () => {
  const NOISE = 'XY*N251%D*N241%D*N7/';

  test.each([
    ['one bit', `${NOISE}N2%N255*`],
    ['four bits', `${NOISE}N13%`],
    ['grey', 'XY*N256%DD'],
    ['a palette', piece('plasma')],
    ['padded colour', piece('filigree')],
  ])('is exact in a PNG: %s', (_, code) => {
    const { run: fxyt, path } = workspace();
    succeed(fxyt(['render', '-e', code, '-o', 'a.png']));
    const decoded = [pixelsOf(path('a.png')), ...ffmpegFrames(path('a.png'), 256)];
    expect(decoded.map(sha256)).toEqual([expectedHash(code), expectedHash(code)]);
  });

  test.each([
    ['gaps in one bit', `${NOISE}N2% XY=T*N1& ^`],
    ['gaps in four bits', `${NOISE}N8% XY=T*N7& ^`],
    ['gaps in a palette', `${NOISE}N100% XY=T*N63& ^`],
    ['a full palette', `${NOISE}N256% XY=T* ^`],
    ['gaps in colour', piece('galaxy')],
    ['a small rectangle', 'XYXT-Y|!N255*'],
  ])('is exact in an APNG: %s', (_, code) => {
    const { run: fxyt, path } = workspace();
    succeed(fxyt(['render', '-e', code, '-o', 'a.apng', '--frames', '1-3', '--scale', '3']));
    expect(ffmpegFrames(path('a.apng'), 768).map(sha256)).toEqual([1, 2, 3].map((t) => expectedHash(code, t, 3)));
  });

  test.each([
    ['outrun', []],
    ['fan', ['--dither', '--size', '320x180', '--layout', 'fill']],
    ['ridges', ['--scale', '2']],
  ])('gives three decoders the same GIF of %s %j', (name, flags) => {
    const { run: fxyt, path, read } = workspace();
    succeed(fxyt(['render', '-e', piece(name), '-o', 'a.gif', '--frames', '0-5', ...flags]));
    const { width, height, frames } = decodeGif(read('a.gif'));
    const expected = sha256(Buffer.concat(frames.map(({ data }) => data)));
    const decoded = [pixelsOf(path('a.gif')), Buffer.concat(ffmpegFrames(path('a.gif'), width, height))];
    expect(decoded.map(sha256)).toEqual([expected, expected]);
  });

  test.each(['a.apng', 'a.gif'])('gives merged frames of %s their time', (name) => {
    const { run: fxyt, path } = workspace();
    succeed(fxyt(['render', '-e', 'X TN3/ ^', '-o', name, '--frames', '1-6', '--speed', '2']));
    expect(ffprobe(path(name)).durations).toEqual([100, 150, 50]);
  });
});

describe("the command's video", () => {
  const SOURCE = 'X Y XY^T+N256%';

  test.each([
    ['a.mp4', 'h264'],
    ['a.webm', 'vp9'],
  ])('%s has every frame, in its colours', (name, codec) => {
    const { run: fxyt, path, list } = workspace();
    succeed(fxyt(['render', '-e', SOURCE, '-o', name, '--frames', '0-4', '--scale', '2']));
    expect(ffprobe(path(name))).toMatchObject({ codec, width: 512, times: [0, 100, 200, 300, 400], duration: 500 });
    const errors = ffmpegFrames(path(name), 512).map((frame, t) => colourError(frame, expectedPixels(SOURCE, t, 2)));
    expect([errors.length, Math.max(...errors) < 6, list()]).toEqual([5, true, [name]]);
  });

  test.each(['a.mp4', 'a.webm'])('%s keeps uneven intervals', (name) => {
    const { run: fxyt, path } = workspace();
    succeed(fxyt(['render', '-e', `TN20*F ${SOURCE}`, '-o', name, '--frames', '0-4']));
    const { times, duration } = ffprobe(path(name));
    expect(times).toEqual([0, 17, 37, 77, 137]);
    expect(Math.abs(duration - 217)).toBeLessThanOrEqual(1);
  });

  test('at 1920×1080 and interval 0 is level 4.2', () => {
    const { run: fxyt, path } = workspace();
    succeed(fxyt(['render', '-e', 'NF T', '-o', 'a.mp4', '--frames', '0-2', '--size', '1920x1080']));
    expect(ffprobe(path('a.mp4'))).toMatchObject({ width: 1920, height: 1080, level: 42, times: [0, 17, 33] });
  });

  test('leaves nothing when a frame stops', () => {
    const { run: fxyt, list } = workspace();
    expect([fxyt(['render', '-e', 'TN2=[W]', '-o', 'a.mp4']).status, list()]).toEqual([1, []]);
  });
});

describe('ImageMagick', () => {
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

  test.each([
    ['NF', [0, 17, 33, 50]],
    ['TN1&N100*F', [0, 17, 117, 133]],
  ])('at 1024 pixels with %s, at a level that allows 60 frames a second', async (pace, times) => {
    const path = workspace().path('video');
    const { bytes } = await harness.runExport(`${pace} XYT`, { format: 'video', frames: [0, 3], scale: 4 });
    writeFileSync(path, bytes);
    const facts = ffprobe(path);
    expect(facts).toMatchObject({ codec: 'h264', times });
    // Level 4 is the first to allow 4096 macroblocks 60 times a second.
    expect(facts.level).toBeGreaterThanOrEqual(40);
  });
});
