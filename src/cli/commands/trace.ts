import type { Command } from 'commander';
import type { Program } from '../../language/program';
import { locate } from '../../language/source-error';
import { type TraceStep, traceCell } from '../../language/trace';
import { addCommand, cell } from '../arguments';
import { type InputOptions, readProgram, stopFailure } from '../input';
import { print } from '../output';
import { formatTable } from '../table';

export function addTrace(fxyt: Command): void {
  addCommand(fxyt, 'trace', {
    summary: 'show the stack after each step of one cell',
    examples: ['fxyt trace -e "XY^" --at 12,10', 'fxyt trace art.fxyt --at 0,255,40'],
  })
    .requiredOption('--at <x,y[,t]>', 'the cell, and the frame; y = 0 is the bottom row', cell)
    .action(trace);
}

async function trace(
  input: string | undefined,
  options: InputOptions & { at: [number, number, number] },
): Promise<void> {
  const named = await readProgram(input, options);
  const { steps, outcome, colour = [], interval } = traceCell(named.program, ...options.at);
  await print(formatTable(tabulate(named.program, steps)));
  if (outcome.kind !== 'ok') throw stopFailure(named, outcome);
  await print(`colour (${colour.join(', ')}), interval ${interval} ms`);
}

/** The columns for loops and the mode appear only when they have something to show. */
function tabulate({ source, offsets }: Program, steps: TraceStep[]): string[][] {
  const places = offsets.map((offset) => locate(source, offset));
  const columns: Record<string, (step: TraceStep, index: number) => string> = {
    step: (_, index) => String(index + 1),
    at: ({ position }) => `${places[position - 1].line}:${places[position - 1].column}`,
    command: ({ command }) => command,
  };
  if (steps.some(({ mode }) => mode > 0)) columns.mode = ({ mode }) => String(mode);
  if (steps.some(({ loops }) => loops.length > 0)) columns.loops = ({ loops }) => loops.join(' ');
  columns.stack = ({ stack }) => `[${stack.join(', ')}]`;
  return [Object.keys(columns), ...steps.map((step, index) => Object.values(columns).map((show) => show(step, index)))];
}
