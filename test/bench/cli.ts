import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { printTable } from './timing';

const REPORT_PEAK = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

/** Seconds, start-up included, and peak resident megabytes. */
function measure(...args) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--import', REPORT_PEAK, 'dist/cli.js', ...args], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  return [(performance.now() - start) / 1000, (Number(stderr.trim().split('\n').at(-1)) * 1024) / 1e6];
}

export function benchCli({ programs }) {
  const folder = mkdtempSync(join(tmpdir(), 'fxyt-bench-'));
  const rows = programs.map(({ name, code }) => [
    name,
    measure('check', '-e', code)[0],
    ...['gif', 'apng'].flatMap((format) =>
      measure('render', '-e', code, '--scale', '4', '-o', join(folder, `out.${format}`)),
    ),
  ]);
  rmSync(folder, { recursive: true });
  printTable(
    'The command, over all frames; exports at scale 4',
    ['program', 'check, s', 'GIF, s', 'GIF, MB', 'APNG, s', 'APNG, MB'],
    rows,
  );
}
