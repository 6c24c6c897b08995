import { SIZE } from '../../../language/limits';
import type { Program } from '../../../language/program';
import { frameInterval, runCell } from '../../../language/trace';

/** Coprime with the size, so that the cells compared differ in every bit. */
const STRIDES = [37, 101, 59];
const SPREAD = Array.from({ length: 86 }, (_, sample) => STRIDES.map((stride) => ((3 * sample + 1) * stride) % SIZE));

/** Zero divisors and overflows lie at the centre and the corners. */
const CELLS = [[128, 128, 0], [0, 0, 0], [255, 255, 255], ...SPREAD];

/** The levels by which two programs may differ that were compiled from formulas of one meaning. */
export const FORMULA_TOLERANCE = 10;

/** Whether two programs agree on their speed and on a spread of cells and frames, so that any right answer passes. */
export function paintsAlike(attempt: Program, answer: Program, tolerance = 0): boolean {
  const isAlike = ([x, y, t]: number[]): boolean => {
    const [a, b] = [attempt, answer].map((program) => runCell(program, x, y, t).colour);
    return a && b ? a.every((level, channel) => Math.abs(level - b[channel]) <= tolerance) : a === b;
  };
  return frameInterval(attempt, 0) === frameInterval(answer, 0) && CELLS.every(isAlike);
}
