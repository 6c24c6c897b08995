import type { Rounding } from '../graph/operations';
import { denominatorOf, gcd, lcm } from '../graph/rational';
import { assured, constantOf, fits, type Int, type Integers, type IntLike } from './integers';

/** A value held exactly, as `n / d`. A constant `d` is positive, and is 1 for a whole number. */
export interface Fraction {
  readonly n: Int;
  readonly d: Int;
}

export function fractionFits({ n, d }: Fraction): boolean {
  return fits(n) && fits(d);
}

/** Exact arithmetic. The caller checks that what comes out fits. */
export class Fractions {
  constructor(private readonly ints: Integers) {}

  of(n: IntLike, d: IntLike = 1): Fraction {
    return { n: this.ints.of(n), d: this.ints.of(d) };
  }

  ofNumber(number: number): Fraction | undefined {
    const denominator = denominatorOf(number);
    return Number.isFinite(denominator + number) ? this.of(Math.round(number * denominator), denominator) : undefined;
  }

  /** The numerators of two fractions over one denominator. */
  common(a: Fraction, b: Fraction): [a: Int, b: Int, d: Int] {
    const { ints } = this;
    const [p, q] = [constantOf(a.d), constantOf(b.d)];
    if (p && q) return [ints.multiply(a.n, lcm(p, q) / p), ints.multiply(b.n, lcm(p, q) / q), ints.of(lcm(p, q))];
    if (a.d.value === b.d.value) return [a.n, b.n, a.d];
    return [ints.multiply(a.n, b.d), ints.multiply(b.n, a.d), ints.multiply(a.d, b.d)];
  }

  /** Applies an operation that does not mind both of its operands being scaled. */
  combine(a: Fraction, b: Fraction, operation: (a: Int, b: Int) => Int): Fraction {
    const [p, q, d] = this.common(a, b);
    return { n: operation(p, q), d };
  }

  multiply(a: Fraction, b: Fraction): Fraction {
    const [p, s] = this.cancel(a.n, b.d);
    const [q, r] = this.cancel(b.n, a.d);
    return { n: this.ints.multiply(p, q), d: this.ints.multiply(r, s) };
  }

  divide(a: Fraction, b: Fraction): Fraction {
    const divisor = constantOf(b.n);
    if (divisor === undefined) return this.multiply(a, { n: b.d, d: b.n });
    return this.multiply(a, this.of(this.ints.multiply(b.d, Math.sign(divisor) || 1), Math.abs(divisor) || 1));
  }

  /** The same value with a denominator that is not negative. */
  upright({ n, d }: Fraction): Fraction {
    if (d.sure.lo >= 0) return { n, d };
    return { n: this.ints.multiply(n, this.ints.sign(d)), d: this.ints.abs(d) };
  }

  round(mode: Rounding, fraction: Fraction): Int {
    const { ints } = this;
    if (constantOf(fraction.d) === 1) return mode === 'level' ? ints.clamp(fraction.n) : fraction.n;
    if (mode === 'trunc') return ints.quotient(fraction.n, fraction.d);
    if (mode === 'level') return ints.clamp(ints.quotient(fraction.n, fraction.d));
    const { n, d } = this.upright(fraction);
    if (mode === 'floor') return this.floor(n, d);
    if (mode === 'ceil') return this.floor(ints.add(n, ints.subtract(d, 1)), d);
    return this.floor(ints.add(n, ints.quotient(d, 2)), d);
  }

  /** FXYT's `/` rounds toward zero, so what may be negative first loses its remainder. */
  floor(n: Int, d: IntLike): Int {
    const { ints } = this;
    if (n.sure.lo >= 0) return ints.quotient(n, d);
    const step = constantOf(ints.of(d));
    const multiple = ints.subtract(n, ints.modulo(n, d));
    return ints.quotient(
      step ? assured(multiple, { lo: Math.floor(n.sure.lo / step) * step, hi: Infinity }) : multiple,
      d,
    );
  }

  /** JavaScript's `%`, which has the sign of `a`. */
  remainder(a: Int, b: Int): Int {
    const { ints } = this;
    if (a.sure.lo >= 0) return ints.modulo(a, b);
    const divisor = ints.nonzero(b);
    const most = Math.max(-divisor.sure.lo, divisor.sure.hi) - 1;
    const multiple = assured(ints.multiply(ints.quotient(a, divisor), divisor), {
      lo: a.sure.lo,
      hi: Math.max(a.sure.hi, 0),
    });
    return assured(ints.subtract(a, multiple), { lo: -most, hi: a.sure.hi > 0 ? most : 0 });
  }

  private cancel(n: Int, d: Int): [Int, Int] {
    const [p, q] = [constantOf(n), constantOf(d)];
    return p && q ? [this.ints.of(p / gcd(p, q)), this.ints.of(q / gcd(p, q))] : [n, d];
  }
}
