import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { onEachStack } from './playground';
import { percentile, printTable } from './timing';

const CASES = JSON.parse(readFileSync('test/fixtures/formulas.json', 'utf8'));
const ROUNDS = 3;
/** From one picture to the next edit. */
const PAUSE = 150;

/** Runs in the page: `latency` becomes the ms from the next edit to the first picture of another program. */
function watchNextEdit() {
  const picture = document.getElementById('picture');
  const { code } = picture.dataset;
  let editedAt = Number.NaN;
  addEventListener('beforeinput', ({ timeStamp }) => (editedAt = timeStamp), { capture: true, once: true });
  window.latency = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (picture.dataset.code === code) return;
      observer.disconnect();
      resolve(performance.now() - editedAt);
    });
    observer.observe(picture, { attributeFilter: ['data-code'] });
    setTimeout(resolve, 10_000, Infinity);
  });
}

/** Any keystroke compiles the whole formula, so each case is put in as one edit, over the case before it. */
export async function benchFormulaTyping(browsers) {
  const rows = [];
  await onEachStack(browsers, async (stack, open) => {
    const page = await open('T');
    await page.waitForSelector('#engine[aria-label^=GPU]');
    await page.click('::-p-xpath(//button[*="Formula"])');
    await page.waitForFunction(() => document.querySelector('.accuracy')?.textContent.includes('exact'));
    for (let round = 1; round <= ROUNDS; round++) {
      const times = [];
      for (const { text } of CASES) {
        await page.keyboard.down('Control');
        await page.keyboard.press('a');
        await page.keyboard.up('Control');
        await page.evaluate(watchNextEdit);
        await page.keyboard.sendCharacter(text);
        times.push(await page.evaluate(() => latency));
        await sleep(PAUSE);
      }
      const worst = Math.max(...times);
      const inTime = `${times.filter((time) => time <= 150).length} of ${times.length}`;
      rows.push([`${stack}, round ${round}`, percentile(times, 0.5), worst, CASES[times.indexOf(worst)].name, inTime]);
    }
  });
  printTable('From an edit of a formula to its picture, in ms', ['', 'median', 'worst', 'for', 'within 150'], rows);
}
