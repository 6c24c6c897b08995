import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Command } from 'commander';
import { describeStop } from '../../language/diagnostics';
import type { Outcome, Stop } from '../../language/outcome';
import type { Program } from '../../language/program';
import { locate, SourceError } from '../../language/source-error';
import { checkFrame } from '../../render/cpu/render-frame';
import { firstStop } from '../../render/stops';
import { addCommand } from '../arguments';
import { EXIT_STOPPED } from '../failure';
import { type InputOptions, readProgram, stopFailure } from '../input';
import { print } from '../output';
import { type OnProgress, withProgress } from '../progress';

export function addCheck(fxyt: Command): void {
  addCommand(fxyt, 'check', {
    summary: 'run every cell of every frame, and report the first error or halt',
    examples: ['fxyt check art.fxyt', "fxyt check -e 'XYT-/' --json"],
  })
    .option('--json', 'write the result to standard output as JSON')
    .action((input: string | undefined, options: InputOptions & { json?: boolean }) =>
      options.json ? checkAsJson(input, options) : check(input, options),
    );
}

async function check(input: string | undefined, options: InputOptions): Promise<void> {
  const named = await readProgram(input, options);
  const { code, frameCount } = named.program;
  const outcome = await withProgress((onProgress) => findFirstStop(named.program, onProgress));
  if (outcome.kind !== 'ok') throw stopFailure(named, outcome);
  await print(`ok: ${count(code.length, 'command')}, ${count(frameCount, 'frame')}`);
}

async function checkAsJson(input: string | undefined, options: InputOptions): Promise<void> {
  const { program } = await readProgram(input, options).catch(async (error: Error) => {
    const place = error.cause instanceof SourceError ? { line: error.cause.line, column: error.cause.column } : {};
    await print(JSON.stringify({ kind: 'unreadable', message: error.message, ...place }));
    throw error;
  });
  const outcome = await withProgress((onProgress) => findFirstStop(program, onProgress));
  const result = outcome.kind === 'ok' ? outcome : describe(program, outcome);
  await print(JSON.stringify({ ...result, commands: program.code.length, frames: program.frameCount }));
  if (outcome.kind !== 'ok') process.exitCode = EXIT_STOPPED;
}

function findFirstStop(program: Program, onProgress: OnProgress): Promise<Outcome> {
  return firstStop(program, checkFrame, {
    onOutcome(t): Promise<void> {
      onProgress(t + 1, program.frameCount);
      // Ctrl-C is heard only between turns of the event loop.
      return nextTurn();
    },
  });
}

function describe(program: Program, stop: Stop): object {
  const place = stop.position === undefined ? {} : locate(program.source, program.offsets[stop.position - 1]);
  return { ...stop, ...place, message: describeStop(program, stop) };
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
