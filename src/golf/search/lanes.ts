import { STACK_SLOTS } from '../../language/limits';
import { CELL, STACK } from '../evaluator/machine';
import type { Visits } from '../evaluator/visits';

/** The visits that an enumeration follows side by side. */
export const LANES = 4;
/** A stack is one word, of four bits a value. So there are sixteen values: those it finds, and one for each token. */
export const MOST_TOKENS = 16 - STACK_SLOTS;

/** The values that an enumeration handles, each as what it is in four visits, with a hash of that. */
export class Lanes {
  readonly values = new Int32Array(16 * LANES);
  readonly hashes = new Int32Array(16);
  /** The same for the stack at each place, bottom first. */
  readonly wanted: Int32Array;
  readonly wantedHashes: Int32Array;
  private readonly cells: Int32Array;

  constructor(visits: Visits) {
    const { states, places } = visits;
    const chosen = mostVaried(visits);
    this.cells = Int32Array.from(chosen, (visit) => states[visits.at(visit, 0) + CELL]);
    this.wanted = new Int32Array(places.length * STACK_SLOTS * LANES);
    this.wantedHashes = new Int32Array(places.length * STACK_SLOTS);
    for (let value = 0; value < this.wantedHashes.length; value++) {
      for (let lane = 0; lane < LANES; lane++) {
        const state = visits.at(chosen[lane], Math.floor(value / STACK_SLOTS));
        this.wanted[value * LANES + lane] = states[state + STACK + (value % STACK_SLOTS)];
      }
      this.wantedHashes[value] = hash(this.wanted, value * LANES);
    }
    this.values.set(this.wanted.subarray(0, STACK_SLOTS * LANES));
    this.hashes.set(this.wantedHashes.subarray(0, STACK_SLOTS));
  }

  /** Whether the `depth` values of `stack` are those at the bottom of the stack at a place. */
  matches(stack: number, depth: number, place: number): boolean {
    for (let slot = depth - 1; slot >= 0; slot--, stack >>= 4) {
      if (this.hashes[stack & 15] !== this.wantedHashes[place * STACK_SLOTS + slot]) return false;
    }
    return true;
  }

  /**
   * Makes `result` what a token gives for the values `a` and `b`, and says whether it gives anything. Overflow is let
   * through, since the machine runs whatever matches.
   */
  compute(token: number, a: number, b: number, result: number): boolean {
    const { values } = this;
    const place = ~token;
    for (let lane = 0; lane < LANES; lane++) {
      const left = values[a * LANES + lane];
      const right = values[b * LANES + lane];
      let value = token;
      // biome-ignore format: one command per line reads as a table
      switch (place) {
        case 0: case 1: case 2: value = (this.cells[lane] >> (place << 3)) & 255; break;
        case 3: value = (left + right) | 0; break;
        case 4: value = (left - right) | 0; break;
        case 5: value = Math.imul(left, right); break;
        case 6: if (right === 0) return false; value = (left / right) | 0; break;
        case 7: if (right === 0) return false; value = (left % right) | 0; if (value < 0) value = (value + Math.abs(right)) | 0; break;
        case 8: value = left === right ? 1 : 0; break;
        case 9: value = left < right ? 1 : 0; break;
        case 10: value = left > right ? 1 : 0; break;
        case 11: value = left ^ right; break;
        case 12: value = left & right; break;
        case 13: value = left | right; break;
        case 14: value = right === 0 ? 1 : 0; break;
        case 15: value = right < 0 ? 0 : Math.min(right, 255); break;
        default: if (token < 0) value = (Math.imul(right, 10) + place - 25) | 0;
      }
      values[result * LANES + lane] = value;
    }
    this.hashes[result] = hash(values, result * LANES);
    return true;
  }
}

function hash(values: Int32Array, at: number): number {
  const low = values[at] + Math.imul(values[at + 1], 0x2c1b3c6d);
  return (low + Math.imul(values[at + 2], 0x297a2d39) + Math.imul(values[at + 3], 0x61c88647)) | 0;
}

/** Visits that differ from each other in as many values as can be: four in which a flag is 0 would match too much. */
function mostVaried(visits: Visits): number[] {
  const topsOf = (visit: number): number[] =>
    visits.depths.map((depth, place) => visits.states[visits.at(visit, place) + STACK + Math.max(depth - 1, 0)]);
  const tops = Array.from({ length: visits.count }, (_, visit) => topsOf(visit));
  const chosen = [0];
  while (chosen.length < LANES) {
    const novelty = tops.map((values) =>
      values.reduce(
        (sum, value, place) => sum + 4 ** -chosen.filter((visit) => tops[visit][place] === value).length,
        0,
      ),
    );
    chosen.push(novelty.indexOf(Math.max(...novelty)));
  }
  return chosen;
}
