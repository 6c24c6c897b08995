import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { compile, renderFrame } from '../../../src';
import { screenOf, WEIGHING_ERROR, worstError } from '../../support/screen';
import { mean, measureEdge, range, SLOPE } from './edges';
import { openStill, STRIPES } from './still';
import { alert, CANVAS, hideControls, press, screen, shownT, useSite, wearing } from './visualiser-page';

const open = useSite({ gpu: true });

test('crisp is exact at a whole scale and even at any other, and its cells stay on the GPU', async () => {
  const prepare = () => {
    window.reads = 0;
    const { readPixels } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.readPixels = function (...parameters) {
      reads++;
      return readPixels.apply(this, parameters);
    };
  };
  const source = `N30F ${STRIPES}T^`;
  const page = await open({ source, prepare });
  await hideControls(page);
  const gpuFrames = async (count) => {
    for (let frame = 0; frame < count; frame++) {
      await page.waitForSelector(`${CANVAS}[data-engine=gpu]:not([data-t="${await shownT(page)}"])`);
    }
    return page.evaluate(() => reads);
  };
  const readsInFrames = async () => -(await gpuFrames(1)) + (await gpuFrames(4));
  await expect.poll(readsInFrames).toBe(0);

  await press(page, 'Space');
  const error = async () =>
    worstError(await screenOf(page, CANVAS), renderFrame(compile(source), await shownT(page)).pixels);
  await expect.poll(error).toBe(0);
  await page.setViewport({ width: 700, height: 600 });
  await page.waitForSelector(`${CANVAS}[width="600"]`);
  await expect.poll(error).toBeLessThan(WEIGHING_ERROR);
});

test('smooth turns a staircase into a sharp, straight edge', async () => {
  const page = await openStill(open, SLOPE, 'smooth');
  const columns = range(400, 680);
  const edge = async () => measureEdge(await screen(page), columns);
  // Plain smoothing stands in until the shaders are ready.
  await expect.poll(async () => (await edge()).stray).toBeLessThan(0.15);
  // A cell is 4.2 pixels.
  expect((await edge()).blur).toBeLessThan(5);
  await press(page, 'k', 'k', 'k');
  await wearing(page, 'crisp');
  expect((await edge()).stray).toBeGreaterThan(1);
});

test('glow gives a highlight a halo of its colour that fades with distance, and a dull patch none', async () => {
  // Squares of 16 cells, orange at x = 56 and dark grey at x = 200.
  const [orange, grey] = [3, 12].map((column) => `YN8-N16/N7= XN16/N${column}=*`);
  const source = [255, 128, 0].map((level) => `${orange}N${level}* ${grey}N50* +`).join(' ');
  const { at } = await screen(await openStill(open, source, 'glow'));
  const beside = (x) => [2, 8, 20, 45].map((cells) => at(Math.round(((x + cells) * 1080) / 256), 80));
  const halo = beside(64);
  expect(halo[0][0]).toBeGreaterThan(100);
  for (const [index, [red, green, blue]] of halo.slice(0, -1).entries()) {
    expect(red).toBeGreaterThan(halo[index + 1][0]);
    expect(red).toBeGreaterThan(1.5 * green);
    expect(green).toBeGreaterThan(blue);
  }
  expect(Math.max(...beside(208).flat())).toBeLessThan(4);
});

test('crt draws a line for each row of cells, keeps the light, and rounds the corners', async () => {
  const page = await openStill(open, 'N128DD', 'crt');
  const { at } = await screen(page);
  const light = range(4, 156).map((y) => mean(range(534, 546).map((x) => (at(x, y)[1] / 128) ** 2)));
  const gaps = light.filter((value, y) => value < 0.7 && value < light[y - 1] && value <= light[y + 1]);
  expect(Math.abs(gaps.length - (152 * 256) / 1080)).toBeLessThan(1.5);
  expect(Math.abs(mean(light) - 1)).toBeLessThan(0.15);

  await page.setViewport({ width: 512, height: 512 });
  await expect.poll(async () => (await screen(page)).at(4, 4)).toEqual([0, 0, 0]);
  expect(Math.max(...(await screen(page)).at(256, 8))).toBeGreaterThan(40);
});

test('a screenshot is the screen as seen, with the code if that is showing', async () => {
  const page = await openStill(open, `${SLOPE} P X`, 'glow', { layout: 'tile', viewport: { width: 600, height: 300 } });
  const differences = async () => {
    await press(page, 'i');
    const fresh = () => readdirSync(page.downloads).find((name) => name.endsWith('.png'));
    await expect.poll(fresh).toMatch(/^untitled-screen/);
    const { width, height, data } = decode(readFileSync(join(page.downloads, fresh())));
    // The next has the same name.
    rmSync(join(page.downloads, fresh()));
    expect([width, height]).toEqual([600, 300]);
    const { pixels } = await screen(page);
    return { saved: data, off: pixels.filter((byte, index) => byte !== data[index]).length / pixels.length };
  };
  const plain = await differences();
  expect(plain.off).toBe(0);
  expect(await alert(page)).toContain('Saved untitled-screen.png');

  await press(page, 'c');
  await page.waitForSelector('.visualiser-code span');
  const coded = await differences();
  // Letters may be hinted differently, but the strip behind them is the same.
  const changed = coded.saved.filter((byte, index) => byte !== plain.saved[index]).length / plain.saved.length;
  expect(coded.off).toBeLessThan(0.7 * changed);
});
