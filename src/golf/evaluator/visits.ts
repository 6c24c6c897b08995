import { PAUSE, PAUSED, STATE_SIZE, toTape } from './machine';
import type { Tests } from './tests';

const MOST_VISITS = 48;
const MOST_TESTS = 200;

/** Visits that tests pay to one place in a program: the state there, and the state at each of some later places. */
export class Visits {
  count = 0;
  /** The depth of the stack at each place. Visits that differ from the first in these are left out. */
  readonly depths: number[] = [];
  readonly states: Int32Array;

  constructor(
    tests: Tests,
    tokens: readonly number[],
    /** In order, and with no loop opened or closed between one and the next. */
    readonly places: readonly number[],
  ) {
    const { machine, order, cells } = tests;
    const marked = [...tokens];
    for (const place of places.toReversed()) marked.splice(place, 0, PAUSE);
    const tape = toTape(marked);
    this.states = new Int32Array(MOST_VISITS * places.length * STATE_SIZE);
    const record = (): boolean =>
      places.every((_, place) => {
        if (machine.run(tape) !== PAUSED) return false;
        this.depths[place] ??= machine.depth;
        if (machine.depth === this.depths[place]) machine.save(this.states, this.at(this.count, place));
        return machine.depth === this.depths[place];
      });

    for (let rank = 0; rank < Math.min(tests.count, MOST_TESTS) && this.count < MOST_VISITS; rank++) {
      machine.start(cells[order[rank]]);
      // A later trip of a loop overwrites an earlier one, so that the visits are of different trips.
      let trips = 0;
      while (trips <= rank % 8 && record()) trips++;
      if (trips > 0) this.count++;
    }
  }

  /** Where in `states` a visit's state at a place is. */
  at(visit: number, place: number): number {
    return (visit * this.places.length + place) * STATE_SIZE;
  }
}
