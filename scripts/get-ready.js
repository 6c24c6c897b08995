// Runs before anything that needs the development packages. It must work on any Node, with none of them installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';

const { name, engines } = JSON.parse(readFileSync('package.json', 'utf8'));

/** @type {(message: string) => never} */
function refuse(message) {
  console.error(`${name}: ${message}`);
  process.exit(1);
}

/**
 * Knows the two kinds of range that `engines` uses, `^` and `>=`.
 * @type {(version: string, ranges: string) => boolean}
 */
function satisfies(version, ranges) {
  const [major, minor] = version.split('.').map(Number);
  return ranges.split('||').some((range) => {
    const [leastMajor, leastMinor] = range.match(/\d+/g).map(Number);
    return major === leastMajor ? minor >= leastMinor : major > leastMajor && range.includes('>=');
  });
}

/**
 * For a git URL, npm builds in a clone that it then deletes. A global install links to that clone unless told to copy.
 * @type {() => boolean}
 */
function isLinkedToDoomedClone() {
  const { _PACOTE_NO_PREPARE_: gitUrl, npm_config_global_prefix: prefix = '' } = process.env;
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  return Boolean(gitUrl) && existsSync(installed) && realpathSync(installed) === realpathSync('.');
}

/**
 * npm hands its flags down through the environment, and with those of a global install it would miss this folder.
 * @type {(command: string, stdio: 'ignore' | 'inherit') => number}
 */
function npmHere(command, stdio) {
  const isInherited = /^npm_config_(global|location|prefix|local_prefix|install_links|dry_run)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !isInherited.test(key)));
  const { status } = spawnSync(`npm ${command} --include=dev`, { shell: true, stdio, env });
  return status === null ? 1 : status;
}

if (!satisfies(process.versions.node, engines.node)) {
  refuse(`the build needs Node ${engines.node}, and this is Node ${process.versions.node}.`);
}
if (isLinkedToDoomedClone()) {
  refuse(
    'npm would link the command to a temporary folder. Add --install-links:\n\n' +
      `  npm install --global --install-links ${process.env._PACOTE_NO_PREPARE_.trim().split('\n').pop()}\n`,
  );
}
if (npmHere('ls', 'ignore') !== 0) process.exitCode = npmHere('ci --ignore-scripts', 'inherit');
