import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Interpreter, remainder } from '../../src/language/interpreter';
import { GraphBuilder, schedule } from '../../src/stack-code/schedule';

/** Builds a graph with terse helpers. Numbers and the names of inputs stand for themselves. */
function graphOf(build) {
  const builder = new GraphBuilder();
  const value = (v) => (typeof v === 'number' ? builder.constant(v) : typeof v === 'string' ? builder.input(v) : v);
  const op = (symbol, ...args) => builder.apply(symbol, args.map(value));
  const loop = (count, trips, initials, body) =>
    builder.loop(value(count), trips, initials.map(value), (currents) => body(...currents).map(value));
  return { colour: [0, 0, ...[build(op, loop)].flat()].slice(-3).map(value) };
}

const MEANINGS = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '%': remainder,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '<': (a, b) => Number(a < b),
};

function evaluate(value, known) {
  if (known.has(value)) return known.get(value);
  if (!value.block) {
    const args = value.args.map((argument) => evaluate(argument, known));
    known.set(value, value.op === 'constant' ? value.constant : (known.get(value.op) ?? MEANINGS[value.op](...args)));
    return known.get(value);
  }
  const { count, variables, results } = value.block;
  let state = variables.map(({ initial }) => evaluate(initial, known));
  for (let trip = evaluate(count, known); trip > 0; trip--) {
    const inner = new Map([...known, ...variables.map(({ current }, at) => [current, state[at]])]);
    state = variables.map(({ next }) => evaluate(next, inner));
  }
  return state[results.indexOf(value)];
}

describe('the scheduler', () => {
  test.each([
    ['XY^', (op) => op('^', 'X', 'Y')],
    ['XN128-D*', (op) => op('*', op('-', 'X', 128), op('-', 'X', 128))],
    ['XY^DD', (op) => new Array(3).fill(op('^', 'X', 'Y'))],
    ['N255XY&-', (op) => op('-', 255, op('&', 'X', 'Y'))],
    ['X07', (op) => op('+', op('*', 'X', 100), 7)],
    ['XN', () => ['X', 0]],
    ['XN3[D+]', (op, loop) => loop(3, 3, ['X'], (v) => [op('*', v, 2)])],
    ['NXY<[PN9]', (op, loop) => loop(op('<', 'X', 'Y'), 1, [0], () => [9])],
  ])('writes %s', (code, build) => {
    expect(schedule(graphOf(build)).code).toBe(code);
  });

  test('names the values of a loop that has more than it can reach', () => {
    const graph = graphOf((op, loop) =>
      loop(5, 5, ['X', 'Y', 'T', 1], (a, b, c, d) => [
        op('^', a, b),
        op('^', b, c),
        op('^', c, d),
        op('^', d, a),
      ]).slice(1),
    );
    expect(schedule(graph, { fitting: 5000, shortening: 0 }).waiting.length).toBeGreaterThan(3);
  });

  test('keeps the meaning of generated graphs', () => {
    const operation = fc.tuple(fc.constantFrom('+', '-', '*', '^', '<'), fc.nat(5), fc.nat(9));
    const operations = fc.array(operation, { minLength: 1, maxLength: 5 });
    const shapes = fc.tuple(operations, operations, operations, fc.integer({ min: 1, max: 2 }), fc.boolean());
    const keepsMeaning = ([before, inside, after, carried, isCondition]) => {
      const graph = graphOf((op, loop) => {
        const extend = (pool, list) => {
          const all = [...pool];
          for (const [symbol, a, b] of list)
            all.unshift(op('%', op(symbol, all[a % all.length], all[b % all.length]), 251));
          return all;
        };
        const outer = extend(['X', 'Y', 'T', 7], before);
        const [count, trips] = isCondition ? [op('<', outer[0], 99), 1] : [op('&', outer[0], 3), 3];
        const results = loop(count, trips, outer.slice(0, carried), (...currents) =>
          extend([...currents, 'X', outer[0]], inside).slice(0, carried),
        );
        return extend([...results, ...outer], after).slice(0, 3);
      });
      const { code } = schedule(graph, { fitting: 200_000, shortening: 1000 });
      const interpreter = new Interpreter(code);
      for (const [X, Y, T] of [
        [3, 200, 17],
        [250, 9, 0],
        [77, 78, 255],
      ]) {
        const expected = graph.colour.map((value) => evaluate(value, new Map(Object.entries({ X, Y, T }))));
        expect(interpreter.colourFor(interpreter.run(X, Y, T)), code).toEqual(expected);
      }
    };
    fc.assert(fc.property(shapes, keepsMeaning), { seed: 12, numRuns: 80, endOnFailure: true });
  });
});
