import { INT_MAX } from '../../language/limits';
import type { Random } from '../random';

/** A number that could stand for `a` once `b` is folded into it, or a neighbour of `a`. Negative if there is none. */
export function relatedNumber(random: Random, a: number, b: number): number {
  return toLiteral(relate(random, a, b));
}

// biome-ignore format: one relation per line reads as a table
function relate(random: Random, a: number, b: number): number {
  switch (random.below(18)) {
    case 0: return a + 1;
    case 1: return a - 1;
    case 2: return a + b;
    case 3: return Math.abs(a - b);
    case 4: case 5: return a * b;
    case 6: case 7: return a / b;
    case 8: return a * b * b;
    case 9: return a / b / b;
    case 10: return (a + b) / 2;
    case 11: return Math.abs(a - b) / 2;
    case 12: return (a + 1) * b - 1;
    case 13: return b;
    case 14: return random.percent(50) ? a * 2 : a / 2;
    case 15: return random.percent(50) ? Math.sqrt(a) : a / 10;
    default: return shorterNumber(random, a);
  }
}

/** A number with a digit less than `a`: most often the nearest, and otherwise any. */
export function shorterNumber(random: Random, a: number): number {
  let limit = 1;
  while (limit * 10 <= a) limit *= 10;
  return random.percent(40) ? limit - 1 : Math.floor((limit * random.below(10_000)) / 10_000);
}

/** The nearest number that `N` and digits can push, or −1. */
export function toLiteral(value: number): number {
  return value >= 0 && value <= INT_MAX ? Math.round(value) | 0 : -1;
}
