import { expect, test } from 'vitest';
import { sha256 } from '../../support/conformance';
import { BAND, openStill, STRIPES } from './still';
import { button, CANVAS, press, screen, useSite, watchColours, wearing } from './visualiser-page';

const open = useSite({ gpu: true });

test('smooth motion shows what lies between two frames, but nothing between a frame and an error', async () => {
  const remembered = { smoothMotion: true };
  const viewport = { width: 256, height: 256 };
  const page = await open({ source: 'N200F N N TN2%N200* N1TN6-/P', viewport, remembered, motion: 'reduce' });
  const colours = await watchColours(page);
  const blended = async () => {
    const start = (await colours()).length;
    // From the error, this starts again.
    await press(page, 'Space');
    const run = async () => (await colours()).slice(start).map(([red]) => (red > 0 ? 'error' : 'picture'));
    await expect.poll(async () => (await run()).join()).toMatch(/picture,error/);
    await page.waitForSelector(button('Play'));
    return (await colours()).filter(([, , blue]) => blue > 0 && blue < 200).length;
  };
  await expect.poll(blended).toBeGreaterThan(2);
  expect(new Set((await colours()).filter(([red]) => red > 0).map(String))).toEqual(new Set(['204,0,0']));
});

test('late frames cost a look some pixels, and a pause brings them back', async () => {
  const prepare = () => {
    const request = requestAnimationFrame;
    window.requestAnimationFrame = (callback) => request((now) => callback(now * 5));
  };
  const page = await open({
    source: 'NF XYT',
    query: 'view=visualiser&look=smooth&layout=fill',
    viewport: BAND,
    prepare,
  });
  await wearing(page, 'smooth');
  const lowered = await page.waitForFunction(
    (canvas) => canvas.width < 1080 && canvas.clientWidth,
    {},
    await page.$(CANVAS),
  );
  expect(await lowered.jsonValue()).toBe(1080);
  await press(page, 'Space');
  await page.waitForSelector(`${CANVAS}[width="1080"][height="160"]`);
});

test('a paused picture comes back in its look after the GPU process ends', async () => {
  const page = await openStill(open, STRIPES, 'crt');
  const hash = async () => sha256((await screen(page)).pixels);
  const before = await hash();
  await page.$eval(CANVAS, (canvas) => delete canvas.dataset.look);
  await (await page.browser().target().createCDPSession()).send('Browser.crashGpuProcess');
  await wearing(page, 'crt');
  await expect.poll(hash).toBe(before);
});
