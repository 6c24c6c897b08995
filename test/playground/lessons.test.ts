import { expect, test } from 'vitest';
import { compile, renderFrame } from '../../src';
import { compileFormula } from '../../src/formula';
import { FORMULA_TOLERANCE, paintsAlike } from '../../src/playground/features/tutorial/paints-alike';
import { LESSONS } from '../../src/playground/features/tutorial/paths';

test.each(LESSONS)('“$title” starts unsolved, and its answer runs', ({ start, answer, path }) => {
  const [first, last] = [start, answer].map((text) => compile(path.inFormulas ? compileFormula(text).source : text));
  expect(paintsAlike(first, last, path.inFormulas ? FORMULA_TOLERANCE : 0)).toBe(false);
  for (const t of [0, 255]) expect(renderFrame(last, t).outcome).toEqual({ kind: 'ok' });
});

test('a formula in other words is right too', () => {
  const texts = ['128 + 127 * sin(x / 6 + t * TAU / 32)', '127.5 - 127.5 * cos(t * PI / 16 + x / 6 + PI / 2)'];
  const [answer, attempt] = texts.map((text) => compile(compileFormula(text).source));
  expect(paintsAlike(attempt, answer, FORMULA_TOLERANCE)).toBe(true);
});

test('the tasks ask for comparisons, loops, R, F and M', () => {
  const asked = LESSONS.flatMap(({ task }) => task.match(/`.*?`/g) ?? []).join('');
  expect([...'<[]RFM'].filter((symbol) => !asked.includes(symbol))).toEqual([]);
});

test('any program that paints the same picture is right, and a near miss is not', () => {
  const answer = compile('XY^N4*N256%');
  expect(paintsAlike(compile('yx^ D+D+ N255&'), answer)).toBe(true);
  expect(paintsAlike(compile('XY^N4*N255%'), answer)).toBe(false);
});
