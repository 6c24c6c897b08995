import type { AnyNode, Expression, ForStatement, Statement } from 'acorn';
import { MAX_STEPS } from '../../language/limits';
import { Refusal } from '../error';
import { isConstant, type Node } from '../graph/node';
import { type Binding, lookUp, type Meaning, mapNodes, NOTHING, nodeOf, nodesIn, number } from './meaning';
import { namesAssignedIn, namesIn, spanOf } from './parse';
import { CONTROL, type Reader } from './reader';

/** How a loop reads its parts. */
export interface Parts {
  expression(syntax: Expression): Meaning;
  statements(body: readonly Statement[]): void;
}

const UNCOUNTED =
  "FXYT must know a loop's count as it starts. Write for (let i = 0; i < n; i++), and change neither i nor n inside.";

/** FXYT's loops run for a count, and cannot be left. So a trip does nothing once the formula's loop has ended. */
export function readLoop(reader: Reader, syntax: ForStatement, parts: Parts): void {
  const head = { ...syntax, end: syntax.body.start };
  const { test, update } = syntax;
  const assigned = namesAssignedIn(syntax.body);
  const stepped = update ? namesAssignedIn(update) : new Set<string>();
  const tests = test ? conjunctsOf(test) : [];
  const mentions = (part: AnyNode, names: Set<string>): boolean => [...namesIn(part)].some((name) => names.has(name));
  const bound = tests.find((part) => mentions(part, stepped) && !mentions(part, assigned));
  if (!update || !bound || tests.some((part) => namesAssignedIn(part).size > 0))
    throw new Refusal(UNCOUNTED, spanOf(head));

  const count = countTrips(reader, bound, update, parts);
  const { breaks, rest } = leadingBreaks(syntax.body);
  const watched = [...namesIn(bound)].flatMap((name) => lookUp(reader.scope, name) ?? []);
  const truthOf = (part: Expression): Node => reader.nodes.truth(nodeOf(parts.expression(part), part));
  const ends = [CONTROL.returned, CONTROL.broken];
  const run = (): Meaning => {
    const before = watched.map((binding) => reader.store.get(binding));
    parts.statements(rest);
    if (watched.some((binding, at) => reader.store.get(binding) !== before[at]))
      throw new Refusal(UNCOUNTED, spanOf(head));
    reader.clear([CONTROL.continued]);
    reader.unless(head, ends, () => parts.expression(update));
    return NOTHING;
  };
  // A trip that fails one of these tests changes nothing, so later trips fail it too, and no flag is needed.
  const trip = (): void =>
    reader.unless(head, ends, () => {
      const holds = tests.filter((part) => part !== bound).map(truthOf);
      const unbroken = breaks.map((part) => reader.nodes.apply('not', truthOf(part)));
      reader.branch(head, reader.nodes.both(...holds, ...unbroken), run);
    });

  if (isConstant(count) && (reader.unrolls || count.constant <= 1)) {
    for (let done = 0; done < count.constant; done++) reader.bounded(head, trip);
  } else {
    const names = [...assigned, ...stepped].flatMap((name) => lookUp(reader.scope, name) ?? []);
    roll(reader, head, count, names, trip);
  }
  reader.clear([CONTROL.broken]);
}

function conjunctsOf(test: Expression): Expression[] {
  return test.type === 'LogicalExpression' && test.operator === '&&'
    ? [test.left, test.right].flatMap(conjunctsOf)
    : [test];
}

/** The tests of each `if (…) break` that opens a body, and the rest of it. */
function leadingBreaks(body: Statement): { breaks: Expression[]; rest: Statement[] } {
  const linesOf = (statement: Statement): Statement[] =>
    statement.type === 'BlockStatement' ? statement.body : [statement];
  const rest = [...linesOf(body)];
  const breaks: Expression[] = [];
  for (let [first] = rest; first?.type === 'IfStatement'; [first] = rest) {
    const isBreak = !first.alternate && linesOf(first.consequent)[0]?.type === 'BreakStatement';
    if (!isBreak || namesAssignedIn(first.test).size > 0) break;
    breaks.push(first.test);
    rest.shift();
  }
  return { breaks, rest };
}

/** Runs the loop's head alone, or if that meets more than constants, works the count out from a steady step. */
function countTrips(reader: Reader, bound: Expression, update: Expression, parts: Parts): Node {
  const { store, nodes } = reader;
  const read = (part: Expression): Node => nodeOf(parts.expression(part), part);
  const aside = <Result>(action: () => Result): Result => {
    reader.store = new Map(store);
    const result = action();
    reader.store = store;
    return result;
  };
  const constant = aside(() => {
    for (let trips = 0; trips <= MAX_STEPS; trips++) {
      const holds = nodes.truth(read(bound));
      if (!isConstant(holds, 1)) return isConstant(holds) ? trips : undefined;
      parts.expression(update);
    }
    throw new Refusal(
      `This loop makes over ${MAX_STEPS} trips, and a cell has only ${MAX_STEPS} steps.`,
      spanOf(bound),
    );
  });
  if (constant !== undefined) return nodes.constant(constant);

  const refusal = new Refusal(UNCOUNTED, spanOf(bound));
  if (bound.type !== 'BinaryExpression' || !/^[<>]=?$/.test(bound.operator)) throw refusal;
  const stepped = namesAssignedIn(update);
  const sides = [bound.left as Expression, bound.right];
  const isMirrored = sides[0].type !== 'Identifier' || !stepped.has(sides[0].name);
  const [counter, limit] = isMirrored ? sides.reverse() : sides;
  const binding = counter.type === 'Identifier' && lookUp(reader.scope, counter.name);
  if (!binding || [...namesIn(limit)].some((name) => stepped.has(name))) throw refusal;
  const [step, ...others] = [0, 1, -64].map((start) =>
    aside(() => {
      reader.store.set(binding, number(nodes.constant(start)));
      parts.expression(update);
      return isConstant(read(counter)) ? read(counter).constant - start : Number.NaN;
    }),
  );
  const rises = (bound.operator[0] === '<') !== isMirrored;
  if (!others.every((other) => Math.abs(other - step) < 1e-9) || (rises ? step <= 0 : step >= 0)) throw refusal;
  const [from, to] = rises ? [read(counter), read(limit)] : [read(limit), read(counter)];
  const strides = reader.at(bound).apply('divide', nodes.apply('subtract', to, from), Math.abs(step));
  return bound.operator.endsWith('=')
    ? nodes.apply('add', nodes.apply('floor', strides), 1)
    : nodes.apply('ceil', strides);
}

/** Reads a trip with the variables that it changes left open. If it turns out to change more, it is read again. */
function roll(reader: Reader, head: AnyNode, count: Node, guess: readonly Binding[], trip: () => void): void {
  const before = reader.store;
  const carried = [...new Set(guess)].filter((binding) => nodesIn(before.get(binding) ?? NOTHING).length > 0);
  const flatten = (): Node[] => carried.flatMap((binding) => nodesIn(reader.store.get(binding) ?? NOTHING));
  const assign = (nodes: readonly Node[]): void => {
    const queue = [...nodes];
    reader.store = new Map(before);
    for (const binding of carried) {
      const take = (old: Node): Node => Object.assign(queue.shift() ?? old, { place: reader.at(head).place });
      const meaning = mapNodes(before.get(binding) ?? NOTHING, take);
      for (const { place } of nodesIn(meaning)) place.name = binding.name;
      reader.store.set(binding, meaning);
    }
  };
  let missed: [Binding, Meaning][] = [];
  const results = reader.at(head).loop(count, flatten(), (currents) => {
    assign(currents);
    const start = new Map(reader.store);
    trip();
    missed = [...reader.store].filter(
      ([binding, now]) => start.has(binding) && differs(start.get(binding), now, carried.includes(binding)),
    );
    return missed.length > 0 ? currents : flatten();
  });
  if (missed.length === 0) {
    assign(results);
    return;
  }

  reader.store = before;
  for (const [binding, now] of missed) {
    const old = before.get(binding) ?? NOTHING;
    const start = old.kind === 'nothing' ? reader.blank(now, binding) : old;
    if (nodesIn(now).length === 0 || nodesIn(start).length !== nodesIn(now).length) {
      throw new Refusal(`"${binding.name}" must stay a number, or a list of one length, in this loop.`, spanOf(head));
    }
    before.set(binding, carried.includes(binding) && start.kind === 'number' ? number(start.node, 'either') : start);
  }
  reader.bounded(head, () => roll(reader, head, count, [...carried, ...missed.map(([binding]) => binding)], trip));
}

/** Whether a trip has changed a variable in a way that its loop does not carry. */
function differs(start: Meaning = NOTHING, end: Meaning, isCarried: boolean): boolean {
  const [old, now] = [nodesIn(start), nodesIn(end)];
  if (old.length !== now.length) return true;
  if (!isCarried) return now.length === 0 ? start !== end : old.some((node, at) => node !== now[at]);
  return start.kind === 'number' && end.kind === 'number' && start.type !== 'either' && start.type !== end.type;
}
