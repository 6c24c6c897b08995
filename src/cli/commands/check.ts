import type { Command } from 'commander';
import { describeStop } from '../../language/diagnostics';
import type { Stop } from '../../language/outcome';
import type { Program } from '../../language/program';
import { locate, SourceError } from '../../language/source-error';
import { addCommand } from '../arguments';
import { printable } from '../excerpt';
import { EXIT_STOPPED, Failure, warn } from '../failure';
import { findFirstStop } from '../first-stop';
import { type InputOptions, readProgram, stopFailure } from '../input';
import { print } from '../output';
import { expandWildcards } from '../wildcards';

/** Checks one input, and returns the exit code or throws a `Failure`. Among many, a result bears its `file`. */
type CheckOne = (input: string | undefined, options: InputOptions, file?: string) => Promise<number>;

export function addCheck(fxyt: Command): void {
  addCommand(fxyt, 'check', {
    summary: 'run every cell of every frame, and report the first error or halt',
    many: true,
    examples: ['fxyt check art.fxyt', 'fxyt check *.fxyt', 'fxyt check -e "XYT-/" --json'],
  })
    .option('--json', 'write the result to standard output as JSON, a line for each input')
    .action(check);
}

async function check(names: string[], options: InputOptions & { json?: boolean }): Promise<void> {
  const checkOne: CheckOne = options.json ? checkAsJson : checkInWords;
  const inputs = names.flatMap(expandWildcards);
  if (inputs.length < 2 || options.eval !== undefined) {
    process.exitCode = await checkOne(inputs[0], options);
    return;
  }
  if (inputs.indexOf('-') !== inputs.lastIndexOf('-')) throw new Failure('Standard input can be read only once.');
  const codes: number[] = [];
  for (const input of inputs) codes.push(await checkOne(input, { callLinks: input }, input).catch(report));
  const failed = codes.filter((code) => code !== 0).length;
  if (failed > 0 && !options.json) warn(`${failed} of ${inputs.length} inputs failed.`);
  process.exitCode = codes.reduce((worst, code) => Math.max(worst, code));
}

function report(error: unknown): number {
  if (!(error instanceof Failure)) throw error;
  warn(error.message, error.details);
  return error.exitCode;
}

async function checkInWords(input: string | undefined, options: InputOptions, file?: string): Promise<number> {
  const named = await readProgram(input, options);
  const { code, frameCount } = named.program;
  const outcome = await findFirstStop(named.program);
  if (outcome.kind !== 'ok') throw stopFailure(named, outcome);
  const result = `ok: ${count(code.length, 'command')}, ${count(frameCount, 'frame')}`;
  await print(file === undefined ? result : printable(`${named.name}: ${result}`));
  return 0;
}

async function checkAsJson(input: string | undefined, options: InputOptions, file?: string): Promise<number> {
  const { program, warnings } = await readProgram(input, options).catch(async (error: Error) => {
    const { line, column, fix } = error.cause instanceof SourceError ? error.cause : ({} as Partial<SourceError>);
    await print(JSON.stringify({ file, kind: 'unreadable', message: error.message, line, column, fix }));
    throw error;
  });
  const outcome = await findFirstStop(program);
  const result = outcome.kind === 'ok' ? outcome : describe(program, outcome);
  const size = { commands: program.code.length, frames: program.frameCount };
  await print(JSON.stringify({ file, ...result, ...size, warnings: warnings.length > 0 ? warnings : undefined }));
  return outcome.kind === 'ok' ? 0 : EXIT_STOPPED;
}

function describe(program: Program, stop: Stop): object {
  const place = stop.position === undefined ? {} : locate(program.source, program.offsets[stop.position - 1]);
  return { ...stop, ...place, message: describeStop(program, stop) };
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
