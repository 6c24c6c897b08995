import { readdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { relative } from 'node:path';
import { createInterface } from 'node:readline';
import { describe, expect, onTestFinished, test } from 'vitest';
import { compile } from '../../src';
import { readLinkSource } from '../../src/export/link-source';
import { sha256 } from '../support/conformance';
import { workspace } from './run';

async function serveIn(folder, ...args) {
  const { seen } = folder.start(['serve', '--port', '0', ...args]);
  await expect.poll(() => seen.stdout).toMatch(/\n/);
  return new URL(seen.stdout.trim());
}

const serve = (...args) => serveIn(workspace({ 'private.txt': 'XY^' }), ...args);

function ask(url, options) {
  return new Promise((resolve, reject) => {
    const request = get(url, options, resolve).on('error', reject);
    onTestFinished(() => request.destroy());
  });
}

const statusAt = async (url, options) => (await ask(url, options)).resume().statusCode;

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

test('puts the comments of code, and the settings of a link, in the address', async () => {
  const [code, link] = await Promise.all([serve('-e', 'XY^ ; xor'), serve('https://example.org/?t=4#XYxT')]);
  expect(await readLinkSource(code.search, compile(code.href))).toEqual({ name: '', source: 'XY^ ; xor' });
  expect(link.search + link.hash).toBe('?t=4#XYxT');
});

describe('a served file', () => {
  const pathIn = (url) => `/follow/${url.searchParams.get('follow')}`;

  /** The events so far, as a list that grows. */
  async function follow(url) {
    const events = [];
    const lines = createInterface({ input: await ask(url, { path: pathIn(url) }) }).on('error', () => {});
    lines.on('line', (line) => line.startsWith('data: ') && events.push(JSON.parse(line.slice(6))));
    return events;
  }

  test('is sent whole at each save, however it is saved', async () => {
    const folder = workspace({ 'art.fxyt': 'XY^ ; één\n' });
    const [art, other] = [folder.path('art.fxyt'), folder.path('other')];
    const events = await follow(await serveIn(folder, 'art.fxyt'));
    const sent = (news) => expect.poll(() => events.at(-1)).toEqual({ file: 'art.fxyt', ...news });
    await sent({ source: 'XY^ ; één\n' });

    writeFileSync(art, 'XY& ; in place');
    await sent({ source: 'XY& ; in place' });
    for (const source of ['XY| ; by rename', 'XY× ; and again']) {
      writeFileSync(other, source);
      renameSync(other, art);
      await sent({ source });
    }
    rmSync(art);
    await sent({ problem: 'Cannot read art.fxyt: no such file or directory.' });
    writeFileSync(other, 'X ; behind a link');
    symlinkSync(other, art);
    await sent({ source: 'X ; behind a link' });
    writeFileSync(other, Buffer.from('\uFEFFY ; é', 'utf16le'));
    await sent({ source: 'Y ; é' });
    writeFileSync(other, 'X'.repeat(1_000_001));
    await sent({ problem: expect.stringContaining('the limit is') });
  });

  test('goes only to a page that has its address and is ours by name', async () => {
    const url = await serve('private.txt');
    const path = pathIn(url);
    expect(await statusAt(url, { path, headers: { host: `localhost:${url.port}` } })).toBe(200);
    for (const host of ['example.org', 'localhost.example.org', `127.0.0.1.example.org:${url.port}`]) {
      expect(await statusAt(url, { path, headers: { host } }), host).toBe(404);
    }
    expect(await statusAt(url, { path: '/follow/private.txt' })).toBe(404);
  });
});

test('serves nothing else', async () => {
  const url = await serve();
  for (const path of ['/private.txt', '/../cli.js', '/%2e%2e/cli.js', '/..%2f..%2fpackage.json', '/%', '/%00', '//']) {
    expect(await statusAt(url, { path }), path).toBe(404);
  }
  expect((await fetch(url, { method: 'POST' })).status).toBe(405);
});

test('says when the chosen port is in use', async () => {
  const { port } = await serve();
  const { status, stderr } = workspace().run(['serve', '--port', port]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(`port ${port}: address already in use`)]);
});
