import type { Browser, Page } from 'puppeteer-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { compile, renderFrame } from '../../../src';
import { GALLERY } from '../../../src/gallery';
import { launchBrowser } from '../../support/browser';
import { servePage } from '../../support/page-server';
import { mean, range } from './edges';

let browser: Browser;
let server: Awaited<ReturnType<typeof servePage>>;
let page: Page;
beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), servePage('test/browser/visualiser/page')]);
  page = await browser.newPage();
  await page.goto(server.url);
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));

const T = 40;
const sourceOf = (id) => GALLERY.find((piece) => piece.id === id).source;

/** A function from a pixel to its colour. */
async function looked(source, look, width, height = width, layout = 'fit') {
  const encoded = await page.evaluate((...all) => looked(...all), source, T, { look, layout, width, height });
  const pixels = Buffer.from(encoded, 'base64');
  expect(pixels).toHaveLength(width * height * 4);
  return (x, y) => [...pixels.subarray((y * width + x) * 4, (y * width + x) * 4 + 4)];
}

test.each([
  ['fit', (x, y) => (x < 256 || x >= 768 ? undefined : [(x - 256) >> 1, (511 - y) >> 1])],
  ['fill', (x, y) => [x >> 2, (767 - y) >> 2]],
  ['tile', (x, y) => [x - 512, 255 - y].map((offset) => (offset & 256 ? ~offset & 255 : offset & 255))],
])('crisp in the %s layout puts every cell in its place', async (layout, cellAt) => {
  const at = await looked('XYT', 'crisp', 1024, 512, layout);
  const wrong = range(0, 512 * 1024).filter((index) => {
    const [x, y] = [index % 1024, index >> 10];
    const cell = cellAt(x, y);
    return at(x, y).join() !== (cell ? [...cell, T, 255] : [0, 0, 0, 255]).join();
  });
  expect(wrong).toHaveLength(0);
});

test('calls that overlap each get their own picture', async () => {
  const pictures = await Promise.all([10, 20, 30].map((blue) => looked(`N${blue}`, 'smooth', 600)));
  expect(pictures.map((at) => at(300, 300))).toEqual([10, 20, 30].map((blue) => [0, 0, blue, 255]));
});

test('a size beyond the GPU is refused with its limit', async () => {
  await expect(looked('X', 'glow', 100_000, 16, 'fill')).rejects.toThrow(
    /glow look cannot be drawn.*at most \d+ pixels/,
  );
});

test('at 1080p, smooth makes a round moon of a stepped one', async () => {
  const roughness = async (look) => {
    const at = await looked(sourceOf('moonrise'), look, 1080);
    // Where each row of the lower left quarter enters the disc, to a fraction of a pixel.
    const edges = range(365, 430).map((y) =>
      range(400, 540).reduce((sum, x) => sum + Math.min(1, Math.max(0, (at(x, y)[1] - 120) / 100)), 0),
    );
    return Math.max(...edges.slice(2).map((edge, row) => Math.abs(edge - 2 * edges[row + 1] + edges[row])));
  };
  expect(await roughness('crisp')).toBeGreaterThan(2);
  expect(await roughness('smooth')).toBeLessThan(0.5);
});

/** The mean of each channel over each of the middle blocks of 32×32 cells. */
function blocks(at, scale) {
  const cells = range(0, 32 * 32);
  return range(0, 6 * 6 * 3).map((index) => {
    const [left, top, channel] = [32 + (index % 6) * 32, 32 + (Math.floor(index / 6) % 6) * 32, Math.floor(index / 36)];
    const rows = range(0, scale);
    return mean(
      cells.flatMap((cell) =>
        rows.map((row) => at((left + (cell & 31)) * scale, (top + (cell >> 5)) * scale + row)[channel]),
      ),
    );
  });
}

/** How far a look moves the mean colour of a piece's blocks, in levels. */
async function drift(id, look) {
  const { pixels } = renderFrame(compile(sourceOf(id)), T);
  const exact = blocks((x, y) => pixels.subarray((y * 256 + x) * 4), 1);
  const shown = blocks(await looked(sourceOf(id), look, 512), 2);
  return mean(shown.map((value, index) => Math.abs(value - exact[index])));
}

const ALLOWED = { smooth: 2, glow: 30, crt: 20 };

for (const { id } of GALLERY) {
  for (const [look, allowed] of Object.entries(ALLOWED)) {
    test(`${look} keeps the colours and shapes of ${id}`, async () => {
      expect(await drift(id, look)).toBeLessThan(allowed);
    });
  }
}
