import { expect, test } from 'vitest';
import { STACK } from '../../support/browser';
import { IN_SWEEP } from '../../support/sampling';
import { enginePage } from './engine-page';

const engine = enginePage();

const [EDITS, LOSSES] = IN_SWEEP ? [2000, 20] : [40, 2];

/** Runs in the page. Most edits are replaced before their shader is ready, as in typing; one in ten gets that far. */
async function editAndLoseContexts(edits, losses) {
  window.view ??= mount({ player: true, direct: true, canvas: document.createElement('canvas') });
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

/** Runs in the page. The worker keeps its last 64 painters, each with a table, and that much growth is no leak. */
async function fillPainterCache() {
  const { renderer, show } = mount({ compileDelay: 1e6 });
  for (let filler = 0; filler < 64; filler++) {
    void renderer.load(compile(`XY*N${9000 + filler}+N251%T+`));
    await show(0);
  }
  renderer.dispose();
}

/** Counted after edits with no loss, since a loss frees leaked objects too. */
async function census() {
  return engine.run(async () => {
    for (const code of ['XT+', 'YT+', 'XT-', 'YT-']) await view.player.load(compile(code));
    // How many targets the pools hold depends on races, so they are filled past what any race needs.
    for (const _ of [1, 2, 3]) await view.show(0);
    await Promise.all([0, 1, 2, 3, 4].map((t) => view.renderer.read(t)));
    // A fence is deleted only when a later frame finds it passed.
    const lasting = [...spy.live].filter((object) => !(object instanceof WebGLSync));
    return {
      glObjects: lasting.length,
      fewFences: spy.live.size - lasting.length <= 8,
      contexts: spy.contexts.length,
      workers: spy.workers,
    };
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
  const counts = await engine.run(
    async (edits) => {
      const { renderer, show } = mount();
      const sizes = [];
      const lasting = () => [...spy.live].filter((object) => !(object instanceof WebGLSync)).length;
      for (let edit = 0; edit < edits; edit++) {
        void renderer.load(compile(`YN${edit}+`));
        await new Promise((resolve) => setTimeout(resolve, edit % 10));
        await renderer.load(compile(`XN999*YN1+/N${edit}+YN3+/XN1+/T+`));
        await show(0);
        sizes.push(lasting());
      }
      renderer.dispose();
      return { distinct: new Set(sizes).size, freedByDispose: sizes.at(-1) - lasting() };
    },
    IN_SWEEP ? 30 : 6,
  );
  // The shader and its table.
  expect(counts).toEqual({ distinct: 1, freedByDispose: 2 });
});

test(`after ${EDITS} edits and ${LOSSES} lost contexts, GL objects${HAS_HEAP ? ', heap' : ''} and workers are level`, async () => {
  const measure = async () => ({ objects: await census(), heap: HAS_HEAP ? await heapBytes() : undefined });
  await engine.run(fillPainterCache);
  await engine.run(editAndLoseContexts, EDITS / 10, 1);
  const before = await measure();
  await engine.run(editAndLoseContexts, EDITS, LOSSES);
  const after = await measure();
  expect(after.objects).toEqual(before.objects);
  // Each leaked frame would be 260 kB, and a leaked shader source for each of 2,000 edits about 2 MB.
  if (HAS_HEAP) expect(after.heap - before.heap).toBeLessThan(1_000_000);
}, 900_000);
