import { contains, INT32 } from '../../compiler/range';
import { Refusal } from '../error';
import { isConstant, type Node } from '../graph/node';
import { BITWISE, isAmong } from '../graph/operations';
import type { Context } from './context';
import { constantOf, fits, type Int, type Integers } from './integers';

export const WORD = 2 ** 32;
const HALF = 2 ** 16;

/**
 * Whole numbers may pass int32 on their way to a mask or a remainder, as in a hash. FXYT would stop there, so this gives
 * an integer that only leaves the same remainder by `modulus`.
 */
export function congruent(context: Context, node: Node, modulus: number): Int | undefined {
  return context.remember(`${node.id} modulo ${modulus}`, () => congruentAfresh(context, node, modulus));
}

function congruentAfresh(context: Context, node: Node, modulus: number): Int | undefined {
  const { ints } = context;
  const [a, b] = node.args;
  const isBinary = WORD % modulus === 0;
  if (isConstant(node)) {
    const whole = Math.trunc(node.constant);
    return ints.of(modulus === WORD ? whole | 0 : whole % modulus);
  }
  if (!outgrows(context, node) || (isAmong(BITWISE, node.op) && !isBinary)) return context.whole(node);

  const of = (operand: Node, wider = 1): Int | undefined =>
    congruent(context, operand, Math.min(modulus * wider, WORD));
  const both = (combine: (p: Int, q: Int) => Int | undefined): Int | undefined => {
    const [p, q] = [of(a), of(b)];
    return p && q && combine(p, q);
  };
  if (!isAmong(BITWISE, node.op) && node.args.some((argument) => context.factsOf(argument).denominator !== 1))
    return undefined;

  switch (node.op) {
    case 'add':
    case 'subtract':
    case 'multiply': {
      const { op } = node;
      return both((p, q) => wrapAround(ints, op, p, q, modulus));
    }
    case 'negate': {
      const p = of(a);
      return p && wrapAround(ints, 'subtract', ints.of(0), p, modulus);
    }
    case 'and':
      return both((p, q) => ints.bitwise('&', p, q));
    case 'or':
      return both((p, q) => ints.bitwise('|', p, q));
    case 'xor':
      return both((p, q) => ints.bitwise('^', p, q));
    case 'shiftLeft':
    case 'shiftRight': {
      if (!isConstant(b)) return context.whole(node);
      const factor = 2 ** (b.constant & 31);
      const p = of(a, node.op === 'shiftRight' ? factor : 1);
      if (!p || node.op === 'shiftLeft') return p && shiftLeft(ints, p, b.constant & 31);
      const kept = modulus * factor < WORD ? ints.bitwise('&', p, modulus * factor - 1) : p;
      return shiftRight(context, kept, b.constant & 31);
    }
    default:
      return undefined;
  }
}

/** What JavaScript's bit operators make of a node, or at least its bits below `modulus`. */
export function bitsOf(context: Context, node: Node, modulus = WORD): Int {
  const bits = congruent(context, node, modulus);
  if (bits) return bits;
  const { lo, hi } = context.factsOf(node).seen;
  const problem = `This reaches ${(-lo > hi ? lo : hi).toPrecision(2)}, and FXYT's integers end at about 2.1e+9.`;
  throw new Refusal(`${problem} Keep its parts small, as in (a & 4095) * (b & 4095).`, node.place);
}

/** Whether the node, or a bit operation's operand, is too large for int32. */
export function outgrows(context: Context, node: Node): boolean {
  if (isAmong(BITWISE, node.op))
    return context.remember(`${node.id} outgrows`, () => node.args.some((arg) => outgrows(context, arg)));
  const { denominator, seen } = context.factsOf(node);
  return denominator === 1 ? !context.exact(node) : !contains(INT32, seen);
}

/** The bit that becomes the sign is subtracted, so that the product wraps without overflowing. */
export function shiftLeft(ints: Integers, value: Int, places: number): Int {
  const times = (int: Int): Int =>
    places < 31 ? ints.multiply(int, 2 ** places) : ints.multiply(ints.multiply(int, 2 ** 30), 2);
  if (contains(INT32, times(value).likely)) return times(value);
  const sign = 2 ** (31 - places);
  return times(ints.subtract(ints.bitwise('&', value, sign - 1), ints.bitwise('&', value, sign)));
}

export function shiftRight({ ints, fractions }: Context, value: Int, places: number): Int {
  return places < 31 ? fractions.floor(value, 2 ** places) : ints.subtract(0, ints.less(value, 0));
}

function wrapAround(
  ints: Integers,
  op: 'add' | 'subtract' | 'multiply',
  a: Int,
  b: Int,
  modulus: number,
): Int | undefined {
  const reduce = (int: Int): Int =>
    modulus < WORD ? (modulus === WORD / 2 ? ints.bitwise('&', int, modulus - 1) : ints.modulo(int, modulus)) : int;
  const attempts = [
    [a, b],
    [reduce(a), b],
    [a, reduce(b)],
    [reduce(a), reduce(b)],
  ];
  const direct = attempts.map(([p, q]) => ints[op](p, q)).find(fits);
  if (direct || WORD % modulus !== 0) return direct;

  // In halves of 16 bits, as on paper.
  const low = (int: Int): Int => ints.bitwise('&', int, HALF - 1);
  const high = (int: Int): Int => ints.quotient(int.sure.lo >= 0 ? int : ints.subtract(int, low(int)), HALF);
  const [p, q] =
    constantOf(a) === undefined && a.likely.hi > b.likely.hi ? [b, a] : constantOf(a) === undefined ? [a, b] : [b, a];
  const lows = op === 'multiply' ? ints.multiply(p, low(q)) : ints[op](low(a), low(b));
  const highs = op === 'multiply' ? ints.multiply(p, high(q)) : ints[op](high(a), high(b));
  const joined = ints.bitwise('|', shiftLeft(ints, ints.add(highs, high(lows)), 16), low(lows));
  return fits(joined) ? joined : undefined;
}
