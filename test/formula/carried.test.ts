import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinFormula, splitFormula } from '../../src/formula/carried';
import { compile } from '../../src/language/reader';

test('a formula stands above its code, as comments', () => {
  expect(joinFormula('const v = x\n\nreturn v', 'X ; v\n')).toBe(';= const v = x\n;=\n;= return v\nX ; v\n');
});

test.each(['XY^', '; a title\n;= x\nX', ';==== banner ====\nX', ''])('%j carries no formula', (text) => {
  expect(splitFormula(text)).toBeUndefined();
});

test('a file saved with a byte-order mark and Windows line ends still carries it', () => {
  expect(splitFormula('\uFEFF;= x ^\r\n;= y\r\nXY^')).toEqual({ formula: 'x ^\r\ny', source: 'XY^' });
});

test('any text comes back whole, and none of it becomes code', () => {
  const unit = fc.constantFrom('x', ' ', ';=', '\n', '\r\n', '\u0085', '\u2028', '\t', '[');
  const comesBack = (formula) => {
    const text = joinFormula(formula, 'XY^');
    expect(splitFormula(text)).toEqual({ formula, source: 'XY^' });
    expect(compile(text).code).toBe('XY^');
  };
  fc.assert(fc.property(fc.string({ unit }), comesBack), { seed: 12, numRuns: 300 });
});
