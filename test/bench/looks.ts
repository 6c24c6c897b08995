import { setTimeout as sleep } from 'node:timers/promises';
import { compile, encodeLink } from '../../src';
import { FEATURED } from '../../src/gallery/featured';
import { LAYOUTS, LOOKS } from '../../src/render/looks/names';
import { launchBrowser } from '../support/browser';
import { serveFolder } from '../support/static-server';
import { printTable } from './timing';

const CANVAS = '.visualiser canvas';
/** Milliseconds: for the controls to hide and the detail to settle, then to count frames. */
const SETTLING = 4000;
const COUNTING = 4000;

/** Runs in the page: new frames a second, and the size that the canvas had for most of them. */
async function countFrames(canvas, duration) {
  const sizes = [];
  let { t } = canvas.dataset;
  const observer = new MutationObserver(() => {
    if (canvas.dataset.t !== t) sizes.push(`${canvas.width}×${canvas.height}`);
    t = canvas.dataset.t;
  });
  const start = performance.now();
  observer.observe(canvas, { attributeFilter: ['data-t'] });
  await new Promise((resolve) => setTimeout(resolve, duration));
  observer.disconnect();
  return { rate: (sizes.length * 1000) / (performance.now() - start), size: sizes.sort()[sizes.length >> 1] };
}

/** The visualiser at 1920×1080, playing the first piece at a frame a refresh. */
export async function benchLooks({ stacks }) {
  const fragment = encodeLink(compile(`${FEATURED.source}\nNF`));
  const site = await serveFolder('dist/site');
  try {
    for (const stack of stacks) {
      const browser = await launchBrowser({ stack });
      const rows = await timeLooks(browser, site.url, fragment).finally(() => browser.close());
      printTable(`Frames per second at 1920×1080 on ${stack}, and the pixels drawn`, ['look', ...LAYOUTS], rows);
    }
  } finally {
    await site.close();
  }
}

async function timeLooks(browser, url, fragment) {
  const page = await browser.newPage();
  await page.setViewport({ width: 1920, height: 1080 });
  await page.goto(`${url}?view=visualiser#${fragment}`);
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => null));
  const rows = [];
  for (const look of LOOKS) {
    const canvas = await page.waitForSelector(`${CANVAS}[data-look=${look}][data-engine=gpu]`);
    const row = [look];
    for (const _ of LAYOUTS) {
      await sleep(SETTLING);
      const { rate, size } = await canvas.evaluate(countFrames, COUNTING);
      row.push(`${rate.toFixed(0)} (${size})`);
      await page.keyboard.press('l');
    }
    rows.push(row);
    await page.keyboard.press('k');
  }
  return rows;
}
