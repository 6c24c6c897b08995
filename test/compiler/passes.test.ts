import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile, renderFrame } from '../../src';
import { inferRange } from '../../src/compiler/infer-range';
import { toJavaScript } from '../../src/compiler/javascript';
import { toRoutine } from '../../src/compiler/pipeline';
import { spanOf } from '../../src/compiler/range';
import { checkPasses } from '../support/check-passes';
import { boundedPainter } from '../support/compare-cells';
import { conformanceCases } from '../support/conformance';
import { COSTLIEST, HARD_TO_COMPILE } from '../support/costly-programs';
import { edgePrograms, GUARDED_COUNTERS } from '../support/edge-programs';
import { evaluate, MEANINGS } from '../support/ir-evaluator';
import { checkShape } from '../support/ir-shape';
import { galleryCodes, mutantCase } from '../support/mutants';
import { assertNoMismatch, programCase } from '../support/programs';

const fault = (code, t) => checkPasses(compile(code), t);

describe('after each pass, the IR is well formed and its ranges hold', () => {
  test.each([
    ['generated programs', programCase, 600],
    ['mutated gallery pieces', mutantCase, 150],
  ])('for %s', async (_, cases, numRuns) => {
    await expect(assertNoMismatch(fault, { seed: 5, numRuns, unbiased: true }, cases)).resolves.toBeUndefined();
  });

  test.each([
    ['the conformance cases', conformanceCases.map(({ code }) => code)],
    ['the gallery', galleryCodes],
    ['the edges', edgePrograms],
    ['the costliest programs', [...Object.values(HARD_TO_COMPILE), COSTLIEST]],
  ])('for %s', (_, codes) => {
    for (const code of codes) expect(fault(code, 7), code).toBeNull();
  });
});

test('an inferred range holds the result for any arguments in their ranges', () => {
  const edges = fc.constantFrom(-2147483648, -46341, -256, -1, 0, 1, 255, 46341, 2147483647);
  const bounded = (number) =>
    fc.tuple(number, number, number).map(([value, ...others]) => ({ value, range: spanOf(value, ...others) }));
  const int = fc.oneof(bounded(fc.integer({ min: -9, max: 9 })), bounded(fc.oneof(edges, fc.integer())));
  const bool = bounded(fc.constantFrom(0, 1));
  const signatures = { clamp: [int], not: [bool], both: [bool, bool], either: [bool, bool], select: [bool, int, int] };
  const reduced = /^shift|AndShift$|Natural$/;
  for (const op of Object.keys(MEANINGS).filter((name) => !reduced.test(name))) {
    const holds = (operands, twins) => {
      const args = twins && !signatures[op] ? [operands[0], operands[0]] : operands;
      const result = Number(MEANINGS[op](...args.map(({ value }) => value)));
      const ranges = args.map(({ range }) => range);
      const { lo, hi } = inferRange(op, ranges, args[0] === args[1]);
      // An exit has ruled out whatever is not an int32.
      return result !== (result | 0) || (lo <= result && result <= hi);
    };
    const property = fc.property(fc.tuple(...(signatures[op] ?? [int, int])), fc.boolean(), holds);
    expect(fc.check(property, { seed: 6, numRuns: 1000 }).counterexample, op).toBeNull();
  }
});

test('a loop whose counter an exit keeps small is not run without that exit', () => {
  const [faultFree, overflowing] = GUARDED_COUNTERS.map((code) => renderFrame(compile(code)));
  expect(faultFree).toEqual(renderFrame(compile(GUARDED_COUNTERS[0]), 0, { engine: 'interpreter' }));
  expect(faultFree.outcome).toEqual({ kind: 'ok' });
  expect(overflowing.outcome).toMatchObject({ error: 'integer-overflow', x: 1, y: 0, position: 28 });
});

describe('the checks can fail', () => {
  const withoutFirst = (routine, kind) => ({
    ...routine,
    statements: routine.statements.toSpliced(
      routine.statements.findIndex((statement) => statement.kind === kind),
      1,
    ),
  });

  test('on a value that is never defined', () => {
    expect(() => checkShape(withoutFirst(toRoutine(compile('XY^T&')), 'define'))).toThrow(/xor \d+ is used out of/);
  });

  test('on a fact without its guard', () => {
    const unguarded = withoutFirst(toRoutine(compile('XN9-DFN3/')), 'exit');
    expect(() => evaluate(unguarded, { x: 0, y: 0, t: 0 })).toThrow(/is given -9, outside 0 … 246/);
  });

  test('on a loop that runs away', () => {
    const source = toJavaScript(compile('NXN4/[N1+]')).replace(/< v\d+;/, '< 2e9;');
    expect(() => boundedPainter(source)(new Int32Array(65536), 0)).toThrow('went past 1001 trips');
  });
});
