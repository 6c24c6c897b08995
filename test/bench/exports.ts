import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { geometricMean, printTable } from './timing';

/** For each format, the commands that optimise a file. The smallest result counts. */
const OPTIMISERS = {
  png: (from, to) => [['optipng', '-quiet', '-clobber', '-out', to, from]],
  gif: (from, to) => [['gifsicle', '--no-warnings', '-O3', from, '-o', to]],
  apng: (from, to) =>
    [
      ['-pix_fmt', 'rgb24'],
      ['-pix_fmt', 'rgba'],
      ['-pix_fmt', 'rgb24', '-pred', 'mixed'],
    ].map((flags) => ['ffmpeg', '-y', '-v', 'error', '-i', from, '-fps_mode', 'passthrough', ...flags, to]),
};
const FORMATS = Object.keys(OPTIMISERS);

/** The built library in a `dist` folder, as a function from code and options to a file. */
async function load(folder) {
  const [{ compile }, { exportBlob }] = await Promise.all(
    ['index.js', 'export.js'].map((name) => import(/* @vite-ignore */ pathToFileURL(resolve(folder, name)).href)),
  );
  return async (code, { format, scale, length }) => {
    const program = compile(code);
    const frames = [0, format === 'png' ? 0 : Math.min(length, program.frameCount) - 1];
    return Buffer.from(await (await exportBlob(program, { format, scale, frames, onWarning() {} })).arrayBuffer());
  };
}

function optimisedSize(folder, format, bytes) {
  const [from, to] = ['in', 'out'].map((name) => join(folder, `${name}.${format}`));
  writeFileSync(from, bytes);
  const sizes = OPTIMISERS[format](from, to).map(([command, ...args]) => {
    execFileSync(command, args);
    return statSync(to).size;
  });
  return Math.min(...sizes);
}

/** Our files against what the optimisers make of them, or of another build's files if that is smaller. */
export async function benchExportSizes({ programs, baseline, exportFrames: length }) {
  const builds = await Promise.all(['dist', ...(baseline ? [baseline] : [])].map(load));
  const folder = mkdtempSync(join(tmpdir(), 'fxyt-bench-'));
  const sizes = [];
  for (const { code } of programs) {
    const row = [];
    for (const format of FORMATS) {
      const files = await Promise.all(builds.map((build) => build(code, { format, scale: 1, length })));
      // ffmpeg works from the pixels alone, which are the same in every build's APNG.
      const inputs = format === 'apng' ? files.slice(0, 1) : files;
      row.push([files[0].length, Math.min(...inputs.map((file) => optimisedSize(folder, format, file)))]);
    }
    sizes.push(row);
  }
  rmSync(folder, { recursive: true });

  const cellsOf = ([ours, theirs]) => [ours / 1000, theirs / 1000, (ours / theirs).toFixed(3)];
  const totals = FORMATS.map((_, at) => [0, 1].map((whose) => sizes.reduce((sum, row) => sum + row[at][whose], 0)));
  const summary = (name, of) => [
    name,
    ...FORMATS.flatMap((_, at) => ['', '', of(sizes.map((row) => row[at][0] / row[at][1])).toFixed(3)]),
  ];
  printTable(
    `Sizes in kB at scale 1, with ${length} frames in an animation`,
    ['program', 'PNG', 'optipng', 'ratio', 'GIF', 'gifsicle', 'ratio', 'APNG', 'ffmpeg', 'ratio'],
    [
      ...programs.map(({ name }, index) => [name, ...sizes[index].flatMap(cellsOf)]),
      ['total', ...totals.flatMap(cellsOf)],
      summary('geometric mean', geometricMean),
      summary('worst', (ratios) => Math.max(...ratios)),
    ],
  );
}

/** Through `exportBlob`. The builds take turns on each program, so that noise falls on both alike. */
export async function benchExportTimes({ programs, baseline, exportFrames: length }) {
  const builds = await Promise.all(['dist', ...(baseline ? [baseline] : [])].map(load));
  const rows = [];
  for (const format of FORMATS) {
    for (const scale of [1, 4]) {
      const [totals, bytes] = [builds.map(() => 0), builds.map(() => 0)];
      for (const { code } of programs) {
        for (const [index, build] of builds.entries()) {
          // The program's painter is compiled and warmed outside the timing.
          await build(code, { format: 'rgba', scale: 1, length: 2 });
          const start = performance.now();
          bytes[index] += (await build(code, { format, scale, length })).length;
          totals[index] += performance.now() - start;
        }
      }
      const [ms, kilobytes] = [totals[0] / programs.length, bytes[0] / programs.length / 1000];
      rows.push([
        format,
        String(scale),
        ms,
        kilobytes,
        ...(baseline ? [totals[0] / totals[1], bytes[0] / bytes[1]] : []),
      ]);
    }
  }
  printTable(
    `The mean export, with ${length} frames in an animation`,
    ['format', 'scale', 'ms', 'kB', ...(baseline ? ['time / baseline', 'size / baseline'] : [])],
    rows,
  );
}
