import { describeFault } from './diagnostics';
import { type Ending, Interpreter } from './interpreter';
import { checkCoordinate } from './limits';
import type { Colour, Outcome } from './outcome';
import { checkProgram, type Program } from './program';

/** The state after one command. A command that fails leaves the state as it found it. */
export interface TraceStep {
  /** Which command ran, counting from 1. */
  position: number;
  command: string;
  /** Bottom first. */
  stack: number[];
  /** The counters of the open loops, outermost first. */
  loops: number[];
  mode: number;
}

export interface CellResult {
  outcome: Outcome;
  /** Absent if the cell errs or halts. */
  colour?: Colour;
  /** The frame interval that this cell set, in ms. */
  interval: number;
}

export interface Trace extends CellResult {
  steps: TraceStep[];
}

/** Runs one cell and records each step. */
export function traceCell(program: Program, x: number, y: number, t = 0): Trace {
  checkProgram(program);
  checkCoordinate('x', x);
  checkCoordinate('y', y);
  checkCoordinate('t', t);
  const interpreter = new Interpreter(program.code);
  const steps: TraceStep[] = [];
  const ending = interpreter.run(x, y, t, () => {
    const { current, stack, counters, mode } = interpreter;
    steps.push({ position: current + 1, command: program.code[current], stack, loops: counters, mode });
  });
  return { steps, ...resultOf(program, interpreter, ending, { x, y, t }) };
}

/** Runs one cell. */
export function runCell(program: Program, x: number, y: number, t: number): CellResult {
  const interpreter = new Interpreter(program.code);
  return resultOf(program, interpreter, interpreter.run(x, y, t), { x, y, t });
}

/** The milliseconds from frame `t` to the next, which cell (0, 0) decides. */
export function frameInterval(program: Program, t: number): number {
  const interpreter = new Interpreter(program.code);
  interpreter.run(0, 0, t);
  return interpreter.interval;
}

function resultOf(
  program: Program,
  interpreter: Interpreter,
  ending: Ending,
  cell: { x: number; y: number; t: number },
): CellResult {
  const { interval, stack, current: index } = interpreter;
  switch (ending) {
    case 'colour':
    case 'black':
    case 'red':
      return { outcome: { kind: 'ok' }, colour: interpreter.colourFor(ending), interval };
    case 'halt':
      return { outcome: { kind: 'halt', ...cell, position: index + 1, stack }, interval };
    default: {
      const message = describeFault(program, { error: ending, ...cell, index, stack });
      const place = ending === 'colour-range' ? {} : { position: index + 1 };
      return { outcome: { kind: 'error', error: ending, ...cell, ...place, message }, interval };
    }
  }
}
