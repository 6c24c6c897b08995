import { expect, test } from 'vitest';
import { compile } from '../../src';
import { ALL_OPTIMISATIONS } from '../../src/compiler/pipeline';
import { compareCells, compiledCells } from '../support/compare-cells';
import { COSTLIEST, HARD_TO_COMPILE } from '../support/costly-programs';
import { edgePrograms } from '../support/edge-programs';
import { assertNoMismatch } from '../support/programs';
import { IN_SWEEP, shareOf } from '../support/sampling';

function mismatch(code, t, optimisations) {
  const program = compile(code);
  return compareCells(program, t, compiledCells(program, t, optimisations));
}

// The GPU's sweep relies on this seed, and on the edges below.
test('generated programs match the interpreter in every cell', async () => {
  await expect(
    assertNoMismatch(mismatch, { seed: 1, numRuns: IN_SWEEP ? 200 : 16, unbiased: true }),
  ).resolves.toBeUndefined();
}, 600_000);

test.each(Object.keys(ALL_OPTIMISATIONS))('so they do without %s', async (name) => {
  const without = (code, t) => mismatch(code, t, { ...ALL_OPTIMISATIONS, [name]: false });
  await expect(
    assertNoMismatch(without, { seed: 2, numRuns: IN_SWEEP ? 25 : 2, unbiased: true }),
  ).resolves.toBeUndefined();
});

test.each(shareOf(edgePrograms, 12))('edge %#', (code) => expect(mismatch(code, 0), code).toBeNull());

test.each(shareOf(Object.entries({ ...HARD_TO_COMPILE, COSTLIEST }), 13))('%s', (_, code) =>
  expect(mismatch(code, 3)).toBeNull(),
);

test('a mismatch is reported with a shrunk program and the first differing cell', async () => {
  function withWrongProducts(code, t) {
    return compareCells(compile(code), t, compiledCells(compile(code.replaceAll('*', '+')), t), 256);
  }
  const report = await assertNoMismatch(withWrongProducts, { seed: 3, unbiased: true }).catch((error) => error.message);
  expect(report).toMatch(/Shrunk [1-9]\d* time/);
  expect(report).toMatch(/Got error: \S{1,60}\n\s*cell \(\d+, \d+\) at t = \d+ is .*; the interpreter gives/);
});
