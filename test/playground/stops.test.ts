import { expect, test } from 'vitest';
import { addOutcome, countFrames, nextRun } from '../../src/playground/features/stops/runs';

const runs = ['ok', 'error', 'error', 'halt', 'ok', 'halt'].reduce(
  (found, kind, t) => addOutcome(found, t, { kind }),
  [],
);

test('neighbouring frames that stop alike form one run', () => {
  expect(runs).toEqual([
    { kind: 'error', first: 1, last: 2 },
    { kind: 'halt', first: 3, last: 3 },
    { kind: 'halt', first: 5, last: 5 },
  ]);
  expect(countFrames(runs)).toBe(4);
});

test('the next stop goes round at the end', () => {
  expect([0, 1, 3, 5].map((t) => nextRun(runs, t).first)).toEqual([1, 3, 5, 1]);
  expect(nextRun([], 0)).toBeUndefined();
});
