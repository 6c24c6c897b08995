import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Queue } from '../../src/render/gpu/queue';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** For a second, gives a make-believe GPU all the frames that the queue lets through. Its fences are seen 3 ms late. */
function flood(frameTime, { asksForRoom = true } = {}) {
  const fences = new Set();
  let busyUntil = 0;
  const queue = new Queue({
    fence: () => [...fences.add({ at: busyUntil + 3 })].at(-1),
    hasPassed: ({ at }) => performance.now() >= at,
    gl: { deleteSync: (fence) => fences.delete(fence) },
  });
  const seen = { frames: 0, lag: 0, fences: 0 };
  for (let millisecond = 0; millisecond < 1000; millisecond++) {
    for (let given = 0; asksForRoom ? !queue.full : given < 1; given++, seen.frames++) {
      busyUntil = Math.max(busyUntil, performance.now()) + frameTime;
      queue.noteDraw();
      queue.endFrame();
    }
    seen.lag = Math.max(seen.lag, busyUntil - performance.now());
    seen.fences = Math.max(seen.fences, fences.size);
    vi.advanceTimersByTime(1);
  }
  return seen;
}

test.each([0.25, 1, 10])(
  'a GPU that takes %d ms a frame is kept busy, and lags by under a tenth of a second',
  (time) => {
    const { frames, lag } = flood(time);
    expect(frames).toBeGreaterThan(950 / time);
    expect(lag).toBeLessThan(100);
  },
);

test('a slow GPU is three frames behind at most', () => expect(flood(200).lag).toBe(600));

test('fences stay few even if nobody asks for room', () =>
  expect(flood(200, { asksForRoom: false }).fences).toBeLessThanOrEqual(4));
