import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BeatDetector, MAX_SPEED, Pace, rootMeanSquare } from '../../src/visualiser/music/pace';

const steady = (level) => () => ({ whole: level, bass: level / 2 });

/** A kick drum every `gap` ms, over chords that are louder than it. */
const drums =
  (gap, volume = 1) =>
  (time) => {
    const kick = 0.2 * Math.exp(-(time % gap) / 80);
    return { whole: volume * Math.hypot(0.3, kick), bass: volume * (0.02 + kick) };
  };

function play(listener, sound, rate = 60, seconds = 10) {
  const times = Array.from({ length: seconds * rate }, (_, index) => (index * 1000) / rate);
  return times.map((time) => ({ time, heard: listener.hear(sound(time), 1000 / rate) }));
}

const beatTimes = (sound, rate) =>
  play(new BeatDetector(), sound, rate).flatMap(({ time, heard }) => (heard ? [Math.round(time)] : []));
const speeds = (sound, rate) => play(new Pace(), sound, rate).map(({ heard }) => heard);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

test('a sine wave’s level is its amplitude over √2', () => {
  const wave = Float32Array.from({ length: 1000 }, (_, index) => 0.5 * Math.sin((index * Math.PI) / 50));
  expect(rootMeanSquare(wave)).toBeCloseTo(0.5 / Math.SQRT2, 5);
});

describe('beats', () => {
  const everyHalfSecond = Array.from({ length: 20 }, (_, beat) => beat * 500);

  test.each([30, 60, 144])('each kick is found once, on time, at %i Hz', (rate) => {
    expect(beatTimes(drums(500), rate)).toEqual(everyHalfSecond);
  });

  test('they are found in faint music, and in claps with no bass', () => {
    expect(beatTimes(drums(500, 0.05))).toEqual(everyHalfSecond);
    expect(beatTimes((time) => ({ whole: time % 500 < 50 ? 0.2 : 0.01, bass: 0 }))).toEqual(everyHalfSecond);
  });

  test('a held note has only its start, and the hum of a room has none', () => {
    expect(beatTimes(steady(0.5))).toEqual([0]);
    expect(beatTimes((time) => steady(time % 500 < 50 ? 0.003 : 0)())).toEqual([]);
  });

  test('a drum roll gives four a second at most', () => {
    const { length } = beatTimes(drums(125));
    expect(length).toBeGreaterThan(10);
    expect(length).toBeLessThanOrEqual(40);
  });
});

describe('pace', () => {
  test('silence drifts, and loud passages run faster than soft ones', () => {
    expect(new Set(speeds(steady(0)))).toEqual(new Set([0.1]));
    const heard = speeds((time) => steady(time < 5000 ? 0.5 : 0.1)());
    expect(heard[4 * 60]).toBeCloseTo(0.8, 2);
    expect(heard[6 * 60]).toBeLessThan(0.3);
  });

  test('a beat surges and dies away before the next', () => {
    const heard = speeds(drums(500));
    expect(heard[300]).toBeGreaterThan(3.5);
    expect(heard[329]).toBeLessThan(1);
  });

  test('it hardly depends on the volume or the refresh rate', () => {
    const usual = mean(speeds(drums(500)));
    expect(mean(speeds(drums(500, 0.15)))).toBeCloseTo(usual, 1);
    expect(mean(speeds(drums(500), 144))).toBeCloseTo(usual, 1);
  });

  test('it stays in range whatever is heard', () => {
    const level = fc.nat(1000).map((thousandths) => thousandths / 1000);
    fc.assert(
      fc.property(fc.array(fc.tuple(level, level, fc.nat(100_000)), { minLength: 1 }), (readings) => {
        const pace = new Pace();
        for (const [whole, bass, elapsed] of readings) {
          const speed = pace.hear({ whole, bass }, elapsed);
          expect(speed).toBeGreaterThanOrEqual(0.1);
          expect(speed).toBeLessThanOrEqual(MAX_SPEED);
        }
      }),
    );
  });
});
