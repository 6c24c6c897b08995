import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Swell } from '../../src/visualiser/music/swell';

/** The times at which the swell turns from rising to falling or back, however slightly. */
function turns(loudnesses, refresh) {
  const swell = new Swell();
  const times = [];
  let [last, direction] = [0, 0];
  for (const [index, loudness] of loudnesses.entries()) {
    const level = swell.hear({ whole: loudness, bass: loudness }, refresh);
    const now = Math.sign(level - last) || direction;
    if (now !== direction) times.push(index * refresh);
    [last, direction] = [level, now];
  }
  return times;
}

const drums = (perSecond) => Array.from({ length: 240 }, (_, index) => (index % (60 / perSecond) < 3 ? 0.6 : 0.02));

test('each beat of a dance tempo raises the glow, and silence leaves it alone', () => {
  expect(turns(drums(2), 1000 / 60)).toHaveLength(16);
  expect(turns(Array(240).fill(0), 1000 / 60)).toEqual([]);
});

test('no sound makes it flash more than three times in a second', () => {
  const loudness = fc.oneof({ arbitrary: fc.constant(0), weight: 4 }, fc.double({ min: 0, max: 1, noNaN: true }));
  const sound = fc.oneof(fc.array(loudness, { minLength: 400, maxLength: 400 }), fc.constantFrom(3, 4, 6).map(drums));
  fc.assert(
    fc.property(sound, fc.constantFrom(30, 60, 144), (loudnesses, hertz) => {
      const times = turns(loudnesses, 1000 / hertz);
      // A flash is two turns.
      expect(times.filter((time, index) => times[index + 6] - time < 1000)).toEqual([]);
    }),
  );
});
