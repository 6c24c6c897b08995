import { lstatSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { isNumbered, numbered } from '../../src/cli/render/numbered';
import { byteCount, sides, speed } from '../../src/cli/render/values';
import { decodeGif, decodePng, expectedHash } from '../export/decoders';
import { exported } from '../export/exported';
import { sha256 } from '../support/conformance';
import { CLI, run, workspace } from './run';

const QUIET_SUCCESS = { status: 0, stdout: '', stderr: '' };

test('the flags mean what the options of the library do', async () => {
  const { run, read } = workspace();
  const flags = '--frames 2-6 --step 2 --speed 0.5 --size 320x180 --layout tile --colours 16 --dither';
  expect(run(['render', '-e', 'XYT', '-o', 'a.gif', ...flags.split(' ')])).toEqual(QUIET_SUCCESS);
  const options = { frames: [2, 6], step: 2, speed: 0.5, size: [320, 180], layout: 'tile', colours: 16, dither: true };
  expect(sha256(read('a.gif'))).toBe(sha256(await exported('XYT', { format: 'gif', ...options })));
});

test('a size limit is met, and both it and a slowed GIF are reported', () => {
  const { run, read } = workspace();
  const { status, stderr } = run([
    'render',
    '-e',
    'NF XY^T^',
    '-o',
    'a.gif',
    '--frames',
    '0-1',
    '-s',
    '2',
    '--max-size',
    '150kB',
  ]);
  expect([status, decodeGif(read('a.gif')).width, read('a.gif').length <= 150_000]).toEqual([0, 256, true]);
  expect(stderr).toMatch(
    /^fxyt: To fit in 150 kB, it gives up scale \(512×512 to 256×256\)\.\nfxyt: .*at least 20 ms.*\n$/,
  );
});

test('a size limit that cannot be met leaves an older file as it was', () => {
  const { run, read, list } = workspace({ 'a.png': 'older' });
  const { status, stderr } = run(['render', '-e', 'XY^', '-o', 'a.png', '--max-size', '50']);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^fxyt: It cannot fit in 50 bytes: it takes/)]);
  expect([list(), read('a.png').toString()]).toEqual([['a.png'], 'older']);
});

describe('numbered frames', () => {
  test('are named by t', () => {
    const { run, read, list } = workspace();
    expect(run(['render', '-e', 'XYT', '-o', 'f%03d.png', '--frames', '8-12', '--step', '2'])).toEqual(QUIET_SUCCESS);
    expect(list()).toEqual(['f008.png', 'f010.png', 'f012.png']);
    expect(sha256(decodePng(read('f010.png')).data)).toBe(expectedHash('XYT', 10));
  });

  test('appear together or not at all', () => {
    const { run, read, list } = workspace({ 'f0.ppm': 'older' });
    expect(run(['render', '-e', 'TN2=[W]', '-o', 'f%d.ppm']).status).toBe(1);
    expect([list(), read('f0.ppm').toString()]).toEqual([['f0.ppm'], 'older']);
  });

  test('need a pattern that stands apart from words', () => {
    expect(['f%d.png', '%02d.png', '100%done.png', '50%.png'].map(isNumbered)).toEqual([true, true, false, false]);
    expect(numbered('$&-%04d.png', 7)).toBe('$&-0007.png');
  });
});

test('a chain of links to a file that is not there yet is written through', () => {
  const { run, path, read } = workspace();
  mkdirSync(path('deep/er'), { recursive: true });
  symlinkSync('deep/er', path('short'));
  symlinkSync('../real.png', path('deep/er/second.png'));
  symlinkSync('short/second.png', path('first.png'));
  expect(run(['render', '-e', 'X', '-o', 'first.png'])).toEqual(QUIET_SUCCESS);
  expect(['first.png', 'deep/er/second.png'].map((name) => lstatSync(path(name)).isSymbolicLink())).toEqual([
    true,
    true,
  ]);
  expect(decodePng(read('deep/real.png')).width).toBe(256);
});

test.each([
  ['missing/a.png', /its folder does not exist/],
  ['link.png', /too many symbolic links/],
])('a link to %s is refused, and stays', (target, message) => {
  const { run, path } = workspace();
  symlinkSync(target, path('link.png'));
  expect(run(['render', '-e', 'X', '-o', 'link.png'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(lstatSync(path('link.png')).isSymbolicLink()).toBe(true);
});

test.each(['a.gif', 'a.apng'])('%s is written under a limit on address space', (name) => {
  const { folder, list } = workspace();
  const command = [process.execPath, CLI, 'render', '-e', 'T', '-o', name, '--scale', '2'];
  expect(run('sh', ['-c', 'ulimit -v 2000000 && exec "$@"', 'sh', ...command], { cwd: folder })).toEqual(QUIET_SUCCESS);
  expect(list()).toEqual([name]);
});

describe('video', () => {
  /** Runs the command where the only ffmpeg is this script, if any. */
  function withFfmpeg(script, output) {
    const space = workspace();
    for (const name of ['bin', 'temp']) mkdirSync(space.path(name));
    if (script) writeFileSync(space.path('bin/ffmpeg'), `#!/bin/sh\n${script}`, { mode: 0o755 });
    const env = { PATH: space.path('bin'), TMPDIR: space.path('temp') };
    const result = space.run(['render', '-e', 'XYT', '-o', output, '--frames', '0-3'], { env });
    expect(readdirSync(space.path('temp'))).toEqual([]);
    return { ...space, result };
  }

  test('without ffmpeg says what to install', () => {
    const { result, list } = withFfmpeg(undefined, 'a.mp4');
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(/needs ffmpeg.*install ffmpeg.*\.apng/) });
    expect(list()).toEqual(['bin', 'temp']);
  });

  test("passes on ffmpeg's own complaint", () => {
    const { result, list } = withFfmpeg('echo "Unknown encoder" >&2; exit 1', 'a.webm');
    expect(result).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/with libvpx-vp9\.\n {2}Unknown encoder\n$/),
    });
    expect(list()).toEqual(['bin', 'temp']);
  });

  test("takes the file's name as it stands", () => {
    const name = 'a b; $HOME %d.mp4';
    const { result, path } = withFfmpeg(
      'for last; do :; done; /bin/cat >/dev/null; printf video >"$(echo "$last" | /usr/bin/cut -c6-)"',
      name,
    );
    expect([result, readFileSync(path(name), 'utf8')]).toEqual([QUIET_SUCCESS, 'video']);
  });
});

test('values are read as people write them', () => {
  expect(['10MB', '10 mb', '1.1M', '500kB', '8MiB', '999'].map(byteCount)).toEqual([
    1e7,
    1e7,
    1.1e6,
    5e5,
    8 * 2 ** 20,
    999,
  ]);
  expect(['1920x1080', '1080×1920', '600'].map(sides)).toEqual([
    [1920, 1080],
    [1080, 1920],
    [600, 600],
  ]);
  expect(['2', '.5', '1.5x'].map(speed)).toEqual([2, 0.5, 1.5]);
  for (const text of ['', '0', '-1MB', '1e9', '10TB', 'MB'])
    expect(() => byteCount(text), text).toThrow(/such as 10MB/);
  for (const text of ['', '0x0', '1920x', '9000x100', '16:9'])
    expect(() => sides(text), text).toThrow(/such as 1920x1080/);
  for (const text of ['', '0', '-1', '65', 'fast']) expect(() => speed(text), text).toThrow(/from 0.01 to 64/);
});
