import { expect, test } from 'vitest';
import { splitFormula } from '../../src/formula/carried';
import { GALLERY } from '../../src/gallery';
import { judge } from '../formula/javascript';

const WRITTEN_AS_FORMULAS = GALLERY.flatMap(({ id, source }) => {
  const carried = splitFormula(source);
  return carried ? [{ id, ...carried }] : [];
});

test('six pieces are written as formulas', () => {
  expect(WRITTEN_AS_FORMULAS.length).toBeGreaterThanOrEqual(6);
});

test.each(WRITTEN_AS_FORMULAS)('the code of $id paints its formula', ({ formula, source }) => {
  expect(judge(formula, source, [171]).close).toBeGreaterThanOrEqual(0.98);
});
