import { expect, test } from 'vitest';
import { STACK } from '../../support/browser';
import { enginePage } from './engine-page';

const engine = enginePage();

/** Runs in the page. Most edits are replaced before their shader is ready, as in typing; one in ten gets that far. */
async function editAndLoseContexts(edits, losses) {
  window.view ??= mount({ player: true });
  window.serial ??= 0;
  for (let edit = 1; edit <= edits; edit++) {
    const loading = view.player.load(compile(`XY*N${++serial}+N251%T+`), 0);
    await until(() => view.frames.length > 0);
    if (edit % 10 === 0) await loading;
    if (edit % (edits / losses) === 0) {
      spy.loser.loseContext();
      await until(() => spy.live.size === 0);
      spy.loser.restoreContext();
      await until(() => view.renderer.engine === 'gpu');
    }
    view.frames.length = 0;
  }
}

/** Counted after edits with no loss, since a loss frees leaked objects too. */
async function census() {
  return engine.run(async () => {
    for (const code of ['XT+', 'YT+', 'XT-', 'YT-']) await view.player.load(compile(code));
    await view.show(0);
    return { glObjects: spy.live.size, contexts: spy.contexts.length, workers: spy.workers };
  });
}

/** Only Chromium lets a test collect garbage and read the heap. */
const HAS_HEAP = STACK !== 'firefox';

/** The page's and its workers' heaps after a collection. */
async function heapBytes() {
  let total = 0;
  for (const client of [
    await engine.page.createCDPSession(),
    ...engine.page.workers().map((worker) => worker.client),
  ]) {
    await client.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize = 0 } = await client.send('Runtime.getHeapUsage');
    total += usedSize + backingStorageSize;
  }
  return total;
}

test('old programs are freed', async () => {
  const counts = await engine.run(async () => {
    const { renderer, show } = mount();
    const sizes = [];
    for (let edit = 0; edit < 30; edit++) {
      void renderer.load(compile(`YN${edit}+`));
      await new Promise((resolve) => setTimeout(resolve, edit % 10));
      await renderer.load(compile(`XN${edit}+`));
      await show(0);
      sizes.push(spy.live.size);
    }
    renderer.dispose();
    return { distinct: new Set(sizes).size, freedByDispose: sizes.at(-1) - spy.live.size };
  });
  expect(counts).toEqual({ distinct: 1, freedByDispose: 1 });
});

test(`after 2,000 edits and 20 lost contexts, GL objects${HAS_HEAP ? ', heap' : ''} and workers are level`, async () => {
  const measure = async () => ({ objects: await census(), heap: HAS_HEAP ? await heapBytes() : undefined });
  await engine.run(editAndLoseContexts, 200, 2);
  const before = await measure();
  await engine.run(editAndLoseContexts, 2000, 20);
  const after = await measure();
  console.log({ before, after });
  expect(after.objects).toEqual(before.objects);
  // One leaked frame per edit would be 500 MB, and one leaked shader source about 2 MB.
  if (HAS_HEAP) expect(after.heap - before.heap).toBeLessThan(1_000_000);
}, 900_000);
