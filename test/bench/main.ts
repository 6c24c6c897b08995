// The benchmark: see docs/performance.md.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { Command, Option } from 'commander';
import { compile } from '../../src';
import { GALLERY } from '../../src/gallery';
import { benchCli } from './cli';
import { benchCompile } from './compile';
import { benchExportSizes, benchExportTimes } from './exports';
import { benchFormulaTyping } from './formula-typing';
import { benchFormulas } from './formulas';
import { benchFrames, benchOptimisations } from './frames';
import { benchGolf, GOLF_OPTIONS } from './golf';
import { benchLooks } from './looks';
import { benchPieces } from './pieces';
import { benchPlayback, benchTyping } from './playground';
import { benchStalls } from './stalls';

const PARTS = {
  frames: benchFrames,
  optimisations: benchOptimisations,
  compile: benchCompile,
  stalls: benchStalls,
  typing: benchTyping,
  'formula-typing': benchFormulaTyping,
  playback: benchPlayback,
  looks: benchLooks,
  pieces: benchPieces,
  cli: benchCli,
  'export-sizes': benchExportSizes,
  'export-times': benchExportTimes,
  formulas: benchFormulas,
  golf: benchGolf,
};
const TARGETS = ['ripples', 'animated-sine-wave', 'mandelbrot-set'];

const command = new Command('npm run bench --')
  .option('--programs <file>', 'a JSON list of { name, code } (default: the gallery)')
  .option('--targets', `time frames of only ${TARGETS.join(', ')}, the last made to move`)
  .option('--original <file>', "the original's fxyt.html, to time its evaluator")
  .option('--peer <command>', 'a command that takes code as its last argument and renders all its frames')
  .option('--baseline <folder>', "another build's dist folder, to compare exports with")
  .option('--export-frames <n>', 'how many frames an exported animation has', Number, 64)
  .option('--browser-flag <flag>', 'one more flag for Chromium, in the typing and playback parts')
  .addOption(
    new Option('--stacks <names...>').choices(['swiftshader', 'llvmpipe']).default(['swiftshader', 'llvmpipe']),
  )
  .addOption(new Option('--parts <names...>').choices(Object.keys(PARTS)).default(['frames', 'compile']));
for (const option of GOLF_OPTIONS) command.addOption(option);
const options = command.parse().opts();

function readPrograms() {
  if (!options.programs) return GALLERY.map(({ id, source }) => ({ name: id, code: compile(source).code }));
  try {
    const cases = JSON.parse(readFileSync(options.programs, 'utf8'));
    return [...new Map(cases.map(({ name, code }) => [name, { name, code: compile(code).code }])).values()];
  } catch (error) {
    return command.error(`${options.programs} is not a JSON list of { name, code }: ${error.message}`);
  }
}

function pickTargets(programs) {
  return TARGETS.map((name) => {
    const { code } = programs.find((program) => program.name === name) ?? command.error(`No program is named ${name}.`);
    return { name, code: name === 'mandelbrot-set' ? code.replace('XN128-', 'XT+N128-') : code };
  });
}

const allPrograms = readPrograms();
const programs = options.targets ? pickTargets(allPrograms) : allPrograms;
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const part of options.parts)
  await PARTS[part]({ ...options, programs, allPrograms, programsFile: options.programs });
