import { expect, test } from 'vitest';
import { compile, renderFrame } from '../../src';
import { paintsAlike } from '../../src/playground/features/tutorial/paints-alike';
import { LESSONS } from '../../src/playground/features/tutorial/paths';

test.each(LESSONS)('“$title” starts unsolved, and its answer runs', ({ start, answer }) => {
  expect(paintsAlike(compile(start), compile(answer))).toBe(false);
  for (const t of [0, 255]) expect(renderFrame(compile(answer), t).outcome).toEqual({ kind: 'ok' });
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
