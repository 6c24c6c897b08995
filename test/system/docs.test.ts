import { symlinkSync } from 'node:fs';
import { delimiter } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, run, workspace } from '../cli/run';
import { colourError, expectedPixels } from '../export/decoders';
import { codeBlocks } from '../package/examples';
import { ffmpegFrames, ffprobe, succeed } from './tools';

/** Runs a page's shell examples in order, and compares each console session with what it prints. */
function followPage(page) {
  const space = workspace();
  symlinkSync(CLI, space.path('fxyt'));
  const options = { cwd: space.folder, env: { ...process.env, PATH: space.folder + delimiter + process.env.PATH } };
  for (const { language, code } of codeBlocks(page)) {
    if (language === 'sh') succeed(run('bash', ['-euo', 'pipefail', '-c', code], options));
    if (language !== 'console') continue;
    for (const [, command, printed] of code.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm)) {
      expect(run('bash', ['-c', `exec 2>&1; ${command}`], options).stdout, command).toBe(printed);
    }
  }
  return space;
}

test('the examples in cli.md work, and its ffmpeg recipes make true videos', () => {
  const { path, read } = followPage('cli.md');
  for (const [name, count] of [
    ['art.mp4', 256],
    ['piped.mp4', 64],
  ]) {
    const times = Array.from({ length: count }, (_, t) => t * 100);
    expect(ffprobe(path(name))).toMatchObject({ width: 512, height: 512, times });
    const frames = ffmpegFrames(path(name), 512);
    for (const t of [0, 40, count - 1]) {
      expect(colourError(frames[t], expectedPixels(read('art.fxyt').toString(), t, 2))).toBeLessThan(4);
    }
  }
});

test('the MP4 example keeps intervals that change', () => {
  const [command] = codeBlocks('cli.md')
    .find((block) => block.code.includes('art.mp4'))
    .code.split('\n');
  const { folder, path } = workspace({ 'art.fxyt': 'TN7*N20+F XY^' });
  succeed(run('bash', ['-c', `${command.replace('fxyt render', `"${CLI}" render`)} --frames 0-9`], { cwd: folder }));
  expect(ffprobe(path('art.mp4')).times.slice(0, 5)).toEqual([0, 20, 47, 81, 122]);
});

test('the examples in guests.md work, and its PNG and text PPM agree', () => {
  const { path } = followPage('guests.md');
  const [png, ppm] = ['weave.png', 'weave.ppm'].map((name) => succeed(run('convert', [path(name), 'rgb:-'])).bytes);
  expect([png.length, png.equals(ppm)]).toEqual([320 * 200 * 3, true]);
});
