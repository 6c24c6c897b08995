import { magnitude, type Range, spanOf } from '../../compiler/range';
import { INT_MAX } from '../../language/limits';
import { constantOf, expected, type Int, type Integers, sizeOf } from './integers';
import { powerOfTenFrom, roundDown, shortRatio } from './ratios';

/** A value held as `n × unit + offset`. Scaling and shifting it cost no commands until some operation needs them. */
export interface Fixed {
  readonly n: Int;
  readonly unit: number;
  readonly offset: number;
  /** Whether `n` has been truncated, so that half a unit more or less is lost in the noise. */
  readonly isRounded?: boolean;
}

/** The largest integer whose square fits. */
export const SQUARABLE = 46340;

export function scaled(value: Fixed, factor: number): Fixed {
  return { ...value, unit: value.unit * factor, offset: value.offset * factor };
}

export function shifted(value: Fixed, addend: number): Fixed {
  return { ...value, offset: value.offset + addend };
}

export function rangeOf({ n, unit, offset }: Fixed, kind: 'likely' | 'sure' = 'likely'): Range {
  return spanOf(n[kind].lo * unit + offset, n[kind].hi * unit + offset);
}

export function expectedIn(value: Fixed, { lo, hi }: Range): Fixed {
  return { ...value, n: expected(value.n, spanOf((lo - value.offset) / value.unit, (hi - value.offset) / value.unit)) };
}

/** Fixed-point arithmetic. Each `tolerance` is the error that a value can bear, in the formula's own terms. */
export class FixedPoint {
  constructor(readonly ints: Integers) {}

  constant(value: number): Fixed {
    return { n: this.ints.of(0), unit: 1, offset: value };
  }

  /** Divides `n`, allowing for the half unit that truncation takes on average. */
  shrink(value: Fixed, divisor: number): Fixed {
    if (divisor <= 1) return value;
    const { n, unit, offset } = value;
    const bias = (n.likely.lo >= 0 ? 1 : n.likely.hi <= 0 ? -1 : 0) * ((divisor - 1) / 2) * unit;
    return { n: this.ints.quotient(n, divisor), unit: unit * divisor, offset: offset + bias, isRounded: true };
  }

  shrinkTo(value: Fixed, size: number): Fixed {
    return this.shrink(value, Math.ceil(sizeOf(value.n) / size));
  }

  stretch(value: Fixed, factor: number): Fixed {
    return { ...value, n: this.ints.multiply(value.n, factor), unit: value.unit / factor };
  }

  /** The same value in units of this size. Their sign stays as it was. */
  convert(value: Fixed, size: number, tolerance: number): Fixed {
    const factor = Math.abs(value.unit) / size;
    const most = (0.9 * INT_MAX) / factor;
    const held = sizeOf(value.n) > most ? { ...value, n: this.confine(value.n, -most, most) } : value;
    const { first, times, over } = shortRatio(factor, sizeOf(held.n), tolerance / size);
    const unit = Math.sign(value.unit) * size;
    if (times === 0) return { ...this.constant(value.offset), unit };
    return { ...this.shrink(this.stretch(this.shrink(held, first), times), over), unit };
  }

  confine(n: Int, lo: number, hi: number): Int {
    const raised = n.likely.lo < lo ? this.ints.extreme('max', n, Math.round(lo)) : n;
    return n.likely.hi > hi ? this.ints.extreme('min', raised, Math.round(hi)) : raised;
  }

  /** Makes values past ±`limit` equal to it. */
  saturate(value: Fixed, limit: number): Fixed {
    const { lo, hi } = spanOf((-limit - value.offset) / value.unit, (limit - value.offset) / value.unit);
    return { ...value, n: this.confine(value.n, Math.floor(lo), Math.ceil(hi)) };
  }

  /** The value in its units, rounded to a whole number of them. */
  count({ n, unit, offset }: Fixed, round = Math.round): Int {
    const addend = round(offset / Math.abs(unit) + 1e-9);
    return unit > 0 ? this.ints.add(n, addend) : this.ints.subtract(addend, n);
  }

  /** The same value with no offset. */
  plain(value: Fixed, tolerance: number): Fixed {
    const { unit, offset, isRounded } = value;
    if (Math.abs(offset) <= tolerance / 4) return { ...value, offset: 0 };
    const size = magnitude(rangeOf(value)) / Math.abs(unit);
    if (size > INT_MAX) return this.plain(this.shrink(value, Math.ceil((2 * size) / INT_MAX)), tolerance);
    const isFine = (factor: number): boolean =>
      Math.abs(Math.round((offset / unit) * factor) / factor - offset / unit) * Math.abs(unit) <= tolerance / 2;
    const factors = isRounded
      ? [1]
      : [1, 2, 10, 3, 4, 5, 8, 100, 1000, 10_000].filter((factor) => factor * size <= INT_MAX);
    const { n, ...finer } = this.stretch(value, factors.find(isFine) ?? factors.at(-1) ?? 1);
    return { ...finer, n: this.ints.add(n, Math.round(offset / finer.unit)), offset: 0 };
  }

  /** The same value with no offset, and a positive unit. */
  upright(value: Fixed, tolerance: number): Fixed {
    if (value.unit > 0) return this.plain(value, tolerance);
    const addend = Math.round(-value.offset / value.unit);
    const isNear = value.isRounded || Math.abs(addend * value.unit + value.offset) <= tolerance / 2;
    const source = isNear && Math.abs(addend) < INT_MAX / 2 ? value : this.plain(value, tolerance);
    return { ...source, n: this.count(source), unit: -source.unit, offset: 0 };
  }

  /** If the product would overflow, the operands give up low digits, in proportion to what each can spare. */
  multiply(a: Fixed, b: Fixed, toleranceOfA: number, toleranceOfB: number): Fixed {
    const isSquare = a.n.value === b.n.value && a.unit === b.unit && a.offset === b.offset;
    let [p, q] = [this.plain(a, toleranceOfA), this.plain(b, toleranceOfB)];
    const excess = (sizeOf(p.n) * sizeOf(q.n)) / (0.99 * INT_MAX);
    if (excess > 1) {
      const [spareOfP, spareOfQ] = [toleranceOfA / Math.abs(p.unit), toleranceOfB / Math.abs(q.unit)];
      let share = Math.min(Math.max(Math.sqrt((excess * spareOfP) / spareOfQ), 1), excess);
      if (!isSquare && Math.max(spareOfP, spareOfQ) >= excess) share = spareOfP > spareOfQ ? excess : 1;
      const divisor = divisorFrom(share, spareOfP);
      p = this.shrinkPlain(a, p, divisor);
      q = isSquare ? p : this.shrinkPlain(b, q, divisorFrom(excess / divisor, spareOfQ));
    }
    return { n: this.ints.multiply(p.n, q.n), unit: p.unit * q.unit, offset: 0, isRounded: p.isRounded || q.isRounded };
  }

  /** The dividend is scaled up until the quotient is fine enough. If it cannot be, the divisor is scaled down. */
  divide(a: Fixed, b: Fixed, tolerance: number, toleranceOfA: number, toleranceOfB: number): Fixed {
    const isConstant = constantOf(a.n) !== undefined;
    const p = isConstant ? { n: this.ints.of(1), unit: rangeOf(a).lo, offset: 0 } : this.plain(a, toleranceOfA);
    let q = this.plain(b, toleranceOfB);
    const room = Math.max(Math.floor(INT_MAX / sizeOf(p.n)), 1);
    const wanted = (): number => Math.abs(p.unit / q.unit) / tolerance;
    const [excess, spare] = [wanted() / room, toleranceOfB / Math.abs(q.unit)];
    if (excess > 1) q = this.shrinkPlain(b, q, Math.ceil(excess <= spare ? excess : Math.sqrt(excess * spare)));
    const neat = isConstant
      ? Math.ceil(Math.abs(p.unit / q.unit) * powerOfTenFrom(1 / tolerance))
      : powerOfTenFrom(wanted());
    const factor = Math.max(neat <= room ? neat : roundDown(room), 1);
    const n = this.ints.quotient(this.ints.multiply(p.n, factor), q.n);
    const unit = p.unit / q.unit / factor;
    return { n, unit, offset: n.likely.lo >= 0 ? unit * 0.49 : 0, isRounded: true };
  }

  /** `coefficients` start with the constant term. `value` must be small enough to need no more shrinking. */
  polynomial(value: Fixed, coefficients: readonly number[], tolerance: number): Fixed {
    const [highest, second, ...rest] = coefficients.toReversed();
    const variable = this.plain(value, tolerance / 4);
    return rest.reduce(
      (sum, coefficient) => shifted(this.multiply(sum, variable, tolerance / 2, Number.MIN_VALUE), coefficient),
      shifted(scaled(variable, highest), second),
    );
  }

  /** Shrinks a value whose plain form is known. Its offset is then added after the division, as a shorter number. */
  private shrinkPlain(value: Fixed, plain: Fixed, divisor: number): Fixed {
    if (divisor <= 1) return plain;
    return this.plain(this.shrink(value.unit === plain.unit ? value : plain, divisor), 0);
  }
}

/** A divisor of at least `least`. If `spare` allows, it is the largest that is no longer, which leaves more room. */
function divisorFrom(least: number, spare: number): number {
  if (least <= 1) return 1;
  return Math.max(Math.ceil(least), Math.floor(Math.min(spare / 2, powerOfTenFrom(Math.ceil(least) + 1) - 1)));
}
