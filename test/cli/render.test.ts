import { chmodSync, lstatSync, mkdirSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compile } from '../../src';
import { frameRange, wholeNumber } from '../../src/cli/arguments';
import { exportBlob } from '../../src/export';
import { decodeApng, decodeGif, decodePng, expectedHash, expectedPixels } from '../export/decoders';
import { sha256 } from '../support/conformance';
import { workspace } from './run';

const QUIET_SUCCESS = { status: 0, stdout: '', stderr: '' };
const SLOW = ['render', '-e', 'XT^YT^XY*N256%', '--scale', '16'];

describe('formats', () => {
  test('a PNG is frame 0 at scale 1 unless told otherwise', () => {
    const { run, read, list } = workspace();
    expect(run(['render', '-e', 'XYT', '-o', 'a.png'])).toEqual(QUIET_SUCCESS);
    expect(run(['render', '-e', 'XYT', '-o', 'b c.PNG', '--t', '7', '--scale', '2'])).toEqual(QUIET_SUCCESS);
    expect(sha256(decodePng(read('a.png')).data)).toBe(expectedHash('XYT'));
    expect(sha256(decodePng(read('b c.PNG')).data)).toBe(expectedHash('XYT', 7, 2));
    expect(list()).toEqual(['a.png', 'b c.PNG']);
  });

  test('an animated format takes all frames', () => {
    const { run, read } = workspace();
    expect(run(['render', '-e', 'XT^', '-o', 'a.gif'])).toEqual(QUIET_SUCCESS);
    const { frames } = decodeGif(read('a.gif'));
    expect([frames.length, sha256(frames[255].data)]).toEqual([256, expectedHash('XT^', 255)]);
  });

  test.each([[['-o', 'a.apng']], [['-o', 'a.png', '--format', 'apng']]])('%j writes an APNG', (args) => {
    const { run, read } = workspace();
    run(['render', '-e', 'XYT', '--frames', '3-4', ...args]);
    const hashes = decodeApng(read(args[1])).frames.map(({ data }) => sha256(data));
    expect(hashes).toEqual([expectedHash('XYT', 3), expectedHash('XYT', 4)]);
  });

  test('a large GIF is the same as the library makes', async () => {
    const { run, read } = workspace();
    const code = 'TN33+F XT+N256% Y XY^';
    expect(run(['render', '-e', code, '-o', 'a.gif', '--frames', '1-9', '--scale', '4'])).toEqual(QUIET_SUCCESS);
    const blob = await exportBlob(compile(code), { format: 'gif', frames: [1, 9], scale: 4 });
    expect(sha256(read('a.gif'))).toBe(sha256(Buffer.from(await blob.arrayBuffer())));
  });

  test('.ppm writes a PPM', () => {
    const { run, read } = workspace();
    run(['render', '-e', 'N65N66N67', '-o', 'a.ppm']);
    expect(read('a.ppm').toString()).toBe(`P6\n256 256\n255\n${'ABC'.repeat(65_536)}`);
  });

  test.each([[['-o', '-']], [['--format', 'rgba']]])('%j streams raw frames', (args) => {
    const { bytes } = workspace().run(['render', '-e', 'XYT', '--frames', '1-2', ...args]);
    expect(sha256(bytes)).toBe(sha256(Buffer.concat([expectedPixels('XYT', 1), expectedPixels('XYT', 2)])));
  });
});

describe('files', () => {
  test.each(['N1N2T-/P', 'TN2=[W]'])('%s leaves an older file as it was', (code) => {
    const { run, read, list } = workspace({ 'a.gif': 'older' });
    const { status, stderr } = run(['render', '-e', code, '-o', 'a.gif', '--scale', '4']);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^fxyt: Cell \(0, 0\) at t = 2: .*\n.*\n +\| +\^\n$/)]);
    expect([list(), read('a.gif').toString()]).toEqual([['a.gif'], 'older']);
  });

  test.each(['SIGINT', 'SIGTERM'])('%s leaves nothing behind', async (signal) => {
    const { start, list } = workspace();
    const { child, ended } = start([...SLOW, '-o', 'a.apng']);
    await expect.poll(list).toEqual([expect.stringMatching(/\.tmp$/)]);
    child.kill(signal);
    expect(await ended).toEqual({ status: null, signal, stderr: '' });
    expect(list()).toEqual([]);
  });

  test('a link is written through, and the file keeps its permissions', () => {
    const { run, path, read } = workspace({ 'real.png': '' });
    chmodSync(path('real.png'), 0o660);
    symlinkSync('real.png', path('link.png'));
    run(['render', '-e', 'X', '-o', 'link.png']);
    expect(lstatSync(path('link.png')).isSymbolicLink()).toBe(true);
    expect([decodePng(read('real.png')).width, statSync(path('real.png')).mode & 0o777]).toEqual([256, 0o660]);
  });

  test('a closed pipe ends quietly', async () => {
    const { child, ended } = workspace().start([...SLOW, '-o', '-']);
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await ended).toEqual({ status: 0, signal: null, stderr: '' });
  });
});

test.each([
  ['-o missing/a.png', /Cannot write missing\/a.png: its folder does not exist/],
  ['-o folder.png', /Cannot write folder.png: it is a folder/],
  ['-o a.fxyt/a.png', /Cannot write a.fxyt\/a.png: not a directory/],
  ['-o ./a.fxyt --format png', /is the input too/],
  ['-o a.jpg', /Cannot tell the format of "a.jpg"/],
  ['-o a.mov', /.mp4 or .webm/],
  ['-o a.png --format jpeg', /png, apng, gif, ppm, rgba/],
  ['-o a.png --frames 0-9', /PNG holds one frame/],
  ['-o a.gif --frames 0-9 --t 3', /cannot be used with/],
  ['-o a.png --scale 17', /from 1 to 16/],
  ['-o a.gif --frames 9-3', /rising range within 0-255/],
  ['-o a.png --size 640x360 --scale 2', /cannot be used with/],
  ['-o a.mp4 --size 641x360', /even width and height/],
  ['-o f%d.png --max-size 1MB', /one file, not a series/],
  ['-o a.png --t 256', /from 0 to 255/],
  ['-o a.png --sacle 2', /Did you mean --scale/],
  ['--t 1', /not a terminal/],
])('refuses %s', (args, message) => {
  const { run, list, path } = workspace({ 'a.fxyt': 'XYT' });
  mkdirSync(path('folder.png'));
  const result = run(['render', 'a.fxyt', ...args.split(' ')]);
  expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  expect(result.stderr).toMatch(/^fxyt: (.*\n){1,3}$/);
  expect(list()).toEqual(['a.fxyt', 'folder.png']);
});

test('other bad scales and ranges are refused alike', () => {
  for (const text of ['0', '1e3', '1.5', '-1', '99999999999'])
    expect(() => wholeNumber(1, 16)(text), text).toThrow(/from 1 to 16/);
  for (const text of ['0-256', '0-', 'a-b', '1-2-3'])
    expect(() => frameRange(text), text).toThrow(/rising range within 0-255/);
});
