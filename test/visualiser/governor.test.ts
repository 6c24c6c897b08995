import { expect, test } from 'vitest';
import { Governor, REFRESH } from '../../src/visualiser/picture/governor';

/** Paints for `seconds` where each step costs so many ms, and gives the share of the time spent at each. */
function run(governor, costs, seconds, interval = 0) {
  const spent = costs.map(() => 0);
  for (let time = 0; time < seconds * 1000; ) {
    const cost = costs[governor.step];
    const gap = Math.ceil(Math.max(cost, interval) / REFRESH) * REFRESH;
    spent[governor.step] += gap / 1000 / seconds;
    time += gap;
    governor.note(gap, cost >= interval);
  }
  return spent;
}

const SLOW = [90, 50, 30, 14, 8];

test('a GPU that keeps up keeps every pixel', () => {
  expect(run(new Governor(5, 0.16), [10, 8, 6, 4, 2], 30).slice(1)).toEqual([0, 0, 0, 0]);
});

test('a slow one finds the finest step that is on time within two seconds, and seldom tries for more', () => {
  const governor = new Governor(5, 0.16);
  run(governor, SLOW, 2);
  expect(governor.step).toBe(3);
  expect(run(governor, SLOW, 120)[3]).toBeGreaterThan(0.98);
});

test('a slower program can afford more', () => {
  expect(run(new Governor(5, 0.16), SLOW, 60, 40)[2]).toBeGreaterThan(0.9);
});

test('detail returns when the load goes', () => {
  const governor = new Governor(5, 0.16);
  run(governor, SLOW, 2);
  run(governor, [10, 8, 6, 4, 2], 10);
  expect(governor.step).toBe(0);
});

test('a screen of 30 frames a second keeps its detail, since less would gain nothing', () => {
  expect(run(new Governor(5, 0.16), [30, 30, 30, 30, 30], 120)[0]).toBeGreaterThan(0.9);
});

test('one stall changes nothing', () => {
  const governor = new Governor(5, 0.04);
  for (const gap of [REFRESH, 900, ...Array(30).fill(REFRESH)]) governor.note(gap, true);
  expect(governor.step).toBe(0);
});
