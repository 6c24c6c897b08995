import { INT_MAX } from '../../language/limits';
import { END } from '../evaluator/machine';
import type { Tests } from '../evaluator/tests';
import { growthOf, lengthOf, OPEN, toCode } from '../evaluator/tokens';
import { shorterNumber } from './numbers';
import type { Search } from './search';

const FITTED_TESTS = 24;
const GUESSES = 5;
const POWERS = [0, 0, 1, 1, 1, -1, 2];
const MOST_STEPS = 5;
/** The share by which a number is moved to see what it does. Less would be lost in the rounding of colours. */
const NUDGE = 0.06;
/** The tries that one run of all the fitted tests counts as. */
const TRIES_PER_RUN = 60;

/**
 * Takes a digit off a number, or drops the number with its operator, and then fits a few numbers nearby so that the
 * colours come back: by least squares, in Gauss-Newton steps. Under a tolerance, this is what frees constants.
 */
export function refit(search: Search): void {
  const { random } = search;
  const tokens = [...search.tokens];
  const numbers = (): number[] => [...tokens.keys()].filter((at) => tokens[at] > 0 && tokens[at + 1] !== OPEN);
  if (numbers().length < 2) return;
  const forced = random.pick(numbers());
  const drops = growthOf(tokens[forced + 1] ?? 0) < 0 && (tokens[forced] < 10 || random.percent(50));
  const before = tokens[forced];
  if (drops) tokens.splice(forced, 2);
  else tokens[forced] = shorterNumber(random, tokens[forced]);

  const nearness = new Map(numbers().map((at) => [at, Math.abs(at - forced) * (1 + random.below(3))]));
  if (!drops) nearness.delete(forced);
  const nearest = [...nearness].sort(([, a], [, b]) => a - b).map(([at]) => at);
  const fit = new Fit(search.tests, tokens, nearest.slice(0, 1 + random.below(5)));
  // Steps cannot find their way from far off, and most numbers just scale with their neighbours.
  const ratio = (drops ? 1 : tokens[forced]) / before;
  for (let guess = 0; guess < GUESSES; guess++) fit.tryScaling(() => ratio ** random.pick(POWERS));
  for (let step = 0; !search.offer(fit.code) && step < MOST_STEPS && fit.step(); step++);
  search.tries += fit.runs * TRIES_PER_RUN;
}

class Fit {
  runs = 0;
  private readonly tape: Int32Array;
  /** How far each channel of each test is off, or nothing if a cell stops. */
  private errors?: number[];

  constructor(
    private readonly tests: Tests,
    tokens: readonly number[],
    /** The places of the numbers that may change. */
    private readonly free: readonly number[],
  ) {
    this.tape = Int32Array.from([...tokens, END]);
    this.errors = this.measure();
  }

  get code(): string {
    return toCode(this.tape.subarray(0, -1));
  }

  /** Scales each free number, and keeps the change if it brings the colours clearly nearer. */
  tryScaling(factorOf: (index: number) => number): boolean {
    const { tape, free, errors } = this;
    const starts = free.map((at) => tape[at]);
    for (const [index, at] of free.entries()) {
      // A number that grew by a digit would undo the gain.
      const greatest = Math.min(10 ** (lengthOf(starts[index]) - 1) - 1, INT_MAX);
      tape[at] = Math.min(Math.round(starts[index] * factorOf(index)) || 1, greatest);
    }
    const scaled = this.measure();
    if (scaled && (!errors || dot(scaled, scaled) < 0.9 * dot(errors, errors))) this.errors = scaled;
    else for (const [index, at] of free.entries()) tape[at] = starts[index];
    return this.errors !== errors;
  }

  /** Takes one step in the logarithms of the numbers, and says whether that helped. */
  step(): boolean {
    const { tape, free, errors } = this;
    if (!errors) return false;
    const slopes = free.map((at) => {
      const start = tape[at];
      tape[at] = start === 1 ? 2 : Math.floor(start * (1 - NUDGE));
      const distance = Math.log(tape[at] / start);
      const moved = this.measure() ?? errors;
      tape[at] = start;
      return errors.map((error, channel) => (moved[channel] - error) / distance);
    });
    const moves = leastSquares(slopes, errors);
    return [1, 0.3].some((share) => this.tryScaling((index) => Math.exp(-share * moves[index])));
  }

  private measure(): number[] | undefined {
    const { machine, cells, colours, count } = this.tests;
    const errors: number[] = [];
    this.runs++;
    for (let test = 0; test < Math.min(count, FITTED_TESTS); test++) {
      machine.start(cells[test]);
      const colour = machine.run(this.tape);
      if (colour < 0) return undefined;
      for (let shift = 0; shift < 24; shift += 8)
        errors.push(((colour >> shift) & 255) - ((colours[test] >> shift) & 255));
    }
    return errors;
  }
}

/** The weights with which the sum of `columns` comes nearest to `wanted`. */
function leastSquares(columns: readonly number[][], wanted: readonly number[]): number[] {
  const rows = columns.map((column) => [...columns.map((other) => dot(column, other)), dot(column, wanted)]);
  // A little damping keeps the equations solvable when two numbers do the same, or one does nothing.
  for (const [index, row] of rows.entries()) row[index] = row[index] * 1.001 + 1e-30;
  for (const [pivot, pivotRow] of rows.entries()) {
    for (const row of rows.filter((other) => other !== pivotRow)) {
      const factor = row[pivot] / pivotRow[pivot];
      for (let index = 0; index < row.length; index++) row[index] -= factor * pivotRow[index];
    }
  }
  return rows.map((row, index) => row[columns.length] / row[index] || 0);
}

function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index] * b[index];
  return sum;
}
