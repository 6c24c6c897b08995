import { INT_MAX } from '../../language/limits';
import { repeat } from './blocks';
import { type Fixed, type FixedPoint, scaled, shifted } from './fixed';
import { assured, type Int, sizeOf } from './integers';
import { powerOfTenFrom, powerOfTwoFrom, roundDown } from './ratios';
import { sum } from './sums';

/** Minimax polynomials on 0 … 1, constant term first, each with its greatest error. */
export type Fits = readonly (readonly [error: number, coefficients: readonly number[]])[];

/** sin²(πz), in terms of the parabola u = 4z(1 − z). */
export const SINE_SQUARED: Fits = [
  [1.7e-3, [0, 0, 0.570089, 0.428288]],
  [4.2e-5, [0, 0, 0.619873, 0.294433, 0.085655]],
];

/** atan(z) / z, in terms of z². The errors are those of atan(z). */
export const ARCTANGENT: Fits = [
  [5.1e-3, [0.972366, -0.191886]],
  [6.3e-4, [0.995355, -0.288671, 0.079318]],
  [8.4e-5, [0.999213, -0.32117, 0.146252, -0.038978]],
];

/** 2^−f. */
export const HALVING: Fits = [
  [1.8e-3, [0.998284, -0.666028, 0.168601]],
  [7.7e-5, [0.999926, -0.691023, 0.230073, -0.039013]],
];

function fitFor(fits: Fits, tolerance: number): readonly number[] {
  return (fits.find(([error]) => error <= tolerance) ?? fits[fits.length - 1])[1];
}

function between(value: number, lo: number, hi: number): number {
  return Math.min(Math.max(value, lo), hi);
}

/** A sum of terms, in `period`ths of 1 and wrapped to below 1. */
export function wrap(fixed: FixedPoint, turns: readonly Fixed[], period: number, tolerance: number): Fixed {
  // Whole turns make no difference, and would only overflow.
  const terms = turns.map((term) => (Math.abs(term.unit) > 1 ? { ...term, unit: term.unit % 1 } : term));
  const { offset, ...total } = sum(fixed, terms, tolerance, 1 / period);
  const rest = offset - Math.floor(offset + 0.5 / period);
  const n = fixed.ints.modulo(fixed.count({ ...total, offset: rest > 0.9 ? rest - 1 : rest }), period);
  return { n, unit: 1 / period, offset: 0, isRounded: true };
}

/** The cosine of a sum of terms, in turns. */
export function cosine(fixed: FixedPoint, turns: readonly Fixed[], tolerance: number): Fixed {
  const { ints } = fixed;
  const period = between(powerOfTwoFrom(3.5 / tolerance), 256, 65536);
  const { n } = wrap(fixed, turns, period, 1 / period);
  const peak = period ** 2 / 4;
  const arch = assured(ints.multiply(n, ints.subtract(n, period)), { lo: -peak, hi: 0 });
  const coefficients = fitFor(SINE_SQUARED, tolerance / 3);
  // The cubic of 940 just fits, so it needs no divisions on the way.
  const u = fixed.shrinkTo({ n: arch, unit: -1 / peak, offset: 0 }, coefficients.length === 4 ? 940 : 20_000);
  return shifted(scaled(fixed.polynomial(u, coefficients, tolerance / 2), -2), 1);
}

/** Newton's method, from the first guess that needs the fewest trips. */
export function squareRoot(fixed: FixedPoint, square: Fixed, tolerance: number, toleranceOfSquare: number): Fixed {
  const { ints } = fixed;
  const natural = fixed.upright(square, toleranceOfSquare);
  const room = (0.9 * INT_MAX) / sizeOf(natural.n);
  const wanted = natural.unit / (1.5 * tolerance) ** 2;
  const factor =
    wanted <= 1 ? 1 : powerOfTenFrom(wanted) <= room ? powerOfTenFrom(wanted) : Math.max(roundDown(room), 1);
  const n = ints.multiply(ints.extreme('max', natural.n, 0), factor);
  const unit = Math.sqrt(natural.unit / factor);
  const { guess, trips } = planNewton(n, Math.max(tolerance / unit, 1));
  const range = { lo: 1, hi: Math.max(guess, n.sure.hi / guess + guess) };
  const [root] = repeat(ints, ints.of(trips), [ints.of(guess)], [range], ([g]) => [
    ints.quotient(ints.add(ints.quotient(n, g), g), 2),
  ]);
  const roots = (kind: 'sure' | 'likely'): Int['sure'] => ({
    lo: Math.max(Math.floor(Math.sqrt(n[kind].lo)) - 1, 0),
    hi: Math.max(newton(n[kind].hi, guess, trips), newton(n[kind].lo, guess, trips)) + 2,
  });
  return { n: { ...root, sure: roots('sure'), likely: roots('likely') }, unit, offset: 0.49 * unit, isRounded: true };
}

function newton(n: number, guess: number, trips: number): number {
  return trips === 0 ? guess : newton(n, Math.trunc((Math.trunc(n / guess) + guess) / 2), trips - 1);
}

function planNewton({ sure, likely }: Int, error: number): { guess: number; trips: number } {
  const ends = [likely.lo, likely.hi];
  const top = Math.sqrt(likely.hi);
  for (let trips = 1; ; trips++) {
    // From 0, a guess is only halved, and must last until the final division.
    const least = sure.lo > 0 ? 2 : 2 ** (trips - 1);
    const guesses = [9, 99, 999, least, 3 * least, ...[1, 2, 4, 8, 16, 32].map((part) => roundDown(top / part + 1))];
    const guess = guesses.find(
      (start) => start >= Math.max(least, 2) && ends.every((n) => newton(n, start, trips) - Math.sqrt(n) <= error),
    );
    if (guess || trips === 16) return { guess: guess ?? least, trips };
  }
}

/** `y` and `x` are in the same units. Folded into one quadrant, the angle is π/4 − atan((x − y) / (x + y)). */
export function angle(fixed: FixedPoint, y: Int, x: Int, tolerance: number): Fixed {
  const { ints } = fixed;
  const steps = between(powerOfTenFrom(3 / tolerance), 1000, 40_000);
  const divisor = Math.ceil((Math.max(sizeOf(x), sizeOf(y)) * steps) / INT_MAX);
  // 1 for a negative number and −1 for any other, which is a command shorter than the opposite.
  const [flipY, flipX] = [y, x].map((side) => ints.subtract(ints.multiply(ints.less(side, 0), 2), 1));
  const fold = (side: Int, flip: Int): Int =>
    assured(ints.multiply(ints.quotient(side, divisor), flip), { lo: -INT_MAX, hi: 0 });
  const [rise, run] = [fold(y, flipY), fold(x, flipX)];
  const share = assured(ints.quotient(ints.multiply(rise, steps), ints.add(rise, run)), { lo: 0, hi: steps });
  const z = fixed.plain({ n: share, unit: -2 / steps, offset: 1, isRounded: true }, 0);
  const coefficients = fitFor(ARCTANGENT, tolerance);
  const square = fixed.multiply(z, z, 0, 0);
  const slope = fixed.polynomial(
    coefficients.length > 2 ? fixed.shrinkTo(square, 20_000) : square,
    coefficients,
    tolerance / 2,
  );
  const arc = fixed.multiply(slope, z, tolerance / 2, Number.MIN_VALUE);
  const flipped = (value: Fixed, flip: Int): Fixed =>
    fixed.multiply(value, { n: flip, unit: 1, offset: 0 }, tolerance / 2, Number.MIN_VALUE);
  const upper = shifted(flipped(shifted(arc, Math.PI / 4), flipX), Math.PI / 2);
  return scaled(flipped(upper, flipY), -1);
}

/** e to a sum of terms, which counts as `top` if it is greater: a curve across one octave, halved for each whole one. */
export function exponential(
  fixed: FixedPoint,
  terms: readonly Fixed[],
  top: number,
  tolerance: number,
  relative: number,
): Fixed {
  const { ints } = fixed;
  const period = between(powerOfTwoFrom(1 / relative), 64, 16_384);
  const octaves = [fixed.constant(top), ...terms.map((term) => scaled(term, -1))].map((term) =>
    scaled(term, 1 / Math.LN2),
  );
  const fall = ints.extreme('max', fixed.count(sum(fixed, octaves, 1 / period, 1 / period)), 0);
  const within = { n: ints.modulo(fall, period), unit: 1 / period, offset: 0, isRounded: true };
  const curve = fixed.upright(
    scaled(fixed.polynomial(within, fitFor(HALVING, relative / 2), relative), Math.exp(top)),
    0,
  );
  const room = Math.max(roundDown(INT_MAX / sizeOf(curve.n)), 1);
  const start = fixed.stretch(curve, between(powerOfTenFrom(curve.unit / tolerance), 1, room));
  // Nothing is left after 31 halvings, and `C` is the short way to stop there.
  const count =
    fall.sure.hi / period < 40
      ? ints.quotient(fall, period)
      : ints.quotient(ints.clamp(ints.quotient(fall, period / 8)), 8);
  const [n] = repeat(ints, count, [start.n], [{ lo: 0, hi: start.n.sure.hi }], ([value]) => [ints.quotient(value, 2)]);
  return { n, unit: start.unit, offset: 0, isRounded: true };
}

/** Doubles the value into its top octave, where log m is near log c + 2z for z = (m − c) / (m + c). */
export function logarithm(fixed: FixedPoint, value: Fixed, tolerance: number, toleranceOfValue: number): Fixed {
  const { ints } = fixed;
  const upright = fixed.upright(value, toleranceOfValue);
  const natural = sizeOf(upright.n) < 64 ? fixed.stretch(upright, 100) : fixed.shrinkTo(upright, 2 ** 29);
  const n = ints.extreme('max', natural.n, 0);
  const bottom = Math.ceil(sizeOf(n) / 2);
  // Zero has no logarithm, and two more octaves put it well below its neighbours.
  const trips = Math.max(Math.ceil(Math.log2(bottom / (n.likely.lo || 0.25))), 0);
  const ranges = [
    { lo: 0, hi: Math.max(n.sure.hi, 2 * bottom) },
    { lo: 0, hi: trips },
  ];
  const [top, doublings] = repeat(ints, ints.of(trips), [n, ints.of(0)], ranges, ([m, count]) =>
    repeat(ints, ints.less(m, bottom), [m, count], ranges, ([low, sofar]) => [
      ints.multiply(low, 2),
      ints.add(sofar, 1),
    ]),
  );
  const middle = Math.round(bottom * Math.SQRT2);
  const divisor = { n: ints.add({ ...top, likely: { lo: 0, hi: 2 * bottom } }, middle), unit: 1, offset: 0 };
  const z = shifted(fixed.divide(fixed.constant(-2 * middle), divisor, tolerance / 4, 0, (tolerance * middle) / 4), 1);
  const square = (): Fixed => fixed.multiply(z, z, tolerance, tolerance);
  const near =
    tolerance > 1e-3
      ? scaled(z, 2.015)
      : fixed.multiply(shifted(scaled(square(), 0.68), 2), z, tolerance, tolerance / 4);
  const octaves = { n: doublings, unit: -Math.LN2, offset: Math.log(middle * natural.unit) };
  return sum(fixed, [near, octaves], tolerance / 2);
}
