import { launchBrowser } from '../support/browser';
import { costliest, FAMILIES, longestForGpu } from '../support/costly-programs';
import { serveFolder } from '../support/static-server';
import { printTable } from './timing';

/** Runs in the page: the longest wait between two refreshes, from `load` until a frame has been shown and read. */
async function longestStall(code) {
  const [{ compile }, { createRenderer }] = await Promise.all(
    ['/index.js', '/webgl.js'].map((path) => new Function('path', 'return import(path)')(path)),
  );
  const canvas = document.body.appendChild(document.createElement('canvas'));
  const renderer = createRenderer(canvas, { direct: true });
  let busy = true;
  const work = (async () => {
    await renderer.load(compile(code));
    renderer.draw(3);
    await renderer.read(3);
    busy = false;
  })();
  let longest = 0;
  for (let refreshesLeft = 3; refreshesLeft > 0; refreshesLeft -= busy ? 0 : 1) {
    const start = performance.now();
    await new Promise(requestAnimationFrame);
    longest = Math.max(longest, performance.now() - start);
  }
  await work;
  const { engine } = renderer;
  renderer.dispose();
  canvas.remove();
  return { longest, engine };
}

export async function benchStalls({ stacks }) {
  const families = Object.entries({ ...FAMILIES, 'divisions in a row': costliest });
  const rows = families.map(([name, grow]) => [name, String(longestForGpu(grow).length)]);
  const server = await serveFolder('dist');
  // Mesa would otherwise remember the shaders of an earlier run.
  process.env.MESA_SHADER_CACHE_DISABLE = 'true';
  for (const stack of stacks) {
    const browser = await launchBrowser({ stack });
    const page = await browser.newPage();
    await page.goto(new URL('site/licences.txt', server.url).href);
    await page.evaluate(longestStall, 'XY^');
    for (const [index, [, grow]] of families.entries()) {
      for (const code of [longestForGpu(grow), grow(1024)]) {
        const { longest, engine } = await page.evaluate(longestStall, code);
        rows[index].push(`${longest.toFixed(0)} ${engine}`);
      }
    }
    await browser.close();
  }
  await server.close();
  const columns = stacks.flatMap((stack) => [stack, 'at full length']);
  printTable('The longest stall of the page, in ms', ['program', 'most commands for the GPU', ...columns], rows);
}
