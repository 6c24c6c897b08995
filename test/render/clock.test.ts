import { expect, test } from 'vitest';
import { Clock } from '../../src/render/clock';

/** The frame on show after each refresh. */
function play({ interval, hertz = 60, seconds = 1, canSkip = () => true, last = Number.POSITIVE_INFINITY }) {
  const timeline = { interval, canSkip, after: (t) => (t < last ? t + 1 : undefined) };
  const clock = new Clock();
  let t = 0;
  return Array.from({ length: Math.round(hertz * seconds) }, () => {
    t = clock.advance(timeline, t, 1000 / hertz + 1e-9);
    return t;
  });
}

test.each([
  [100, 20],
  [40, 50],
  [17, 117],
  [5, 400],
  [1, 2000],
])('an interval of %i ms reaches frame %i in two seconds at 60 and 144 Hz alike', (milliseconds, frame) => {
  for (const hertz of [60, 144]) expect(play({ interval: () => milliseconds, hertz, seconds: 2 }).at(-1)).toBe(frame);
});

test('each frame keeps its own interval', () => {
  expect(play({ interval: (t) => [30, 10, 20][t % 3], hertz: 100, seconds: 0.09 })).toEqual([
    0, 0, 1, 2, 2, 3, 3, 3, 4,
  ]);
});

test('interval 0 is one frame per refresh', () => {
  for (const hertz of [60, 144]) expect(play({ interval: () => 0, hertz }).at(-1)).toBe(hertz);
});

test('a frame of interval 0 among others is shown for one refresh', () => {
  expect(play({ interval: (t) => (t === 1 ? 0 : 20), hertz: 100, seconds: 0.05 })).toEqual([0, 1, 2, 2, 3]);
});

test('a frame that might stop is never passed over', () => {
  expect(play({ interval: () => 1, hertz: 100, seconds: 0.03, canSkip: (t) => t !== 13 })).toEqual([10, 13, 23]);
});

test('the last frame holds', () => {
  expect(play({ interval: () => 1, hertz: 100, seconds: 0.03, last: 15 })).toEqual([10, 15, 15]);
});

test('a long stall moves on by about a second, not by all of it', () => {
  expect(play({ interval: () => 100, hertz: 1 / 3600, seconds: 3600 })).toEqual([11]);
});

test('an interval longer than a stall still ends', () => {
  expect(play({ interval: () => 5000, seconds: 11 }).at(-1)).toBe(2);
});
