import { contains, INT32, join, type Range } from '../../compiler/range';
import type { Scope, Value } from '../../stack-code/schedule';
import { BIT, meet } from '../measure/intervals';
import { constantOf, type Int, type Integers } from './integers';
import { type Extent, Packing } from './packing';

/** A counted loop. `extents` say what each variable stays within, on every trip and after the last. */
export function repeat(
  ints: Integers,
  count: Int,
  initials: readonly Int[],
  extents: readonly (Extent | Range)[],
  body: (currents: Int[]) => Int[],
  slots?: number,
): Int[] {
  if (count.sure.hi <= 0) return [...initials];
  const all = extents.map((extent) => ('sure' in extent ? extent : { sure: extent, likely: extent }));
  const packing = new Packing(ints, all.map(withinInt32), slots);
  const results = ints.graph.loop(count.value, count.likely.hi, valuesOf(packing.pack(initials)), (currents) =>
    valuesOf(packing.pack(body(packing.unpack(currents)))),
  );
  return packing.unpack(results);
}

function withinInt32({ sure, likely }: Extent): Extent {
  const whole = ({ lo, hi }: Range): Range => meet({ lo: Math.floor(lo), hi: Math.ceil(hi) }, INT32);
  return { sure: whole(sure), likely: meet(whole(likely), whole(sure)) };
}

function valuesOf(all: readonly Int[]): Value[] {
  return all.map(({ value }) => value);
}

/** One side of a choice: its integers, and the scope in which they were made. */
export interface Arm {
  readonly scope: Scope;
  readonly values: readonly Int[];
}

/** FXYT has no `else`. So one arm is computed in any case, if that cannot fail, and the other replaces it. */
export function choose(ints: Integers, condition: Int, ifTrue: Arm, ifFalse: Arm, slots?: number): Int[] {
  const pairs = ifTrue.values.map((value, at) => `${value.value.id} ${ifFalse.values[at].value.id}`);
  const distinct = [...new Set(pairs)].map((pair) => pairs.indexOf(pair));
  const [first, second] = [ifTrue, ifFalse].map(({ scope, values }) => ({
    scope,
    values: distinct.map((at) => values[at]),
  }));
  const extents = first.values.map(({ sure, likely }, at) => ({
    sure: join(sure, second.values[at].sure),
    likely: join(likely, second.values[at].likely),
  }));
  const isSpoilt = [condition, ...first.values, ...second.values].some((int) => int.isSpoilt);
  const shortcut =
    distinct.length === 1 &&
    isSafe(first) &&
    isSafe(second) &&
    blend(ints, condition, first.values[0], second.values[0]);
  const results = shortcut ? [shortcut] : replace(ints, condition, first, second, new Packing(ints, extents, slots));
  return pairs.map((pair) => {
    const at = distinct.indexOf(pairs.indexOf(pair));
    return { ...results[at], ...extents[at], isSpoilt, isNonzero: false };
  });
}

function isSafe({ scope, values }: Arm): boolean {
  return values.every(({ value }) => value.scope !== scope);
}

/** The choices that arithmetic makes in fewer commands than a block. */
function blend(ints: Integers, condition: Int, a: Int, b: Int): Int | undefined {
  const [p, q] = [constantOf(a), constantOf(b)];
  if (a.value === b.value) return a;
  if (q === 0) return ints.multiply(condition, a);
  if (p === 0) return ints.multiply(ints.not(condition), b);
  if (p === 1 && contains(BIT, b.sure)) return ints.bitwise('|', condition, b);
  if (p === undefined || q === undefined || Math.abs(p - q) > INT32.hi) return undefined;
  return p > q ? ints.add(ints.multiply(condition, p - q), q) : ints.subtract(q, ints.multiply(condition, q - p));
}

function replace(ints: Integers, condition: Int, ifTrue: Arm, ifFalse: Arm, packing: Packing): Int[] {
  const { graph } = ints;
  const [first, second] = [ifTrue, ifFalse].map(({ scope, values }) => ({
    scope,
    values: graph.within(scope, () => packing.pack(values)),
  }));
  const overwrite = (count: Int, initials: readonly Value[], { scope, values }: Arm): Value[] => {
    const variables = values.map(({ value }, at) => ({
      current: graph.current(scope),
      initial: initials[at],
      next: value,
    }));
    return graph.block({ body: scope, count: count.value, trips: 1, variables });
  };
  // The arm that only keeps what was there has the older values.
  const newest = ({ values }: Arm): number =>
    Math.max(...values.map(({ value }) => (value.op === 'constant' ? 0 : value.id)));
  // The choices of an `else if` go one after another, the last first, since nesting them would bury their conditions.
  const isChain = second.values.some(({ value }) => value.block);
  const keepsFirst =
    isSafe(first) &&
    (!isSafe(second) || isBuiltOn(second, first) || (newest(first) === 0 && newest(second) > 0 && !isChain));
  if (keepsFirst) return packing.unpack(overwrite(ints.not(condition), valuesOf(first.values), second));
  if (isSafe(second)) return packing.unpack(overwrite(condition, valuesOf(second.values), first));
  const zeros = first.values.map(() => graph.constant(0));
  return packing.unpack(overwrite(ints.not(condition), overwrite(condition, zeros, first), second));
}

/** Whether one arm's values are computed from the other's. */
function isBuiltOn(arm: Arm, base: Arm): boolean {
  const bases = valuesOf(base.values).filter(({ op }) => op !== 'constant');
  const oldest = Math.min(...bases.map(({ id }) => id));
  const reached = new Set(valuesOf(arm.values));
  for (const value of reached) for (const argument of value.args) if (argument.id >= oldest) reached.add(argument);
  return bases.length > 0 && bases.every((value) => reached.has(value));
}
