import { readdirSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { sha256 } from '../support/conformance';
import { workspace } from './run';

async function serve(...args) {
  const { seen } = workspace({ 'private.txt': 'XY^' }).start(['serve', '--port', '0', ...args]);
  await expect.poll(() => seen.stdout).toMatch(/\n/);
  return new URL(seen.stdout.trim());
}

test('serves every file of the built site, on loopback', async () => {
  const url = await serve();
  expect(url.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const files = readdirSync('dist/site', { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  for (const { parentPath, name } of files) {
    const response = await fetch(new URL(relative('dist/site', `${parentPath}/${name}`), url));
    expect(response.headers.get('content-type'), name).not.toBe('application/octet-stream');
    expect(sha256(Buffer.from(await response.arrayBuffer()))).toBe(sha256(readFileSync(`${parentPath}/${name}`)));
  }
  expect(await (await fetch(`${url}?t=3`)).text()).toBe(readFileSync('dist/site/index.html', 'utf8'));
});

test('puts the program in the address', async () => {
  expect((await serve('private.txt')).hash).toBe('#XYx');
});

test('serves nothing else', async () => {
  const url = await serve();
  const statusOf = (path) =>
    new Promise((resolve, reject) => {
      get(url, { path }, (response) => resolve(response.resume().statusCode)).on('error', reject);
    });
  for (const path of ['/private.txt', '/../cli.js', '/%2e%2e/cli.js', '/..%2f..%2fpackage.json', '/%', '/%00', '//']) {
    expect(await statusOf(path), path).toBe(404);
  }
  expect((await fetch(url, { method: 'POST' })).status).toBe(405);
});

test('says when the chosen port is in use', async () => {
  const { port } = await serve();
  const { status, stderr } = workspace().run(['serve', '--port', port]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(`port ${port}: address already in use`)]);
});
