import { type Ending, Interpreter } from '../../language/interpreter';
import type { Cell } from '../../stack-code/checker';
import type { Profile } from '../measure/profile';
import type { Accuracy } from '../result';
import { Tally } from './tally';

export interface Stop {
  readonly cell: Cell;
  readonly ending: Ending;
  /** The index of the command at fault. */
  readonly command: number;
}

export interface Verdict {
  readonly accuracy: Accuracy;
  /** The share of channel values that are over two levels off. */
  readonly astray: number;
  readonly stop?: Stop;
}

/** Runs commands in the interpreter, on the cells of which `reference` holds the formula's colours. */
export function judgeOnSample(code: string, reference: Profile, cells: readonly Cell[]): Verdict {
  const interpreter = new Interpreter(code);
  const expected = reference.tape.colour.map((entry) => reference.player.valuesOf(entry));
  const tally = new Tally();
  let stop: Stop | undefined;
  for (let lane = 0; lane < cells.length && !stop; lane++) {
    const cell = cells[lane];
    const ending = interpreter.run(cell.x, cell.y, cell.t);
    const colour = interpreter.colourFor(ending);
    if (colour)
      for (let channel = 0; channel < 3; channel++) tally.counts[Math.abs(colour[channel] - expected[channel][lane])]++;
    else stop = { cell, ending, command: interpreter.current };
  }
  return { accuracy: tally.accuracy(false), astray: 1 - tally.shareWithin(2), stop };
}

export function stopAt(code: string, cell: Cell): Stop {
  const interpreter = new Interpreter(code);
  return { cell, ending: interpreter.run(cell.x, cell.y, cell.t), command: interpreter.current };
}
