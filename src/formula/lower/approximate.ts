import { magnitude, spanOf } from '../../compiler/range';
import { isConstant, type Node } from '../graph/node';
import { type Context, isShared } from './context';
import { expectedIn, type Fixed, rangeOf, SQUARABLE, scaled, shifted } from './fixed';
import { sizeOf } from './integers';
import { inOneUnit, termsOf, weightsOf } from './linear';
import { powerOfTwoFrom } from './ratios';
import { angle, cosine, exponential, logarithm, squareRoot, wrap } from './routines';
import { sum } from './sums';

const TAU = 2 * Math.PI;

/** An operation that integers cannot do exactly, in fixed point. */
export function approximateOperation(context: Context, node: Node): Fixed {
  const { fixed, ints } = context;
  const [a, b] = node.args;
  const tolerance = context.toleranceOf(node);
  const toleranceOf = (operand: Node): number => context.toleranceOf(operand);
  const operand = (argument: Node): Fixed => context.approximate(argument);
  // A routine's cost grows with its range, so it gets the narrowest that is known.
  const narrowed = (argument: Node): Fixed => expectedIn(operand(argument), context.likelyRange(argument));

  if (weightsOf(node)) return sum(fixed, termsOf(context, node, node), tolerance);
  switch (node.op) {
    case 'multiply':
      return fixed.multiply(operand(a), operand(b), toleranceOf(a), toleranceOf(b));
    case 'divide':
      return fixed.divide(operand(a), operand(b), tolerance, toleranceOf(a), toleranceOf(b));
    case 'sin':
    case 'cos': {
      const turns = termsOf(context, a).map((term) => scaled(term, 1 / TAU));
      return cosine(fixed, [...turns, fixed.constant(node.op === 'sin' ? -0.25 : 0)], waveTolerance(context, node));
    }
    case 'sqrt':
      return squareRoot(fixed, narrowed(a), tolerance, toleranceOf(a));
    case 'log':
      return logarithm(fixed, narrowed(a), tolerance, toleranceOf(a));
    case 'exp': {
      const top = Math.min(rangeOf(operand(a), 'sure').hi, Math.log(1.5 * context.limitOf(node)));
      return exponential(fixed, termsOf(context, a), top, tolerance, toleranceOf(a));
    }
    case 'atan2': {
      const [y, x] = inOneUnit(context, a, b);
      return angle(fixed, y, x, tolerance);
    }
    case 'abs': {
      const plain = fixed.plain(operand(a), tolerance);
      return { ...plain, n: ints.abs(plain.n), unit: Math.abs(plain.unit) };
    }
    case 'min':
    case 'max':
      return extreme(context, node, node.op);
    case 'mod':
    case 'remainder':
      return remainder(context, node);

    default:
      // A divisor's stand-in, which the division guards anyway, or a rounding of what is too large to have a fraction.
      return operand(a);
  }
}

function waveTolerance(context: Context, wave: Node): number {
  const isAlike = ({ op, region }: Node): boolean => (op === 'sin' || op === 'cos') && region === wave.region;
  const waves = context.settings.evensWaves ? [...context.users.keys()].filter(isAlike) : [wave];
  return Math.min(...waves.map((node) => context.toleranceOf(node)));
}

function extreme(context: Context, node: Node, op: 'min' | 'max'): Fixed {
  const { fixed, ints } = context;
  const [a, b] = isConstant(node.args[0]) ? node.args.toReversed() : node.args;
  const tolerance = context.toleranceOf(node);
  if (!isConstant(b)) {
    const [p, q, unit] = inOneUnit(context, a, b);
    return { n: ints.extreme(op, p, q), unit, offset: 0, isRounded: true };
  }
  // Between two bounds, 255 steps are often enough, and then `C` does it all.
  const other =
    a.op === (op === 'min' ? 'max' : 'min') && !isShared(context, a) && a.args.find((side) => isConstant(side));
  const { lo, hi } = spanOf(b.constant, other ? other.constant : b.constant);
  if (other && lo < hi && hi === (op === 'min' ? b : other).constant && (hi - lo) / 255 <= 2.5 * tolerance) {
    const unit = (hi - lo) / 255;
    const terms = [...termsOf(context, a.args[a.args[0] === other ? 1 : 0]), fixed.constant(-lo)];
    return { n: ints.clamp(fixed.count(sum(fixed, terms, unit, unit))), unit, offset: lo, isRounded: true };
  }
  const over = fixed.plain(shifted(context.approximate(a), -b.constant), tolerance);
  return { ...over, n: ints.extreme(over.unit > 0 === (op === 'max') ? 'max' : 'min', over.n, 0), offset: b.constant };
}

function remainder(context: Context, node: Node): Fixed {
  const [a, b] = node.args;
  if (isConstant(b) && b.constant !== 0 && (node.op === 'mod' || context.factsOf(a).bounds.lo >= 0)) {
    const size = Math.abs(b.constant);
    const tolerance = Math.min(context.toleranceOf(node), context.toleranceOf(a)) / size;
    const period = Math.min(Math.max(powerOfTwoFrom(1 / tolerance), 64), 2 ** 20);
    const turns = termsOf(context, a).map((term) => scaled(term, 1 / size));
    return scaled(wrap(context.fixed, turns, period, 1 / period), size);
  }
  const [p, q, unit] = inOneUnit(context, a, b);
  const n = node.op === 'mod' ? context.ints.modulo(p, q) : context.fractions.remainder(p, q);
  return { n, unit, offset: 0, isRounded: true };
}

/**
 * Readies a value for its users. While its range leaves room for a product, the range is the proved one. Past that it
 * is the measured one, or if the value has spikes that no colour shows, they are cut off.
 */
export function settle(context: Context, node: Node, value: Fixed): Fixed {
  const { fixed } = context;
  const tolerance = context.toleranceOf(node);
  const size = magnitude(rangeOf(value));
  let settled = value;
  if (size / tolerance > SQUARABLE / 2) {
    const limit = 1.5 * context.limitOf(node);
    const mayHaveSpikes = node.op === 'divide' && !weightsOf(node);
    const hasSpikes = mayHaveSpikes
      ? size > 4 * limit
      : magnitude(context.factsOf(node).seen) > 8 * limit && !weightsOf(node);
    settled = hasSpikes
      ? fixed.saturate(value, limit)
      : mayHaveSpikes
        ? value
        : expectedIn(value, context.likelyRange(node));
  }
  // Shrinking it once here saves each product doing so.
  const isFactor = context.users.get(node)?.some((user) => user.op === 'multiply' && !weightsOf(user));
  const divisor = Math.min(Math.floor(tolerance / Math.abs(settled.unit)), Math.ceil(sizeOf(settled.n) / 999));
  return isFactor && isShared(context, node) && sizeOf(settled.n) > SQUARABLE
    ? fixed.shrink(settled, divisor)
    : settled;
}
