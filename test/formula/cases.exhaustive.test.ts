import { expect, test } from 'vitest';
import { checkFormula } from '../../src/formula';
import CASES from '../fixtures/formulas.json';
import { ALL_FRAMES, judge } from './javascript';
import { MORE_CASES } from './more-cases';

test.each(CASES)('$name meets its standard on every frame', async ({ text, exact }) => {
  const { source, accuracy } = await checkFormula(text);
  const { worst, close } = judge(text, source, ALL_FRAMES);
  expect(exact ? worst : 0).toBe(0);
  expect(close).toBeGreaterThanOrEqual(0.98);
  expect(accuracy.close).toBeCloseTo(close, 4);
});

// The check has just been held to JavaScript on every frame, so here it speaks for those that JavaScript leaves out.
test.each(MORE_CASES)('$name meets its standard', async ({ text, exact }) => {
  const { source, accuracy } = await checkFormula(text);
  for (const { worst, close } of [accuracy, judge(text, source, [0, 1, 128, 255])]) {
    expect(exact ? worst : 0).toBe(0);
    expect(close).toBeGreaterThanOrEqual(0.98);
  }
});
