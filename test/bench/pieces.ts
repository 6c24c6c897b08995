import { GALLERY } from '../../src/gallery';
import { launchBrowser } from '../support/browser';
import { serveFolder } from '../support/static-server';
import { percentile, printTable } from './timing';

const COUNTS = [20, 2000];
const RUNS = 5;

/** Runs in the page. Half are drafts and half saved, each as long as a gallery piece. */
function fill(count, sources) {
  localStorage.clear();
  for (let index = 0; index < count; index++) {
    const piece = { version: 1, name: `Piece ${index}`, source: sources[index % sources.length], modified: index + 1 };
    localStorage.setItem(`fxyt:${index % 2 ? 'draft' : 'piece'}:${index}`, JSON.stringify(piece));
  }
}

/** Runs in the page: the milliseconds from each act until its result has been painted. */
async function timeActs() {
  const find = (selector) => document.querySelector(selector);
  const time = async (act, done) => {
    const start = performance.now();
    act();
    do {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      if (performance.now() - start > 20_000) throw new Error(`This never came true: ${done}`);
    } while (!done());
    return performance.now() - start;
  };
  const open = () => dispatchEvent(new KeyboardEvent('keydown', { key: 's', ctrlKey: true }));
  const search = (value) => () => Object.assign(find('[type=search]'), { value }).dispatchEvent(new Event('input'));
  const isFiltered = () => find('.pieces [role=status]').textContent.includes(' of ');
  const times = [await time(open, () => find('.piece')), await time(search('radius angle'), isFiltered)];
  await time(search(''), () => !isFiltered());
  await time(
    () => find('.pieces-head input').click(),
    () => find('.pieces-head button'),
  );
  const remove = () => find('.pieces-head button').click();
  return [...times, await time(remove, () => !find('[aria-label=Saved] .piece'))];
}

export async function benchPieces() {
  const [site, browser] = await Promise.all([
    serveFolder('dist/site'),
    launchBrowser({ args: ['--disable-gpu-compositing'] }),
  ]);
  try {
    const page = await browser.newPage();
    await page.evaluateOnNewDocument('delete Navigator.prototype.serviceWorker');
    await page.goto(`${site.url}#X`);
    await page.waitForSelector('#picture[data-code]');
    const rows = [];
    for (const count of COUNTS) {
      const runs = [];
      for (let run = 0; run < RUNS; run++) {
        await page.evaluate(
          fill,
          count,
          GALLERY.map(({ source }) => source),
        );
        runs.push(await page.evaluate(timeActs));
        await page.$eval('dialog', (dialog) => dialog.close());
        await page.waitForSelector('dialog', { hidden: true });
      }
      rows.push([
        String(count),
        ...runs[0].map((_, act) =>
          percentile(
            runs.map((times) => times[act]),
            0.5,
          ),
        ),
      ]);
    }
    printTable(`My pieces, ms until painted (median of ${RUNS})`, ['Entries', 'Open', 'Search', 'Delete half'], rows);
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
}
