// Differential fuzzing: see docs/development.md.
import { Command, InvalidArgumentError, Option } from 'commander';
import { compile } from '../../src';
import { whyUnfitForGpu } from '../../src/compiler/gpu-limits';
import { toRoutine } from '../../src/compiler/pipeline';
import { launchBrowser, STACK } from '../support/browser';
import { checkPasses } from '../support/check-passes';
import { mutantCase } from '../support/mutants';
import { servePage } from '../support/page-server';
import { assertNoMismatch, programCase } from '../support/programs';
import { compareLattice } from './lattice';

function wholeNumber(text) {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

const options = new Command('npm run fuzz --')
  .description('Compares a back end with the interpreter on generated programs and mutated gallery pieces.')
  .addOption(new Option('--engine <name>', 'what to compare').choices(['cpu', 'gpu']).default('cpu'))
  .option('--seconds <n>', 'stop after this long', wholeNumber, 60)
  .option('--programs <n>', 'stop after this many', wholeNumber, 1e9)
  .option('--seed <n>', 'repeat an earlier run', wholeNumber, Date.now() % 1e9)
  .option('--cells <n>', 'cells that the interpreter checks in each frame; 65536 is all', wholeNumber, 1024)
  .parse()
  .opts();

/** A program that takes longer is listed, since the estimate of its compile cost may be wrong. */
const SLOW_MS = 2000;

/** How many programs were not given to the driver, as the renderer would not give them. */
let keptOffGpu = 0;

async function openGpu() {
  const server = await servePage('test/browser/engine/page');
  const browser = await launchBrowser();
  const page = await browser.newPage();
  await page.goto(server.url);
  return {
    name: `the GPU (${STACK})`,
    async findMismatch(code, t) {
      if (whyUnfitForGpu(toRoutine(compile(code)))) {
        keptOffGpu++;
        return cpuMismatch(code, t);
      }
      const start = performance.now();
      const mismatch = await page.evaluate((...args) => gpuMismatch(...args), code, t, options.cells);
      const ms = Math.round(performance.now() - start);
      if (ms > SLOW_MS) console.log(`${ms} ms at t = ${t}: ${code}`);
      return mismatch;
    },
    close: () => Promise.all([browser.close(), server.close()]),
  };
}

function cpuMismatch(code, t) {
  const program = compile(code);
  return checkPasses(program, t, { cellCount: 10 }) ?? compareLattice(program, t, options.cells);
}

function openCpu() {
  return { name: 'the emitted JavaScript', findMismatch: cpuMismatch, close() {} };
}

const engine = await (options.engine === 'gpu' ? openGpu() : openCpu());
const deadline = Date.now() + options.seconds * 1000;
const BATCH = 100;
const SOURCES = [programCase, programCase, programCase, mutantCase];
let tried = 0;
console.log(`Fuzzing ${engine.name} with seed ${options.seed}.`);
try {
  // Batches let the time limit end a run without cutting a shrink short.
  while (tried < options.programs && Date.now() < deadline) {
    const numRuns = Math.min(BATCH, options.programs - tried);
    const seed = (Math.imul(options.seed, 1000003) + tried) | 0;
    const source = SOURCES[(tried / BATCH) % SOURCES.length];
    await assertNoMismatch(engine.findMismatch, { seed, numRuns, unbiased: true }, source);
    tried += numRuns;
  }
  console.log(`${tried} programs, no mismatch.${keptOffGpu > 0 ? ` ${keptOffGpu} were kept off the GPU.` : ''}`);
} catch (error) {
  console.error(`${error.message}\nAfter ${tried} programs. Keep the case in test/support/edge-programs.ts.`);
  process.exitCode = 1;
} finally {
  await engine.close();
}
