import { magnitude } from '../../compiler/range';
import { INT_MAX } from '../../language/limits';
import { isConstant, type Node } from '../graph/node';
import { type Context, isShared } from './context';
import { type Fixed, scaled } from './fixed';
import type { Fraction } from './fractions';
import { constantOf, type Int, sizeOf } from './integers';
import { shortRatio } from './ratios';
import { sum } from './sums';

/** A node as a weighted sum of its operands, if it is one. */
export function weightsOf({ op, args: [a, b] }: Node): [Node, number][] | undefined {
  if (op === 'add' || op === 'subtract') {
    if (a === b) return [[a, op === 'add' ? 2 : 0]];
    return [
      [a, 1],
      [b, op === 'add' ? 1 : -1],
    ];
  }
  if (op === 'negate') return [[a, -1]];
  if (op === 'divide' && isConstant(b) && b.constant !== 0) return [[a, 1 / b.constant]];
  if (op !== 'multiply') return undefined;
  return isConstant(b) ? [[a, b.constant]] : isConstant(a) ? [[b, a.constant]] : undefined;
}

/**
 * A node as terms to add, so that all the constants of `128 + 127 * (a - b / 3)` are applied in one go.
 * A sum that something else uses too is left as one term, unless it is the node that is being `opened`.
 */
export function termsOf(context: Context, node: Node, opened?: Node, isAlone = true): Fixed[] {
  const weights = weightsOf(node);
  if (!weights) return [context.approximate(node)];
  const variables = weights.filter(([operand]) => !isConstant(operand));
  const staysAlone = node === opened || (isAlone && !isShared(context, node));
  const exact = context.factsOf(node).denominator === 1 ? context.exact(node) : undefined;
  const isOfInput = variables.length === 1 && variables[0][0].args.length === 0 && !variables[0][0].variable;
  if (exact && !isOfInput && (variables.length > 1 || isShared(context, node))) return [toFixed(exact)];
  if (variables.length > 1 && !staysAlone) return [context.approximate(node)];
  return weights.flatMap(([operand, weight]) =>
    termsOf(context, operand, undefined, staysAlone).map((term) => scaled(term, weight)),
  );
}

/** For a fraction whose denominator is a constant. */
export function toFixed({ n, d }: Fraction): Fixed {
  return { n, unit: 1 / d.sure.lo, offset: 0 };
}

/** The node as a fraction with a constant denominator, if it is exactly one. */
export function steadyFraction(context: Context, node: Node): Fraction | undefined {
  const exact = context.exact(node);
  return exact && constantOf(exact.d) !== undefined ? exact : undefined;
}

/** The node in whole units of this size. */
export function inUnits(context: Context, node: Node, unit: number): Int {
  const tolerance = Math.min(context.toleranceOf(node), 4 * unit);
  return context.fixed.count(sum(context.fixed, termsOf(context, node), Math.max(tolerance, unit), unit));
}

/** A fraction near the node, with a denominator large enough to round it right. */
export function nearFraction(context: Context, node: Node): Fraction {
  const { fixed, fractions } = context;
  const tolerance = context.toleranceOf(node);
  const value = sum(fixed, termsOf(context, node), tolerance);
  const most = Math.max(Math.floor((0.5 * INT_MAX) / (magnitude(context.likelyRange(node)) + 1)), 1);
  const { over } = shortRatio(Math.abs(value.unit), sizeOf(value.n), tolerance / 2);
  const isWhole = Math.abs(value.offset * over - Math.round(value.offset * over)) < tolerance * over;
  const denominator = Math.min(isWhole ? over : over * Math.ceil(0.5 / tolerance / over), most);
  return fractions.of(fixed.count(fixed.convert(value, 1 / denominator, tolerance / 2)), denominator);
}

/** Two nodes in one unit, which is the third thing given. */
export function inOneUnit(context: Context, a: Node, b: Node): [Int, Int, number] {
  const [p, q] = [a, b].map((node) => steadyFraction(context, node));
  if (p && q) {
    const [first, second, d] = context.fractions.common(p, q);
    if (Math.max(sizeOf(first), sizeOf(second), sizeOf(d)) < INT_MAX / 2) return [first, second, 1 / d.sure.lo];
  }
  const unit = unitFor(
    context,
    [a, b],
    Math.min(...[a, b].filter((n) => !isConstant(n)).map((n) => context.toleranceOf(n))),
  );
  return [inUnits(context, a, unit), inUnits(context, b, unit), unit];
}

/** A unit in which all these nodes fit. It is the one that the first of them has already, if that is fine enough. */
export function unitFor(context: Context, nodes: readonly Node[], tolerance: number): number {
  const finest = Math.max(...nodes.map((node) => magnitude(context.likelyRange(node)))) / 2 ** 29;
  const own = nodes.filter((node) => !isConstant(node)).map((node) => Math.abs(context.approximate(node).unit));
  return (
    own.find((unit) => unit <= 2 * tolerance && unit >= finest) ??
    Math.max(10 ** Math.floor(Math.log10(tolerance)), finest)
  );
}
