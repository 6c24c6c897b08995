import { BYTE, clip, contains, exactly, INT32, isExact, magnitude, overlaps, type Range } from '../../compiler/range';
import { GraphBuilder, type Operator, type Value } from '../../stack-code/schedule';
import { BIT, boundsOf, meet } from '../measure/intervals';

/** An integer that the program computes. */
export interface Int {
  readonly value: Value;
  /** What it is proved to stay within. Only this decides what the commands mean. */
  readonly sure: Range;
  /** What it is expected to stay within, going by the sample too. Scales are chosen from this. */
  readonly likely: Range;
  /** Whether something that it is computed from is likely to overflow. */
  readonly isSpoilt?: boolean;
  readonly isNonzero?: boolean;
}

export type IntLike = Int | number;

export function fits(int: Int): boolean {
  return !int.isSpoilt && contains(INT32, int.likely);
}

export function sizeOf(int: Int): number {
  return Math.max(magnitude(int.likely), 1);
}

export function constantOf({ sure, value }: Int): number | undefined {
  return value.op === 'constant' ? sure.lo : undefined;
}

/** The same integer, with more known about it. */
export function assured(int: Int, range: Range): Int {
  return { ...int, sure: meet(int.sure, range), likely: meet(int.likely, range) };
}

export function expected(int: Int, { lo, hi }: Range): Int {
  return { ...int, likely: meet(int.likely, { lo: Math.floor(lo), hi: Math.ceil(hi) }) };
}

function quotientOf(a: Range, b: Range): Range {
  const divisors = [b.lo, b.hi, -1, 1].filter((divisor) => divisor !== 0 && contains(b, exactly(divisor)));
  const ends = divisors.flatMap((divisor) => [Math.trunc(a.lo / divisor), Math.trunc(a.hi / divisor)]);
  return ends.length > 0 ? { lo: Math.min(...ends), hi: Math.max(...ends) } : a;
}

function remainderOf(a: Range, b: Range): Range {
  if (isExact(a) && isExact(b)) return boundsOf('mod', [a, b]);
  return { lo: 0, hi: Math.min(Math.max(magnitude(b) - 1, 0), a.lo >= 0 ? a.hi : Infinity) };
}

const BOUNDS: Record<Operator, (a: Range, b: Range) => Range> = {
  '+': (a, b) => boundsOf('add', [a, b]),
  '-': (a, b) => boundsOf('subtract', [a, b]),
  '*': (a, b) => boundsOf('multiply', [a, b]),
  '/': quotientOf,
  '%': remainderOf,
  '&': (a, b) => boundsOf('and', [a, b]),
  '|': (a, b) => boundsOf('or', [a, b]),
  '^': (a, b) => boundsOf('xor', [a, b]),
  '<': (a, b) => boundsOf('less', [a, b]),
  '>': (a, b) => boundsOf('less', [b, a]),
  '=': (a, b) => (overlaps(a, b) ? boundsOf('equal', [a, b]) : exactly(0)),
  '!': (a) => BOUNDS['='](a, exactly(0)),
  C: (a) => clip(a, BYTE),
};

/** Integer arithmetic that tracks ranges, leaves out what they show to be idle, and knows FXYT's short idioms. */
export class Integers {
  readonly graph = new GraphBuilder();

  of(int: IntLike): Int {
    if (typeof int !== 'number') return int;
    const range = exactly(int + 0);
    return { value: this.graph.constant(int), sure: range, likely: range, isSpoilt: !contains(INT32, range) };
  }

  input(name: 'X' | 'Y' | 'T'): Int {
    return { value: this.graph.input(name), sure: BYTE, likely: BYTE };
  }

  add(a: IntLike, b: IntLike): Int {
    const [left, right] = this.constantLast(a, b);
    const constant = constantOf(right) ?? 1;
    return constant === 0 ? left : constant < 0 ? this.apply('-', left, -constant) : this.apply('+', left, right);
  }

  subtract(a: IntLike, b: IntLike): Int {
    const constant = constantOf(this.of(b));
    if (this.of(a).value === this.of(b).value && constant === undefined) return this.of(0);
    return constant === undefined ? this.apply('-', a, b) : this.add(a, -constant);
  }

  multiply(a: IntLike, b: IntLike): Int {
    const [left, right] = this.constantLast(a, b);
    if (constantOf(right) === -1) return this.subtract(0, left);
    if (constantOf(right) === 1) return left;
    return { ...this.apply('*', left, right), isNonzero: isNonzero(left) && isNonzero(right) };
  }

  /** Toward zero. A divisor of 0 counts as 1, so that the program never stops. */
  quotient(a: IntLike, b: IntLike): Int {
    return constantOf(this.of(b)) === 1 ? this.of(a) : this.apply('/', a, this.nonzero(b));
  }

  /** Never negative. */
  modulo(a: IntLike, b: IntLike): Int {
    const { sure } = this.of(a);
    return sure.lo >= 0 && sure.hi < this.of(b).sure.lo ? this.of(a) : this.apply('%', a, this.nonzero(b));
  }

  nonzero(a: IntLike): Int {
    const int = this.of(a);
    if (isNonzero(int)) return int;
    const lift = ({ lo, hi }: Range): Range => ({ lo: lo === 0 ? 1 : lo, hi: Math.max(hi, 1) });
    return { ...this.apply('|', int, this.not(int)), sure: lift(int.sure), likely: lift(int.likely), isNonzero: true };
  }

  bitwise(op: '&' | '|' | '^', a: IntLike, b: IntLike): Int {
    const [left, right] = this.constantLast(a, b);
    const mask = constantOf(right);
    const isKept =
      op === '&' ? mask === -1 || (mask && isMask(mask) && contains({ lo: 0, hi: mask }, left.sure)) : mask === 0;
    return isKept ? left : this.apply(op, left, right);
  }

  less(a: IntLike, b: IntLike): Int {
    return constantOf(this.of(a)) === undefined ? this.apply('<', a, b) : this.apply('>', b, a);
  }

  atMost(a: IntLike, b: IntLike): Int {
    const [left, right] = [a, b].map((side) => constantOf(this.of(side)));
    if (right !== undefined && right < INT32.hi) return this.less(a, right + 1);
    return left !== undefined && left > 0 ? this.less(left - 1, b) : this.not(this.less(b, a));
  }

  equal(a: IntLike, b: IntLike): Int {
    const [left, right] = this.constantLast(a, b);
    return constantOf(right) === 0 ? this.not(left) : this.apply('=', left, right);
  }

  not(a: Int): Int {
    const [inner] = a.value.args;
    const isDouble = a.value.op === '!' && '!=<>'.includes(inner.op);
    return isDouble ? { ...a, value: inner, sure: BIT, likely: BIT } : this.apply('!', a);
  }

  clamp(a: Int): Int {
    return contains(BYTE, a.sure) ? a : this.apply('C', a);
  }

  abs(a: Int): Int {
    if (a.sure.lo >= 0 || a.sure.hi <= 0) return a.sure.lo >= 0 ? a : this.subtract(0, a);
    const result =
      sizeOf(a) < 2 ** 30
        ? this.subtract(a, this.multiply(this.multiply(a, this.less(a, 0)), 2))
        : this.multiply(a, this.sign(a));
    return { ...result, sure: boundsOf('abs', [a.sure]), likely: boundsOf('abs', [a.likely]), isNonzero: a.isNonzero };
  }

  sign(a: Int): Int {
    return this.subtract(this.less(0, a), this.less(a, 0));
  }

  extreme(op: 'min' | 'max', first: IntLike, second: IntLike): Int {
    const [a, b] = this.constantLast(first, second);
    if (a.sure.hi <= b.sure.lo) return op === 'min' ? a : b;
    if (b.sure.hi <= a.sure.lo) return op === 'min' ? b : a;
    const over = this.subtract(a, b);
    const room = 255 - (constantOf(b) ?? Number.NaN);
    let result: Int;
    if (op === 'max' && over.sure.hi <= 255) result = this.add(this.clamp(over), b);
    else if (op === 'min' && a.sure.lo + room >= 0) result = this.subtract(this.clamp(this.add(a, room)), room);
    else if (op === 'min' && over.sure.lo >= -255) result = this.subtract(b, this.clamp(this.subtract(b, a)));
    else result = this.add(this.multiply(over, op === 'max' ? this.less(0, over) : this.less(over, 0)), b);
    return { ...result, sure: boundsOf(op, [a.sure, b.sure]), likely: boundsOf(op, [a.likely, b.likely]) };
  }

  private constantLast(a: IntLike, b: IntLike): [Int, Int] {
    return constantOf(this.of(a)) === undefined ? [this.of(a), this.of(b)] : [this.of(b), this.of(a)];
  }

  private apply(op: Operator, ...operands: IntLike[]): Int {
    const args = operands.map((operand) => this.of(operand));
    const [a, b = a] = args;
    const isSquare = a.value === b.value;
    const bound = (kind: 'sure' | 'likely'): Range => BOUNDS[op](a[kind], isSquare ? a[kind] : { ...b[kind] });
    const sure = bound('sure');
    const isSpoilt = !args.every(fits);
    if (isExact(sure) && (!isSpoilt || args.every((arg) => constantOf(arg) !== undefined))) return this.of(sure.lo);
    // A divisor that is only known not to be 0 may be 0 outside the arm in which that is known.
    const mayFail = !contains(INT32, sure) || ('/%'.includes(op) && overlaps(b.sure, exactly(0)) && b.value.op !== '|');
    const values = args.map(({ value }) => value);
    return { value: this.graph.apply(op, values, mayFail), sure: clip(sure, INT32), likely: bound('likely'), isSpoilt };
  }
}

function isNonzero({ sure, isNonzero }: Int): boolean {
  return Boolean(isNonzero) || sure.lo > 0 || sure.hi < 0;
}

export function isMask(number: number): boolean {
  return number > 0 && (number & (number + 1)) === 0;
}
