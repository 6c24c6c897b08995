import { remainder } from '../language/interpreter';
import type { Operation } from './ir';
import { BYTE, clip, contains, exactly, INT32, isExact, join, magnitude, overlaps, type Range, spanOf } from './range';

const FALSE = exactly(0);
const TRUE = exactly(1);
const UNKNOWN: Range = { lo: 0, hi: 1 };

/**
 * The range of an operation's result. It is exact for constant arguments, so this folds constants too.
 * `twins` says that the first two arguments are one value.
 */
export function inferRange(op: Operation, args: readonly Range[], twins: boolean): Range {
  return clip(unboundedRange(op, args, twins), INT32);
}

function unboundedRange(op: Operation, args: readonly Range[], twins: boolean): Range {
  const a = args[0];
  const b = args[1];
  switch (op) {
    case 'add':
      return { lo: a.lo + b.lo, hi: a.hi + b.hi };
    case 'subtract':
      return { lo: a.lo - b.hi, hi: a.hi - b.lo };
    case 'multiply':
      return twins ? square(a) : spanOf(a.lo * b.lo, a.lo * b.hi, a.hi * b.lo, a.hi * b.hi);
    case 'divide':
      return quotient(a, b);
    case 'remainder':
      if (isExact(a) && isExact(b)) return exactly(remainder(a.lo, b.lo));
      return { lo: 0, hi: Math.min(magnitude(b) - 1, a.lo >= 0 ? a.hi : Infinity) };
    case 'and':
    case 'or':
    case 'xor':
      return bitwise(op, a, b);
    case 'clamp':
      return clip(a, BYTE);
    case 'appendDigit':
      return { lo: 10 * a.lo + b.lo, hi: 10 * a.hi + b.hi };
    case 'select':
      return join(b, args[2]);
    case 'equal':
      return decide(isExact(a) && contains(a, b), !overlaps(a, b));
    case 'notEqual':
      return decide(!overlaps(a, b), isExact(a) && contains(a, b));
    case 'less':
      return decide(a.hi < b.lo, a.lo >= b.hi);
    case 'atMost':
      return decide(a.hi <= b.lo, a.lo > b.hi);
    case 'not':
      return { lo: 1 - a.hi, hi: 1 - a.lo };
    case 'both':
      return { lo: a.lo & b.lo, hi: a.hi & b.hi };
    case 'either':
      return { lo: a.lo | b.lo, hi: a.hi | b.hi };
    case 'addOverflows':
      return overflows(unboundedRange('add', args, twins));
    case 'subtractOverflows':
      return overflows(unboundedRange('subtract', args, twins));
    case 'multiplyOverflows':
      return overflows(unboundedRange('multiply', args, twins));
  }
}

function decide(always: boolean, never: boolean): Range {
  if (always) return TRUE;
  return never ? FALSE : UNKNOWN;
}

function overflows(result: Range): Range {
  return decide(!overlaps(INT32, result), contains(INT32, result));
}

function square(a: Range): Range {
  return { lo: Math.max(a.lo, -a.hi, 0) ** 2, hi: magnitude(a) ** 2 };
}

/** Extremes lie at the ends of the divisor's range, or on either side of the zero that an exit has ruled out. */
function quotient(a: Range, b: Range): Range {
  const divisors = [b.lo, -1, 1, b.hi].filter((divisor) => divisor !== 0 && divisor >= b.lo && divisor <= b.hi);
  return spanOf(...divisors.flatMap((divisor) => [Math.trunc(a.lo / divisor), Math.trunc(a.hi / divisor)]));
}

export function bitwise(op: 'and' | 'or' | 'xor', a: Range, b: Range): Range {
  if (isExact(a) && isExact(b)) return exactly({ and: a.lo & b.lo, or: a.lo | b.lo, xor: a.lo ^ b.lo }[op]);
  if (op === 'and' && (a.lo >= 0 || b.lo >= 0)) {
    return { lo: 0, hi: Math.min(a.lo >= 0 ? a.hi : Infinity, b.lo >= 0 ? b.hi : Infinity) };
  }
  // Above the highest bit that either argument uses, both hold only copies of their sign, and so does the result.
  const limit = 2 ** (32 - Math.clz32(Math.max(a.hi, b.hi, ~a.lo, ~b.lo)));
  if (a.lo < 0 || b.lo < 0) return { lo: -limit, hi: limit - 1 };
  return { lo: op === 'or' ? Math.max(a.lo, b.lo) : 0, hi: limit - 1 };
}
