#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { exampleText } from './arguments';
import { addCheck } from './commands/check';
import { addExplain } from './commands/explain';
import { addFilth } from './commands/filth';
import { addFormula } from './commands/formula';
import { addGlsl } from './commands/glsl';
import { addGolf } from './commands/golf';
import { addLink } from './commands/link';
import { addPixie } from './commands/pixie';
import { addRender } from './commands/render';
import { addServe } from './commands/serve';
import { addSource } from './commands/source';
import { addTrace } from './commands/trace';
import { printable } from './excerpt';
import { EXIT_REFUSED, Failure, warn } from './failure';

const EXAMPLES = [
  'fxyt render -e "XY^T^"               play it in the terminal',
  'fxyt render art.fxyt -o art.gif      save every frame',
  'fxyt check art.fxyt                  find the first error or halt',
  'fxyt formula -e "x * y / 256"        compile a formula',
  'fxyt golf art.fxyt                   find a shorter program that paints the same',
  'fxyt serve art.png                   reopen an export in the playground',
  'fxyt help render                     see the options of one command',
];

const EXIT_CODES = `
Exit codes:
  0  success
  1  the program erred or halted
  2  bad usage, unreadable text, or a file that cannot be written`;

function createCommand(): Command {
  const fxyt = new Command('fxyt')
    .description('Render, check and share programs in FXYT, the canvas colouring stack language.')
    .version(version)
    .addHelpText('after', `${exampleText(EXAMPLES)}\n${EXIT_CODES}`)
    .showHelpAfterError('Add --help for usage and examples.')
    .configureOutput({ outputError: (text, write) => write(rewordUsageError(text)) })
    .exitOverride();
  for (const add of [
    addRender,
    addCheck,
    addTrace,
    addExplain,
    addFormula,
    addGolf,
    addGlsl,
    addLink,
    addSource,
    addServe,
    addPixie,
    addFilth,
  ])
    add(fxyt);
  return fxyt;
}

function rewordUsageError(text: string): string {
  return text
    .replace(/^error:/, 'fxyt:')
    .split('\n')
    .map(printable)
    .join('\n');
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_REFUSED;
  const failure =
    error instanceof Failure ? error : new Failure(error instanceof Error ? error.message : String(error));
  warn(failure.message, failure.details);
  return failure.exitCode;
}

// Each write reports its own failure. Unheard, the same failure would also end the process with a stack trace.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

try {
  await createCommand().parseAsync();
} catch (error) {
  process.exitCode = report(error);
}
