import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { compile, renderFrame } from '../../src';
import { ALL_OPTIMISATIONS } from '../../src/compiler/pipeline';
import { launchBrowser } from '../support/browser';
import { servePage } from '../support/page-server';
import { figure, geometricMean, printTable, timeFrames } from './timing';

/** Calls `use` with the benchmark's page on each WebGL stack in turn. */
async function onEachStack(stacks, use) {
  const server = await servePage('test/bench/page');
  try {
    for (const stack of stacks) {
      const browser = await launchBrowser({ stack });
      try {
        const page = await browser.newPage();
        await page.goto(server.url);
        console.log(`${stack}: ${await browser.version()}, ${await page.evaluate(() => driver)}`);
        const measure = (engine, setting) => (code) =>
          page.evaluate((...args) => measure(...args), engine, code, setting);
        await use({ stack, browser, measure, first: stack === stacks[0] });
      } finally {
        await browser.close();
      }
    }
  } finally {
    await server.close();
  }
}

async function timeEach(programs, time) {
  const times = [];
  for (const { code } of programs) times.push(await time(code));
  return times;
}

/** The original's `evaluate` over every cell, without its drawing. */
async function timeOriginal(browser, path, programs) {
  const page = await browser.newPage();
  await page.goto(pathToFileURL(path).href);
  const everyCell = (code) => (t) => {
    for (let x = 0; x < 256; x++) for (let y = 0; y < 256; y++) evaluate(code, x, y, t);
  };
  const times = await timeEach(programs, (code) =>
    page.evaluate(`(${timeFrames})((${everyCell})(${JSON.stringify(code)}))`),
  );
  await page.close();
  return times;
}

/** The peer is given the code as its last argument and renders all its frames. */
function timePeer(command, code) {
  const start = performance.now();
  execFileSync('sh', ['-c', `${command} "$1"`, 'sh', code], { stdio: ['ignore', 'ignore', 'inherit'] });
  return (performance.now() - start) / compile(code).frameCount;
}

export async function benchFrames({ programs, stacks, original, peer }) {
  const results = new Map();
  await onEachStack(stacks, async ({ stack, browser, measure, first }) => {
    if (first && original) results.set('original', await timeOriginal(browser, original, programs));
    if (first) results.set('interpreter', await timeEach(programs, measure('interpreter')));
    if (first) results.set('emitted JS', await timeEach(programs, measure('javascript')));
    if (first) results.set('renderFrame', await timeEach(programs, measure('renderFrame')));
    const direct = await timeEach(programs, measure('play', { direct: true }));
    const flat = await timeEach(programs, measure('play', { direct: false, passes: 2 }));
    results.set(
      `direct, ${stack}`,
      direct.map(({ later }) => later),
    );
    results.set(
      `first pass, ${stack}`,
      direct.map(({ first }) => first),
    );
    results.set(
      `2D, ${stack}`,
      flat.map(({ later }) => later),
    );
  });
  const inNode = (program) => timeFrames((t) => renderFrame(program, t));
  results.set('renderFrame, Node', await timeEach(programs, (code) => inNode(compile(code))));
  if (peer) results.set('peer', await timeEach(programs, (code) => timePeer(peer, code)));

  const columns = [...results.values()];
  const means = columns.map(geometricMean);
  const against = (name) => [
    `against the ${name}`,
    ...means.map((mean) => `${figure(geometricMean(results.get(name)) / mean)}×`),
  ];
  printTable(
    'Milliseconds per frame',
    ['program', ...results.keys()],
    [
      ...programs.map(({ name }, row) => [name, ...columns.map((times) => times[row])]),
      ['geometric mean', ...means],
      ...['original', 'peer'].filter((name) => results.has(name)).map(against),
    ],
  );
}

/** How much slower each engine is with one optimisation switched off. */
export async function benchOptimisations({ programs, stacks }) {
  const names = [...Object.keys(ALL_OPTIMISATIONS), 'proveSafe'];
  const columns = new Map();
  await onEachStack(stacks, async ({ stack, measure, first }) => {
    for (const engine of first ? ['javascript', 'gpu'] : ['gpu']) {
      const ratios = [];
      for (const name of names) {
        const applies = engine !== 'gpu' || name !== 'proveSafe';
        const ratio = async (code) => (await measure(engine, name)(code)) / (await measure(engine)(code));
        ratios.push(applies ? `${figure(geometricMean(await timeEach(programs, ratio)))}×` : '');
      }
      columns.set(engine === 'gpu' ? `GPU, ${stack}` : 'JS', ratios);
    }
  });
  const rows = names.map((name, row) => [name, ...[...columns.values()].map((ratios) => ratios[row])]);
  printTable('Time per frame without each optimisation (geometric mean)', ['without', ...columns.keys()], rows);
}
