import { expect, test } from 'vitest';
import { FORMULA_NUMBERS } from '../../src/playground/features/formula/numbers';

test.each([
  ['x * 1@28', '128'],
  ['x * 0.25@', '0.25'],
  ['@.5 * y', '.5'],
  ['atan2@(y, x)', undefined],
  ['0x1@0', undefined],
  ['x // 1@2', undefined],
  ['2.5@e-3', '2.5'],
])('the number at the cursor in %s is %s', (line, text) => {
  expect(FORMULA_NUMBERS.numberAt(line.replace('@', ''), line.indexOf('@'))?.text).toBe(text);
});

test.each([
  ['128', 3, '131'],
  ['0.25', 5, '0.30'],
  ['.7', 1, '0.8'],
  ['0.1', 2, '0.3'],
  ['2', -9, '0'],
  ['007', 0, '007'],
])('%s moved by %i is %s', (text, amount, moved) => {
  expect(FORMULA_NUMBERS.nudge(text, amount)).toBe(moved);
});
