import { MAX_COMMANDS } from '../../language/limits';
import { colourDistance } from '../../stack-code/checker';
import { END, Machine, toTape } from './machine';
import { TIME, toTokens } from './tokens';

const FEWEST_SHARP = 16;
const MOST_SHARP = 96;
/** The x and y of a packed cell. Only cell (0, 0) decides the interval. */
const POSITION = 0xffff;
/** Room for the counterexamples of one turn. */
const MOST_ADDED = 256;

/**
 * Cells with what the original gives in each. A test that catches a candidate moves to the front, so most wrong
 * candidates fail the first. The front of the list, the sharp tests, is all that a quick filter runs.
 */
export class Tests {
  /** Test numbers, the last to have caught a candidate first. */
  readonly order: Int32Array;
  readonly cells: Int32Array;
  readonly colours: Int32Array;
  readonly machine = new Machine();
  count = 0;
  sharpCount: number;

  private readonly intervals: Int32Array;
  private readonly animated: boolean;
  private readonly original: Int32Array;
  private readonly tape = new Int32Array(MAX_COMMANDS + 1);

  constructor(
    original: string,
    sharp: readonly number[],
    others: readonly number[],
    /** The levels by which a channel may differ. */
    readonly within: number,
  ) {
    this.animated = original.includes('T');
    this.original = toTape(toTokens(original));
    const cells = new Set([...sharp, ...others]);
    this.cells = new Int32Array(cells.size + MOST_ADDED);
    this.order = this.cells.map((_, test) => test);
    this.colours = new Int32Array(this.cells.length);
    this.intervals = new Int32Array(this.cells.length);
    this.sharpCount = Math.min(Math.max(sharp.length, FEWEST_SHARP), MOST_SHARP, cells.size);
    for (const cell of cells) this.append(cell);
  }

  /** Makes a counterexample the first test. */
  add(cell: number): void {
    if (this.count === this.cells.length) return;
    this.append(cell);
    this.caught(this.count - 1);
  }

  get sharpCells(): number[] {
    return Array.from(this.order.subarray(0, this.sharpCount), (test) => this.cells[test]);
  }

  /** Whether a whole program passes every test. */
  pass(tokens: readonly number[]): boolean {
    if (tokens.includes(TIME) !== this.animated) return false;
    const { machine, order, cells, tape } = this;
    for (let index = 0; index < tokens.length; index++) tape[index] = tokens[index];
    tape[tokens.length] = END;
    for (let rank = 0; rank < this.count; rank++) {
      machine.start(cells[order[rank]]);
      if (!this.agrees(order[rank], machine.run(tape))) return this.caught(rank);
    }
    return true;
  }

  /** Whether the run that the machine has just ended with `colour` passes a test. */
  agrees(test: number, colour: number): boolean {
    const wanted = this.colours[test];
    if (colour !== wanted && (colour < 0 || this.within === 0 || colourDistance(colour, wanted) > this.within)) {
      return false;
    }
    return (this.cells[test] & POSITION) !== 0 || this.machine.interval === this.intervals[test];
  }

  /** Moves a test that has caught a candidate to the front. */
  caught(rank: number): false {
    const { order } = this;
    if (rank >= this.sharpCount && this.sharpCount < MOST_SHARP) this.sharpCount++;
    const test = order[rank];
    for (; rank > 0; rank--) order[rank] = order[rank - 1];
    order[0] = test;
    return false;
  }

  private append(cell: number): void {
    this.machine.start(cell);
    this.cells[this.count] = cell;
    this.colours[this.count] = this.machine.run(this.original);
    this.intervals[this.count++] = this.machine.interval;
  }
}
