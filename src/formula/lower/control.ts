import { contains, INT32, join, magnitude, type Range } from '../../compiler/range';
import type { Scope } from '../../stack-code/schedule';
import type { Branch, Loop, Node, Region, Variable } from '../graph/node';
import { gcd, lcm } from '../graph/rational';
import { ANY } from '../measure/intervals';
import { choose, repeat } from './blocks';
import type { Context } from './context';
import { SQUARABLE } from './fixed';
import { constantOf, fits, type Int } from './integers';
import { inUnits, steadyFraction, unitFor, weightsOf } from './linear';
import type { Extent } from './packing';
import { powerOfTenFrom, roundDown } from './ratios';

/** How a block holds a variable: as so many units of `1 / scale`. */
export interface Holding {
  readonly scale: number;
  readonly isExact: boolean;
}

export interface ControlContext extends Context {
  /** Says where the nodes of a region are to be computed. */
  place(region: Region, scope: Scope): void;
  define(node: Node, n: Int, holding: Holding): void;
}

function hold(context: Context, node: Node, { scale, isExact }: Holding): Int {
  const { ints } = context;
  const fraction = isExact && steadyFraction(context, node);
  if (!fraction) return inUnits(context, node, 1 / scale);
  const common = gcd(scale, fraction.d.sure.lo);
  return ints.quotient(ints.multiply(fraction.n, scale / common), fraction.d.sure.lo / common);
}

/** Lowers all the selects of a branch together, so that its condition is tested once. */
export function lowerBranch(context: ControlContext, branch: Branch): void {
  const { ints, users } = context;
  const { graph } = ints;
  const selects = (users.get(branch.condition) ?? []).filter((user) => user.branch === branch);
  const members = [...new Set(selects)].sort((a, b) => a.id - b.id);
  const condition = context.whole(branch.condition);
  const known = constantOf(condition);
  const scopes = branch.arms.map(() => (known === undefined ? graph.openScope() : graph.scope));
  for (const [at, region] of branch.arms.entries()) context.place(region, scopes[at]);

  const holdings = members.map((select): Holding => {
    const arms = select.args.slice(1);
    const fractions = arms.map((arm) => steadyFraction(context, arm));
    const scale = fractions.reduce((common, fraction) => lcm(common, fraction?.d.sure.lo ?? Infinity), 1);
    const isHeld = (arm: Node): boolean => scale === 1 || magnitude(context.likelyRange(arm)) * scale <= INT32.hi;
    if (scale <= INT32.hi && arms.every(isHeld)) return { scale, isExact: true };
    // An arm that keeps what was there should not have to convert it.
    const outerFirst = arms.toSorted((a, b) => a.region.depth - b.region.depth);
    const kept = outerFirst.find(
      (arm, at) => !fractions[arms.indexOf(arm)] && (arm.op === 'current' || (arm.op === 'select' && at === 0)),
    );
    if (kept && magnitude(context.likelyRange(select)) < Math.abs(context.approximate(kept).unit) * INT32.hi) {
      return { scale: 1 / Math.abs(context.approximate(kept).unit), isExact: false };
    }
    return { scale: 1 / unitFor(context, outerFirst, context.toleranceOf(select)), isExact: false };
  });
  const [ifTrue, ifFalse] = scopes.map((scope, arm) => ({
    scope,
    values: graph.within(scope, () => members.map((select, at) => hold(context, select.args[arm + 1], holdings[at]))),
  }));
  const results =
    known === undefined
      ? choose(ints, condition, ifTrue, ifFalse, context.settings.slots)
      : (known ? ifTrue : ifFalse).values;
  for (const [at, select] of members.entries()) context.define(select, results[at], holdings[at]);
}

export function lowerLoop(context: ControlContext, loop: Loop): void {
  const { ints, settings } = context;
  const variables = loop.variables.filter(({ current }) => context.users.has(current));
  const holdings = variables.map((variable) => holdingFor(context, variable));
  const holdAll = (role: 'initial' | 'next'): Int[] =>
    variables.map((variable, at) => hold(context, variable[role], holdings[at]));
  const defineAll = (role: 'current' | 'result', values: readonly Int[]): void => {
    for (const [at, variable] of variables.entries()) context.define(variable[role], values[at], holdings[at]);
  };
  const initials = holdAll('initial');
  const extents = variables.map((variable, at) => extentOf(context, variable, holdings[at]));
  const body = (currents: Int[]): Int[] => {
    context.place(loop.body, ints.graph.scope);
    defineAll('current', currents);
    return holdAll('next');
  };
  const count = context.whole(loop.count);
  const results = repeat(ints, count, initials, extents, body, settings.slots);
  defineAll(
    'result',
    results.map((result) => ({ ...result, isSpoilt: !initials.every(fits) })),
  );
}

function likelyOver(context: Context, { current, result }: Variable): Range {
  return join(context.likelyRange(current), context.likelyRange(result));
}

function holdingFor(context: Context, variable: Variable): Holding {
  const { current, result } = variable;
  const [first, last] = [current, result].map((node) => context.factsOf(node));
  const denominator = lcm(first.denominator, last.denominator);
  const size = magnitude(likelyOver(context, variable)) || 1;
  if (denominator === 1 && contains(INT32, join(first.seen, last.seen))) return { scale: 1, isExact: true };
  const isFactor = context.users.get(current)?.some((user) => user.op === 'multiply' && !weightsOf(user));
  const wanted = 2 / Math.min(context.toleranceOf(current), context.toleranceOf(result));
  const isSquared = context.users.get(current)?.some(({ op, args }) => op === 'multiply' && args[0] === args[1]);
  const most = Math.max((0.99 * SQUARABLE) / size, isSquared ? 0 : Math.min(wanted / 4, 2 ** 30 / size));
  const isSmall = denominator * size < (isFactor ? SQUARABLE : 2 ** 30);
  if (isSmall) return { scale: denominator, isExact: true };
  const scale = Math.min(powerOfTenFrom(wanted), isFactor ? most : 2 ** 30 / size);
  return { scale: scale >= 1 ? roundDown(scale) : scale, isExact: false };
}

function extentOf(context: Context, variable: Variable, { scale, isExact }: Holding): Extent {
  const times = ({ lo, hi }: Range): Range => ({ lo: lo * scale, hi: hi * scale });
  const bounds = join(context.factsOf(variable.current).bounds, context.factsOf(variable.result).bounds);
  return { sure: isExact ? times(bounds) : ANY, likely: times(likelyOver(context, variable)) };
}
