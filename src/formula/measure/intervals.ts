import { bitwise } from '../../compiler/infer-range';
import { BYTE, clip, contains, exactly, INT32, isExact, join, magnitude, type Range } from '../../compiler/range';
import { evaluate, type Operation } from '../graph/operations';

export const ANY: Range = { lo: -Infinity, hi: Infinity };
export const BIT: Range = { lo: 0, hi: 1 };

/** The range of some numbers. One that is NaN came from infinities, and could be anything. */
function hull(...values: number[]): Range {
  return values.some(Number.isNaN) ? ANY : { lo: Math.min(...values), hi: Math.max(...values) };
}

export function meet(a: Range, b: Range): Range {
  return clip(a, b);
}

export function widen({ lo, hi }: Range, share: number): Range {
  const margin = (hi - lo || Math.abs(hi)) * share;
  return { lo: lo - margin, hi: hi + margin };
}

function absolute(a: Range): Range {
  return { lo: Math.max(a.lo, -a.hi, 0), hi: magnitude(a) };
}

/** Bounds on an operation's result, ignoring NaN. Equal ranges that are one object are one value. */
export function boundsOf(op: Operation, args: readonly Range[]): Range {
  const [a, b = a, c] = args;
  const at = (...values: number[]): number => evaluate(op, values);
  if (args.every(isExact)) return hull(at(...args.map(({ lo }) => lo)));
  switch (op) {
    case 'add':
      return hull(a.lo + b.lo, a.hi + b.hi);
    case 'subtract':
      return hull(a.lo - b.hi, a.hi - b.lo);
    case 'multiply': {
      const [p, q] = a === b ? [absolute(a), absolute(a)] : [a, b];
      return hull(p.lo * q.lo, p.lo * q.hi, p.hi * q.lo, p.hi * q.hi);
    }
    case 'divide':
      return b.lo <= 0 && b.hi >= 0 ? ANY : hull(a.lo / b.lo, a.lo / b.hi, a.hi / b.lo, a.hi / b.hi);
    case 'remainder':
      return { lo: Math.min(Math.max(a.lo, -magnitude(b)), 0), hi: Math.max(Math.min(a.hi, magnitude(b)), 0) };
    case 'mod':
      return { lo: 0, hi: Math.min(magnitude(b), a.lo >= 0 ? a.hi : Infinity) };
    case 'pow':
      if (isExact(b) && b.lo > 0 && b.lo % 2 === 0) return hull(absolute(a).lo ** b.lo, magnitude(a) ** b.lo);
      return a.lo > 0 ? hull(a.lo ** b.lo, a.lo ** b.hi, a.hi ** b.lo, a.hi ** b.hi) : ANY;
    case 'and':
    case 'or':
    case 'xor':
      return bitwise(op, toInt32(a), toInt32(b));
    case 'shiftLeft':
    case 'shiftRight': {
      const { lo, hi } = contains({ lo: 0, hi: 31 }, b) ? toInt32(b) : { lo: 0, hi: 31 };
      const factor = op === 'shiftLeft' ? hull(2 ** lo, 2 ** hi) : hull(2 ** -lo, 2 ** -hi);
      return toInt32(boundsOf('floor', [boundsOf('multiply', [toInt32(a), factor])]));
    }
    case 'less':
      return { lo: Number(a.hi < b.lo), hi: Number(a.lo < b.hi) };
    case 'atMost':
    case 'equal':
    case 'not':
      return BIT;
    case 'abs':
      return absolute(a);
    case 'hypot':
      return hull(at(absolute(a).lo, absolute(b).lo), at(magnitude(a), magnitude(b)));
    case 'sqrt':
    case 'log':
      return hull(at(Math.max(a.lo, 0)), at(Math.max(a.hi, 0)));
    case 'sin':
    case 'cos':
      return { lo: -1.01, hi: 1.01 };
    case 'atan2':
      return { lo: -3.16, hi: 3.16 };
    case 'tan':
      return ANY;
    case 'select':
      return isExact(a) ? (a.lo ? b : c) : join(b, c);
    case 'nonzero':
      return join(a, exactly(1));
    case 'level':
      return meet(boundsOf('trunc', [a]), BYTE);
    default:
      // The rest never turn back.
      return hull(at(a.lo, b.lo), at(a.hi, b.hi));
  }
}

function toInt32(range: Range): Range {
  return contains(INT32, range) ? { lo: Math.trunc(range.lo), hi: Math.trunc(range.hi) } : INT32;
}
