import { END, JUMP, PAUSE, PAUSED, STATE_SIZE, toTape } from './machine';
import type { Tests } from './tests';
import { outermostStart } from './tokens';

/** How many more tokens than it began with a window may come to hold. */
export const ROOM = 24;
const UNREACHED = -1;
const HASH_SHIFT = 20;

/**
 * Judges replacements for one span of a program on the sharp tests. Each test's state before the span is worked out
 * once, and the rest of the program lies behind a jump, so a try copies and runs little more than the span.
 *
 * A `strict` window must leave the stack just as it did, and is judged by that alone, at one visit for each test.
 * Otherwise the run goes on to the colour, which is slower but lets through what the rest does not care about.
 */
export class Window {
  /** A replacement is written here, from `from` on. */
  readonly tape: Int32Array;
  private readonly paused: Int32Array;
  private readonly resumeAt: number;
  private readonly restAt: number;
  /** For each test, the place in `states` of its state before the span, which that after the span follows. */
  private readonly places: Int32Array;
  /** For each place in the span, the test that last caught a change there: many a cell depends on only part of it. */
  private readonly catchers: Int32Array;
  /** Hashes of replacements that have passed. To pass is dear, and a walk often comes back to where it has been. */
  private readonly accepted = new Int32Array(2 ** (32 - HASH_SHIFT));
  private states = new Int32Array(64 * STATE_SIZE);
  private used = STATE_SIZE;

  constructor(
    private readonly tests: Tests,
    tokens: readonly number[],
    readonly from: number,
    to: number,
    private readonly strict: boolean,
  ) {
    this.resumeAt = strict ? from : outermostStart(tokens, from);
    this.restAt = to + ROOM + 2;
    this.tape = new Int32Array(tokens.length + ROOM + 3).fill(END);
    this.tape.set(tokens.slice(0, from));
    this.tape.set(tokens.slice(to), this.restAt);
    const rest = strict ? [...tokens.slice(from, to), PAUSE, ...tokens.slice(to)] : [];
    this.paused = toTape([...tokens.slice(0, this.resumeAt), PAUSE, ...rest]);
    this.catchers = new Int32Array(to - from + ROOM + 1);
    this.places = new Int32Array(tests.cells.length);
  }

  /** Whether the replacement on the tape passes the sharp tests. It ends before `end`, and first differs at `site`. */
  accepts(end: number, site: number): boolean {
    const { tests, tape, strict, catchers } = this;
    tape[end] = strict ? PAUSE : JUMP;
    tape[end + 1] = strict ? END : this.restAt;
    if (!this.passes(catchers[site])) return false;
    let hash = end;
    for (let at = this.from; at < end; at++) hash = Math.imul(hash ^ tape[at], 0x2c1b3c6d) ^ (hash >>> 15);
    if (this.accepted[hash >>> HASH_SHIFT] === hash) return true;
    for (let rank = 0; rank < tests.sharpCount; rank++) {
      const test = tests.order[rank];
      if (test === catchers[site] || this.passes(test)) continue;
      catchers[site] = test;
      return tests.caught(rank);
    }
    this.accepted[hash >>> HASH_SHIFT] = hash;
    return true;
  }

  /** For when the sharp tests have changed. */
  forget(): void {
    this.accepted.fill(0);
  }

  private passes(test: number): boolean {
    const { machine } = this.tests;
    const place = this.places[test] || this.prepare(test);
    if (place === UNREACHED) return true;
    machine.load(this.states, place, this.resumeAt);
    const colour = machine.run(this.tape);
    if (this.strict) return colour === PAUSED && machine.matches(this.states, place + STATE_SIZE);
    return this.tests.agrees(test, colour);
  }

  private prepare(test: number): number {
    if (this.used + 3 * STATE_SIZE > this.states.length) {
      const larger = new Int32Array(2 * this.states.length);
      larger.set(this.states);
      this.states = larger;
    }
    const { machine, cells } = this.tests;
    const place = this.used;
    let reached = false;
    machine.start(cells[test]);
    // Tests take different trips of a loop, so that between them they see early trips and late ones.
    for (let trip = 0; trip <= test % 8 && machine.run(this.paused) === PAUSED; trip++) {
      machine.save(this.states, place);
      reached = !this.strict || machine.run(this.paused) === PAUSED;
      if (!this.strict || !reached) break;
      machine.save(this.states, place + STATE_SIZE);
    }
    this.used += 2 * STATE_SIZE;
    this.places[test] = reached ? place : UNREACHED;
    return this.places[test];
  }
}
