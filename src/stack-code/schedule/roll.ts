import { GraphBuilder } from './builder';
import { type Graph, isLeaf, type Operator, operandsOf, rootsOf, type Scope, usersIn, type Value } from './graph';
import { REACH } from './shuffles';
import { ownLength } from './spelling';

/** A part of a graph that computes `output` from `input` and constants alone, and serves nothing else. */
interface Stretch {
  readonly input: Value;
  readonly output: Value;
  readonly length: number;
}

/** The loop's count, brackets and rotation, and something for juggling its inputs. */
const LOOP_LENGTH = 9;
const MAX_STRETCH = 40;

/** Where the same work is done on two or three values, does it once in a loop that rotates them. */
export function roll(graph: Graph): Graph | undefined {
  const users = usersIn(rootsOf(graph));
  const byShape = new Map<string, Stretch[]>();
  for (const output of users.keys()) {
    for (const [shape, stretch] of stretchesTo(output, users))
      byShape.set(shape, [...(byShape.get(shape) ?? []), stretch]);
  }
  let best: Stretch[] = [];
  const saving = (group: Stretch[]): number => (group.length - 1) * (group[0]?.length ?? 0) - LOOP_LENGTH;
  for (const alike of byShape.values()) {
    for (const [at, first] of alike.entries()) {
      if (saving(alike.slice(at, at + REACH)) <= Math.max(saving(best), 0)) break;
      const group = [first];
      for (const other of alike.slice(at + 1)) {
        if (group.length < REACH && group.every((member) => canShareLoop(member, other))) group.push(other);
      }
      if (saving(group) > Math.max(saving(best), 0)) best = group;
    }
  }
  return best.length > 0 ? rebuild(graph, best) : undefined;
}

function canShareLoop(a: Stretch, b: Stretch): boolean {
  const needs = (one: Stretch, other: Stretch): boolean => usersIn([one.input]).has(other.output);
  const overlaps = needs(a, b) || needs(b, a) || usersIn([b.output]).has(a.output);
  return a.output.scope === b.output.scope && !overlaps;
}

/** Walks back from a value, and gives a stretch wherever all its paths run through one value. */
function* stretchesTo(output: Value, users: ReadonlyMap<Value, readonly Value[]>): Generator<[string, Stretch]> {
  const frontier = new Set([output]);
  for (let size = 0; size < MAX_STRETCH && frontier.size <= REACH; size++) {
    const newest = [...frontier].reduce((a, b) => (a.id > b.id ? a : b));
    if (newest.args.length === 0) return;
    frontier.delete(newest);
    for (const argument of newest.args) if (argument.op !== 'constant') frontier.add(argument);
    if (frontier.size === 0) return;
    const [input] = frontier;
    if (frontier.size > 1 || size < 2) continue;
    const numbers = new Map([[input, 0]]);
    const shape = describe(output, numbers);
    const inside = [...numbers.keys()].slice(1);
    const isPrivate = (value: Value): boolean =>
      value === output || !!users.get(value)?.every((user) => user !== value && numbers.has(user));
    if (!inside.every(isPrivate)) return;
    yield [
      shape,
      { input, output, length: inside.reduce((sum, value) => sum + ownLength(value), 0) - inside.length / 2 },
    ];
  }
}

function describe(value: Value, numbers: Map<Value, number>): string {
  if (value.op === 'constant') return `${value.constant}`;
  if (numbers.has(value)) return `#${numbers.get(value)}`;
  numbers.set(value, numbers.size);
  const currents = value.block?.variables.map(({ current }) => current) ?? [];
  const operands = [...currents, ...operandsOf(value)].map((operand) => describe(operand, numbers));
  return `${value.op}${value.block?.results.indexOf(value) ?? ''}(${operands})`;
}

function rebuild(graph: Graph, group: readonly Stretch[]): Graph {
  const builder = new GraphBuilder();
  const copy = (value: Value, copies: Map<Value, Value>, scopes: Map<Scope, Scope>, isInLoop: boolean): Value => {
    const again = (other: Value): Value => copy(other, copies, scopes, isInLoop);
    const { op, block } = value;
    if (copies.has(value)) return copies.get(value) as Value;
    if (isLeaf(value)) return op === 'constant' ? builder.constant(value.constant) : builder.input(op as 'X');
    builder.within(scopes.get(value.scope) ?? scopes.get(group[0].output.scope) ?? builder.scope, () => {
      builder.origin = value.origin;
      if (!isInLoop && group.some(({ output }) => output === value)) {
        const [{ input, output }] = group;
        const inputs = group.map((stretch) => again(stretch.input));
        const results = builder.loop(builder.constant(group.length), group.length, inputs, ([first, ...rest]) => [
          ...rest,
          copy(output, new Map([[input, first]]), new Map([[output.scope, builder.scope]]), true),
        ]);
        for (const [at, stretch] of group.entries()) copies.set(stretch.output, results[at]);
      } else if (block) {
        const initials = block.variables.map(({ initial }) => again(initial));
        const results = builder.loop(again(block.count), block.trips, initials, (currents) => {
          scopes.set(block.body, builder.scope);
          for (const [at, { current }] of block.variables.entries()) copies.set(current, currents[at]);
          return block.variables.map(({ next }) => again(next));
        });
        for (const [at, result] of block.results.entries()) copies.set(result, results[at]);
      } else {
        copies.set(value, builder.apply(op as Operator, value.args.map(again), value.mayFail));
      }
    });
    return copies.get(value) as Value;
  };
  const copies = new Map<Value, Value>();
  let root = group[0].output.scope;
  while (root.parent) root = root.parent;
  const scopes = new Map([[root, builder.root]]);
  const colour = graph.colour.map((value) => copy(value, copies, scopes, false));
  return { colour, interval: graph.interval && copy(graph.interval, copies, scopes, false) };
}
