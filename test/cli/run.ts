import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const CLI = resolve('dist/cli.js');

/** The command makes no request, and Node takes longer to load extra certificates than to start. */
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

/** A folder for this test alone, and ways to run the built command in it. */
export function workspace(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'fxyt test é '));
  const path = (name) => join(folder, name);
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(path(name), content);
  return {
    folder,
    path,
    read: (name) => readFileSync(path(name)),
    list: () => readdirSync(folder).sort(),
    run: (args, options) => run(process.execPath, [CLI, ...args], { cwd: folder, env, ...options }),
    start: (args) => start(process.execPath, [CLI, ...args], { cwd: folder, env }),
  };
}

export function run(command, args, options) {
  const { error, status, stdout, stderr } = spawnSync(command, args, {
    maxBuffer: 2 ** 30,
    timeout: 600_000,
    ...options,
  });
  if (error && error.code !== 'EPIPE') throw new Error(`${command} did not run. Is it installed?`, { cause: error });
  const result = { status, stdout: stdout?.toString() ?? '', stderr: stderr.toString() };
  return Object.defineProperty(result, 'bytes', { value: stdout });
}

/** The process is ended with the test. */
export function start(command, args, options) {
  const child = spawn(command, args, options);
  const seen = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (seen.stdout += chunk.toString('latin1')));
  child.stderr.on('data', (chunk) => (seen.stderr += chunk));
  const ended = once(child, 'close').then(([status, signal]) => ({ status, signal, stderr: seen.stderr }));
  onTestFinished(async () => {
    child.kill();
    await ended;
  });
  return { child, seen, ended };
}
