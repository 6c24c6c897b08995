import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { run, workspace } from '../cli/run';

const manifest = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));

function getReadyOn(version) {
  const { name, engines } = manifest('.');
  const { folder } = workspace({ 'package.json': JSON.stringify({ name, engines }) });
  const pretend = `data:text/javascript,Object.defineProperty(process.versions,'node',{value:'${version}'})`;
  return run(process.execPath, ['--import', pretend, resolve('scripts/get-ready.js')], { cwd: folder });
}

test('the stated range is the one that the build tool needs', () => {
  expect(manifest('.').engines.node).toBe(manifest('node_modules/vite').engines.node);
});

test.each(['18.20.4', '20.18.3', '21.7.3', '22.0.0', '22.11.0'])('Node %s is refused by name', (version) => {
  const { status, stderr } = getReadyOn(version);
  expect([status, stderr]).toEqual([
    1,
    `fxyt: the build needs Node ^20.19.0 || >=22.12.0, and this is Node ${version}.\n`,
  ]);
});

test.each(['20.19.0', '22.12.0', '24.0.0'])('Node %s is taken', (version) => {
  expect(getReadyOn(version)).toMatchObject({ status: 0, stderr: '' });
});
