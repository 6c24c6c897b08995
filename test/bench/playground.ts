import { setTimeout as sleep } from 'node:timers/promises';
import { compile, encodeLink, renderFrame } from '../../src';
import { launchBrowser } from '../support/browser';
import { costliest } from '../support/costly-programs';
import { serveFolder } from '../support/static-server';
import { percentile, printTable } from './timing';

/** A quick typist's gap between keys. */
const KEY_GAP = 120;

const ON_GPU = '#engine[aria-label^=GPU]';
const TOO_COSTLY_FOR_GPU = '#engine[title*="so large a shader"]';

/** Calls `use` with a function that opens the built playground, on each WebGL stack in turn. */
export async function onEachStack({ stacks, browserFlag }, use) {
  const site = await serveFolder('dist/site');
  try {
    for (const stack of stacks) {
      const browser = await launchBrowser({ stack, args: browserFlag ? [browserFlag] : [] });
      let context = null;
      async function open(code, { query = '', width = 1366, height = 768, canvas = '#picture' } = {}) {
        await context?.close();
        context = await browser.createBrowserContext();
        const page = await context.newPage();
        await page.setViewport({ width, height });
        await page.goto(`${site.url}${query}#${encodeLink(compile(code))}`);
        await page.evaluate(() => navigator.serviceWorker.ready.then(() => null));
        await page.waitForSelector(`${canvas}[data-t]`);
        return page;
      }
      await use(stack, open).finally(() => browser.close());
    }
  } finally {
    await site.close();
  }
}

/** Runs in the page: notes when each key is pressed, when it is painted, and when each program's picture appears. */
function watchTyping() {
  const picture = document.getElementById('picture');
  window.keys = [];
  window.pictures = {};
  const onKey = ({ timeStamp }) => {
    const key = { at: timeStamp, t: Number(document.getElementById('time').textContent) };
    keys.push(key);
    // A task queued from a refresh's callback runs after that refresh has been painted.
    requestAnimationFrame(() => setTimeout(() => Object.assign(key, { echo: performance.now() - timeStamp })));
  };
  addEventListener('keydown', onKey, true);
  new MutationObserver(() => {
    pictures[picture.dataset.code] ??= performance.now();
  }).observe(picture, { attributeFilter: ['data-code'] });
}

/** Types `text` after the program in the editor, `start`, once the page shows the engine that it has `settled` on. */
async function timeTyping(page, start, text, settled = ON_GPU) {
  await page.waitForSelector(settled);
  await page.click('.cm-content');
  await page.keyboard.down('Control');
  await page.keyboard.press('End');
  await page.keyboard.up('Control');
  await page.evaluate(watchTyping);
  for (const character of text) await Promise.all([page.keyboard.type(character), sleep(KEY_GAP)]);
  await sleep(1000);
  const { keys, pictures } = await page.evaluate(() => ({ keys, pictures }));
  if (keys.length !== text.length) throw new Error(`${text.length} keys were typed, but ${keys.length} arrived.`);
  // The picture of a program that errs is held back on purpose. Any other that never came counts as endless.
  const picture = keys.flatMap(({ at, t }, index) => {
    const code = start + text.slice(0, index + 1);
    return renderFrame(compile(code), t).outcome.kind === 'error' ? [] : (pictures[code] ?? Infinity) - at;
  });
  return { picture, echo: keys.map((key) => key.echo) };
}

export async function benchTyping({ allPrograms, ...browsers }) {
  const rows = [];
  const addRow = (name, times) =>
    rows.push([name, String(times.length), percentile(times, 0.5), percentile(times, 0.95)]);
  await onEachStack(browsers, async (stack, open) => {
    const runs = [];
    for (const { code } of allPrograms) runs.push(await timeTyping(await open(code[0]), code[0], code.slice(1)));
    addRow(
      `${stack}: key to picture`,
      runs.flatMap((run) => run.picture),
    );
    addRow(
      `${stack}: key to editor`,
      runs.flatMap((run) => run.echo),
    );

    const start = costliest(1000 - 32);
    const page = await open(start);
    const { echo } = await timeTyping(page, start, 'RS'.repeat(16), TOO_COSTLY_FOR_GPU);
    addRow(`${stack}: key to editor, costliest program`, echo);
  });
  printTable('Typing in the playground, in ms', ['', 'keys', 'median', '95th percentile'], rows);
}

/** Runs in the page: new frames per second on the canvas. */
async function countFrames(selector) {
  const canvas = document.querySelector(selector);
  let frames = 0;
  let { t } = canvas.dataset;
  new MutationObserver(() => {
    if (canvas.dataset.t !== t) frames++;
    t = canvas.dataset.t;
  }).observe(canvas, { attributeFilter: ['data-t'] });
  await new Promise((resolve) => setTimeout(resolve, 1000));
  const [start, first] = [performance.now(), frames];
  await new Promise((resolve) => setTimeout(resolve, 3000));
  return ((frames - first) * 1000) / (performance.now() - start);
}

const VIEWS = {
  playground: { canvas: '#picture' },
  visualiser: { canvas: '.visualiser canvas', query: '?view=visualiser', width: 1920, height: 1080 },
};

export async function benchPlayback({ allPrograms, ...browsers }) {
  const animated = allPrograms.filter(({ code }) => code.includes('T'));
  const columns = new Map();
  await onEachStack(browsers, async (stack, open) => {
    for (const [name, view] of Object.entries(VIEWS)) {
      const rates = [];
      for (const { code } of animated) {
        // The last F wins, but a cell that a zero divisor ends never gets there.
        const page = await open(code.includes('F') ? `${code}NF` : `NF${code}`, view);
        const onGpu = `${view.canvas}[data-engine=gpu]`;
        await page.waitForSelector(onGpu);
        rates.push(await page.evaluate(countFrames, onGpu));
      }
      columns.set(`${name}, ${stack}`, rates);
    }
  });
  const rows = animated.map(({ name }, row) => [name, ...[...columns.values()].map((rates) => rates[row])]);
  printTable('Frames per second at interval 0', ['program', ...columns.keys()], rows);
}
