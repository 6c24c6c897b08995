import { BYTE, contains, INT32, magnitude, type Range } from '../../compiler/range';
import { isConstant, type Node } from '../graph/node';
import {
  BITWISE,
  type Bitwise,
  CONDITIONS,
  type Condition,
  isAmong,
  ROUNDINGS,
  type Rounding,
} from '../graph/operations';
import { meet } from '../measure/intervals';
import { repeat } from './blocks';
import { type Context, isShared } from './context';
import { scaled } from './fixed';
import { type Fraction, fractionFits } from './fractions';
import { assured, constantOf, expected, fits, type Int, sizeOf } from './integers';
import { nearFraction, steadyFraction, termsOf } from './linear';
import { powerOfTwoFrom } from './ratios';
import { sum } from './sums';
import { bitsOf, congruent, outgrows, shiftLeft, shiftRight, WORD } from './wrapping';

/** An operation on integers and fractions, or nothing if those cannot hold it. */
export function exactOperation(context: Context, node: Node): Fraction | undefined {
  const { ints, fractions } = context;
  const { op, args } = node;
  if (isAmong(ROUNDINGS, op)) return fractions.of(rounded(context, op, args[0]));
  if (isAmong(CONDITIONS, op)) return fractions.of(compare(context, op, args[0], args[1]));
  if (isAmong(BITWISE, op)) return fractions.of(bitwise(context, node, op));
  if (op === 'sign')
    return fractions.of(ints.subtract(compare(context, 'less', undefined, args[0]), compare(context, 'less', args[0])));
  if (op === 'mod' || op === 'remainder') return remainder(context, node);
  if (op === 'min' || op === 'max') return extreme(context, node, op);
  if (op === 'pow') return fractions.of(power(context, node));
  if (!['add', 'subtract', 'multiply', 'divide', 'negate', 'abs', 'nonzero'].includes(op)) return undefined;

  const a = context.exact(args[0]);
  const b = a && context.exact(args[1] ?? args[0]);
  if (!a || !b) return undefined;
  if (op === 'add' || op === 'subtract') return fractions.combine(a, b, (p, q) => ints[op](p, q));
  if (op === 'multiply') return fractions.multiply(a, b);
  if (op === 'divide') return fractions.divide(a, b);
  if (op === 'abs') return { n: ints.abs(a.n), d: ints.abs(a.d) };
  return { n: op === 'negate' ? ints.subtract(0, a.n) : ints.nonzero(a.n), d: a.d };
}

/** Adds what the sample showed of a fraction. Gives nothing if it would overflow. */
export function measured(context: Context, node: Node, fraction: Fraction): Fraction | undefined {
  const denominator = constantOf(fraction.d);
  let { n } = fraction;
  if (denominator !== undefined && constantOf(n) === undefined) {
    const times = ({ lo, hi }: Range): Range => ({ lo: Math.floor(lo * denominator), hi: Math.ceil(hi * denominator) });
    const { seen, zeros } = context.factsOf(node);
    n = expected(n, times(context.likelyRange(node)));
    // A whole number has no other way to be exact, so it gets the benefit of the doubt.
    if (denominator === 1 && contains(INT32, seen)) n = { ...n, likely: meet(n.likely, INT32) };
    if (context.settings.trustsSample) {
      const trusted =
        denominator === 1 && contains(BYTE, seen) ? BYTE : { lo: seen.lo >= 0 ? 0 : -Infinity, hi: Infinity };
      n = { ...assured(n, trusted), isNonzero: n.isNonzero || zeros === 0 };
    }
  }
  return fractionFits({ ...fraction, n }) ? { ...fraction, n } : undefined;
}

export function rounded(context: Context, mode: Rounding, node: Node): Int {
  const { ints, fractions, fixed } = context;
  const exact = context.exact(node);
  const int = exact && fractions.round(mode, exact);
  if (int && fits(int)) return int;
  if (mode !== 'level') return fractions.round(mode, nearFraction(context, node));
  const levels = sum(fixed, termsOf(context, node), Math.min(context.toleranceOf(node), 1), 1);
  return ints.clamp(fixed.count(levels, Math.floor));
}

/** A side that is missing is 0. */
function compare(context: Context, op: Condition, a?: Node, b?: Node): Int {
  const { ints, fractions, fixed } = context;
  const test = (p: Int, q: Int): Int => ints[op === 'not' ? 'equal' : op](p, q);
  const [p, q] = [a, b].map((side) => (side ? context.exact(side) : fractions.of(0)));
  if (p && q) {
    const [left, right] = fractions.common(fractions.upright(p), fractions.upright(q));
    if (fits(left) && fits(right)) return test(left, right);
  }
  const tolerance = Math.min(
    ...[a, b].map((side) => (side && !isConstant(side) ? context.toleranceOf(side) : Infinity)),
  );
  const terms = [...(a ? termsOf(context, a) : []), ...(b ? termsOf(context, b) : []).map((term) => scaled(term, -1))];
  const { n, unit, offset } = sum(fixed, terms, tolerance);
  // The constant moves to the other side, where it needs no rounding of its own.
  const edge = Math.min(Math.max(-offset / unit, INT32.lo + 1), INT32.hi - 1);
  if (op === 'equal' || op === 'not') return ints.equal(n, Math.round(edge));
  const round = unit > 0 === (op === 'less') ? Math.ceil : Math.floor;
  return unit > 0 ? test(n, ints.of(round(edge))) : test(ints.of(round(edge)), n);
}

function bitwise(context: Context, node: Node, op: Bitwise): Int {
  const { ints } = context;
  const [a, b] = node.args;
  if (op === 'or' || op === 'xor') return ints.bitwise(op === 'or' ? '|' : '^', bitsOf(context, a), bitsOf(context, b));
  if (op === 'and') {
    const mask = node.args.find((side) => isConstant(side) && (side.constant | 0) >= 0);
    const modulus = mask ? powerOfTwoFrom((mask.constant | 0) + 1) : WORD;
    return ints.bitwise('&', bitsOf(context, a, modulus), bitsOf(context, b, modulus));
  }
  const value = bitsOf(context, a);
  const places = ints.bitwise('&', bitsOf(context, b, 32), 31);
  const shift = (int: Int, by: number): Int =>
    op === 'shiftLeft' ? shiftLeft(ints, int, by) : shiftRight(context, int, by);
  const constant = constantOf(places);
  if (constant !== undefined) return shift(value, constant);
  const far = (kind: 'sure' | 'likely'): Range => {
    const growth = op === 'shiftLeft' ? 2 ** places[kind].hi : 1;
    const range = { lo: Math.min(value[kind].lo, 0) * growth, hi: Math.max(value[kind].hi, 0) * growth };
    return contains(INT32, range) ? range : INT32;
  };
  // A value that ends within int32 by the measure of its last doubling never needs to wrap on the way.
  const before = (int: Int): Int =>
    op === 'shiftLeft' && far('likely') !== INT32 ? expected(int, { lo: INT32.lo / 2, hi: 2 ** 30 - 1 }) : int;
  return repeat(ints, places, [value], [{ sure: far('sure'), likely: far('likely') }], ([int]) => [
    shift(before(int), 1),
  ])[0];
}

function remainder(context: Context, node: Node): Fraction | undefined {
  const { ints, fractions } = context;
  const [a, b] = node.args;
  const divisor = steadyFraction(context, b);
  const dividend = divisor && context.exact(a);
  if (divisor && dividend && (constantOf(dividend.d) !== undefined || dividend.d.sure.lo >= 0)) {
    // A remainder that is only compared with 0 needs no sign.
    const isZeroTest = (user: Node): boolean =>
      user.op === 'not' || (user.op === 'equal' && user.args.some((side) => isConstant(side, 0)));
    const isSigned = node.op === 'remainder' && !context.users.get(node)?.every(isZeroTest);
    return fractions.combine(dividend, divisor, (p, q) => (isSigned ? fractions.remainder(p, q) : ints.modulo(p, q)));
  }
  const { denominator, seen } = context.factsOf(a);
  const isReducible = denominator === 1 && (node.op === 'mod' || seen.lo >= 0) && magnitude(seen) < 2 ** 53;
  if (!isReducible || !isConstant(b) || !Number.isInteger(b.constant) || !b.constant || !outgrows(context, a))
    return undefined;
  const reduced = congruent(context, a, Math.abs(b.constant));
  return reduced && fractions.of(ints.modulo(reduced, Math.abs(b.constant)));
}

function extreme(context: Context, node: Node, op: 'min' | 'max'): Fraction | undefined {
  const { ints, fractions } = context;
  const [a, b] = node.args;
  const isClamp =
    op === 'min' && isConstant(b, 255) && a.op === 'max' && isConstant(a.args[1], 0) && !isShared(context, a);
  const inner = isClamp ? steadyFraction(context, a.args[0]) : undefined;
  if (inner && constantOf(inner.d) === 1) return fractions.of(ints.clamp(inner.n));
  const p = steadyFraction(context, a);
  const q = p && steadyFraction(context, b);
  return p && q && fractions.combine(p, q, (left, right) => ints.extreme(op, left, right));
}

/** For a whole base and a whole exponent that is not negative. */
function power(context: Context, node: Node): Int {
  const { ints } = context;
  const [base, exponent] = node.args.map((argument) => context.whole(argument));
  const size = Math.min(sizeOf(base) ** exponent.likely.hi, magnitude(context.likelyRange(node)) + 1);
  const lo = base.sure.lo > 0 ? 1 : -Infinity;
  const extent = { sure: { lo, hi: Infinity }, likely: { lo: Math.max(lo, -size), hi: size } };
  return repeat(ints, exponent, [ints.of(1)], [extent], ([product]) => [ints.multiply(product, base)])[0];
}
