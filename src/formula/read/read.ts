import type { Program, Statement } from 'acorn';
import { DEFAULT_INTERVAL } from '../../language/limits';
import { Refusal } from '../error';
import { type Formula, isConstant, type Node } from '../graph/node';
import { type Meaning, nodeOf } from './meaning';
import { spanOf } from './parse';
import { CONTROL, Reader } from './reader';
import { Statements } from './statements';

/** Turns syntax into a graph of numbers that means exactly what JavaScript would compute. */
export function readFormula(program: Program, unrolls = false): Formula {
  const body = (program.body as Statement[]).filter(({ type }) => type !== 'EmptyStatement');
  const last = body.at(-1);
  if (!last) throw new Refusal('The formula is empty. Try x ^ y.', { from: 0, to: 0 });
  const reader = new Reader(program, unrolls);
  const statements = new Statements(reader);
  const result = reader.inScope(reader.scope, () =>
    body.length === 1 && last.type === 'ExpressionStatement'
      ? statements.expressions.read(last.expression)
      : statements.readBody(body, program),
  );
  const channels = channelsOf(result, last);
  const colour = channels.map((channel, at) => {
    const nodes = reader.at(last);
    if (channel?.args.length) Object.assign(nodes.place, { from: channel.place.from, to: channel.place.to });
    nodes.place.name = new Set(channels).size === 1 ? 'grey' : ['red', 'green', 'blue'][at];
    return nodes.apply('level', channel ?? 0);
  });
  const interval = reader.flag(CONTROL.interval);
  const { nodes, places } = reader;
  reader.at(body[0]).place.name = 'the interval';
  const milliseconds = nodes.apply('trunc', nodes.apply('min', nodes.apply('max', interval, 0), 2 ** 31 - 1));
  return {
    colour,
    interval: isConstant(interval, DEFAULT_INTERVAL) ? undefined : milliseconds,
    root: nodes.root,
    places,
  };
}

function channelsOf(result: Meaning, last: Statement): (Node | undefined)[] {
  const span = spanOf(last);
  if (result.kind === 'number') return [undefined, undefined, result.node];
  if (result.kind === 'list' && result.items.length === 3) return result.items.map((item) => nodeOf(item, last));
  if (result.kind === 'list')
    throw new Refusal(`A colour is [red, green, blue]; this list has ${result.items.length}.`, span);
  if (result.kind !== 'nothing')
    throw new Refusal('This gives a function. Write only its body, with x, y and t.', span);
  const problem = 'A formula of several statements ends in return and its colour.';
  const isValue = last.type === 'ExpressionStatement' && !/^(Assignment|Update)/.test(last.expression.type);
  throw isValue ? new Refusal(problem, { from: span.from, to: span.from }, 'return ') : new Refusal(problem, span);
}
