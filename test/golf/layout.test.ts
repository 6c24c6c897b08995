import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinFormula, splitFormula } from '../../src/formula/carried';
import { bareText, layOut } from '../../src/golf/layout';
import { compile } from '../../src/language/reader';

const textOf = (source, code, difference = 0) => layOut(compile(source), code, difference).text;

test('lines without a change stay as they are, and comments keep their columns', () => {
  const source = '; Title\r\nx  y^   ; mix\r\n  N10* N0+ ; scale\r\nN1*\r\n\r\nN255 & ; wrap\r\n';
  expect(textOf(source, 'XY^0N255&')).toBe('; Title\r\nx  y^   ; mix\r\n  0        ; scale\r\n\r\nN255 & ; wrap\r\n');
});

test('a changed line tells what went from what came', () => {
  const { lines } = layOut(compile('XY^\nN255& N2* C ; twice'), 'XY^N255&D+C', 0);
  const parts = lines[0].parts.map(({ kind, text }) => `${kind}:${text}`);
  expect(lines.map(({ number }) => number)).toEqual([2]);
  expect(parts).toEqual(['kept:N255& ', 'removed:N2*', 'added:D+', 'kept: C ']);
});

test('the text holds the new code and every comment, whatever the two programs', () => {
  const words = (...extra) =>
    fc.array(fc.constantFrom('X', 'Y', 'N', '1', '20', '+', 'D', '[', ']', ...extra)).map((all) => all.join(''));
  const comments = (text) => text.match(/;.*/g);
  fc.assert(
    fc.property(words(' ', '\n', '\r\n', ' ; X note\n', ';\n', 'x'), words(), (source, code) => {
      fc.pre(compile(source).code !== '');
      const text = textOf(source, code);
      expect(compile(text).code).toBe(code);
      expect(comments(text)).toEqual(comments(source));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a formula stays, with a note of what has become of its code', () => {
  const exact = textOf(joinFormula('(x | 1) + 0', 'XN1| ; odd\nN+N+'), 'XN1|N+');
  const note = '; Shortened from the formula above, with the same pixels.';
  expect(exact).toBe(`;= (x | 1) + 0\n${note}\nXN1| ; odd\nN+`);
  expect(textOf(exact, 'XN1|')).toBe(`;= (x | 1) + 0\n${note}\nXN1| ; odd\n`);

  const near = textOf(exact, 'X', 1);
  expect(splitFormula(near).formula).toBe('(x | 1) + 0');
  const warning = '; Shortened from the formula above, which moved colours by up to 1 level.';
  expect(bareText(compile(near))).toBe(`;= (x | 1) + 0\n${warning}\n${note}\nX`);
});
