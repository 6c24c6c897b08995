import { INT_MAX } from '../../language/limits';
import { convergents } from '../graph/rational';

/** Multiplies an integer by a real number: divide by `first`, multiply by `times`, and divide by `over`. */
export interface Ratio {
  readonly first: number;
  readonly times: number;
  readonly over: number;
  /** In commands. */
  readonly cost: number;
}

export function costOfTimes(factor: number): number {
  if (factor === 2) return 2;
  return /^10*$/.test(`${factor}`) ? `${factor}`.length - 1 : `${factor}`.length + 2;
}

function ratioOf(first: number, times: number, over: number): Ratio {
  const dividing = (divisor: number): number => (divisor === 1 ? 0 : `${divisor}`.length + 2);
  return { first, times, over, cost: dividing(first) + costOfTimes(times) + dividing(over) };
}

/** The shortest ratio for `factor` that is off by at most `error` on an integer as large as `size`, or the nearest. */
export function shortRatio(factor: number, size: number, error: number, mayDivideFirst = true): Ratio {
  const isNear = (times: number, over: number): boolean => Math.abs(times / over - factor) * size <= error;
  if (factor * size < Math.min(error, 0.5)) return ratioOf(1, 0, 1);
  let best: Ratio | undefined;
  let nearest = ratioOf(1, 1, Math.min(Math.max(Math.round(1 / factor), 1), INT_MAX));
  const tens = [1, 10, 100, 1000].map((times) => [times, Math.round(times / factor)]);
  for (const [times, over] of [[Math.round(factor), 1], ...tens, ...convergents(factor)]) {
    if (times < 1 || over < 1 || times * size > INT_MAX || over > INT_MAX) continue;
    const ratio = ratioOf(1, times, over);
    if (Math.abs(times / over - factor) < Math.abs(nearest.times / nearest.over - factor)) nearest = ratio;
    if (isNear(times, over) && ratio.cost < (best?.cost ?? Infinity)) best = ratio;
  }
  // What the result will not show can go first, which leaves room for a longer numerator.
  const first = roundDown(Math.min(error, 0.5) / factor);
  if (best || first < 2 || !mayDivideFirst) return best ?? nearest;
  const { times, over } = shortRatio(factor * first, size / first, error, false);
  return ratioOf(first, times, over);
}

/** The greatest whole number up to `limit` that has only two figures before its zeros. */
export function roundDown(limit: number): number {
  const step = 10 ** Math.max(Math.floor(Math.log10(limit)) - 1, 0);
  return Math.min(Math.floor(limit / step) * step, 2e9);
}

export function powerOfTenFrom(least: number): number {
  return 10 ** Math.ceil(Math.log10(least) - 1e-9);
}

export function powerOfTwoFrom(least: number): number {
  return 2 ** Math.ceil(Math.log2(least));
}
