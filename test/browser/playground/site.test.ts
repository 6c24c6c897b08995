import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { GALLERY } from '../../../src/gallery';
import { expectedHash } from '../../export/decoders';
import { serveFolder } from '../../support/static-server';
import { usePlayground } from './visitor';

const visit = usePlayground();

function recordRequests(requests) {
  return (page) => page.on('request', (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
}

test('the first picture needs at most 200 kB of gzipped script, the GPU engine included', async () => {
  const requests = [];
  const user = await visit('', { gpu: true, prepare: recordRequests(requests) });
  await user.sees('#engine').toBe('GPU');
  // The pictures of the stack are fetched later, and nothing else waits for them.
  await user.page.waitForSelector('.stack-entry');
  const later = requests.findIndex((url) => url.includes('/entries-'));
  const scripts = requests.slice(0, later).filter((url) => url.endsWith('.js'));
  const sizes = scripts.map((url) => gzipSync(readFileSync(url.replace(user.site, 'dist/site/'))).length);
  expect(scripts).not.toEqual([]);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(200_000);
});

test('after one visit it works offline, under a sub-path, and it never asks another site', async () => {
  const server = await serveFolder('dist');
  const site = `${server.url}site/`;
  const requests = [];
  const user = await visit('', { site, serviceWorker: true, prepare: recordRequests(requests) });
  await user.page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
  await server.close();
  await expect(fetch(site)).rejects.toThrow();
  await user.page.setCacheEnabled(false);

  await user.page.goto(`${site}?t=3#XYT`);
  await user.ready();
  await user.seesPicture().toBe(expectedHash('XYT', 3));
  await user.keys('s');
  await user.downloaded('fxyt-t3.png');
  await user.press('Gallery');
  await user.press(GALLERY[0].title);
  await user.seesSource().toBe(GALLERY[0].source);
  await user.keys('v');
  await user.page.waitForSelector('dialog.visualiser[open]');
  expect(requests.filter((url) => !url.startsWith(site))).toEqual([]);
});

test('a part that fails to load is reported, and the rest carries on', async () => {
  const server = await serveFolder('dist');
  const user = await visit('#X', { site: `${server.url}site/` });
  await server.close();
  await user.press('Gallery');
  await user.sees('.notice p').toContain('did not load');
  await user.write('XY^');
  await user.seesPicture().toBe(expectedHash('XY^'));
});

test('the site carries the licences of the page and of its workers', () => {
  const licences = readFileSync('dist/site/licences.txt', 'utf8');
  for (const name of ['fxyt', 'preact', '@codemirror/view', 'twgl.js', 'fflate', 'mediabunny', 'workbox-core']) {
    expect(licences).toContain(`## ${name} - `);
  }
  expect(licences).toContain('Mozilla Public License Version 2.0');
});

test('the development server offers the embed script too', async () => {
  const server = await createServer({
    logLevel: 'silent',
    server: { host: '127.0.0.1', port: 0, watch: null },
    optimizeDeps: { noDiscovery: true },
  });
  await server.listen();
  onTestFinished(() => server.close());
  const response = await fetch(`${server.resolvedUrls.local[0]}fxyt-canvas.js`);
  expect(response.headers.get('content-type')).toBe('text/javascript');
  expect(await response.text()).toContain('customElements.define');
});
