/** Root-mean-square amplitudes of the last few hundredths of a second, from 0 to 1. */
export interface Levels {
  readonly whole: number;
  readonly bass: number;
}

/** Anything quieter is taken for the hum of a room, and never turned up to pass for music. */
const NOISE_FLOOR = 0.004;
const QUIETEST_PEAK = 0.03;

/** How far above the recent average a level must leap to be a beat. */
const BEAT_LEAP = 1.5;
/** Milliseconds. 240 beats a minute at most, which also keeps the picture from flickering. */
const MIN_BEAT_GAP = 250;

/** Time constants, in milliseconds. */
const AVERAGE_MEMORY = 400;
const PEAK_MEMORY = 10_000;
const LOUDNESS_MEMORY = 120;
const SURGE_MEMORY = 130;

/** Loudness alone stays under 1, so that beats stand out. */
const SILENT_SPEED = 0.1;
const LOUD_SPEED = 0.8;
const BEAT_SURGE = 3.2;
export const MAX_SPEED = LOUD_SPEED + BEAT_SURGE;

export function rootMeanSquare(samples: Float32Array): number {
  return Math.sqrt(samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length);
}

/** Finds sudden rises in the bass (drums) or in the whole sound (claps, chords). */
export class BeatDetector {
  private readonly average = { whole: 0, bass: 0 };
  private readonly raised = { whole: false, bass: false };
  private sinceBeat = Number.POSITIVE_INFINITY;

  /** Whether a beat starts with `levels`, heard `elapsed` ms after the last ones. */
  hear(levels: Levels, elapsed: number): boolean {
    let leapt = false;
    for (const band of ['whole', 'bass'] as const) {
      const raised = levels[band] > this.average[band] * BEAT_LEAP + NOISE_FLOOR;
      leapt ||= raised && !this.raised[band];
      this.raised[band] = raised;
      this.average[band] = approach(this.average[band], levels[band], elapsed, AVERAGE_MEMORY);
    }
    this.sinceBeat += elapsed;
    if (!leapt || this.sinceBeat < MIN_BEAT_GAP) return false;
    this.sinceBeat = 0;
    return true;
  }
}

/** Turns sound into a playback speed: a drift in silence, a glide with loudness, and a surge on each beat. */
export class Pace {
  private readonly beats = new BeatDetector();
  /** Loudness is judged against the recent peak, so that a faint microphone moves the picture as a loud file does. */
  private peak = QUIETEST_PEAK;
  private loudness = 0;
  private surge = 0;

  hear(levels: Levels, elapsed: number): number {
    this.peak = Math.max(levels.whole, approach(this.peak, QUIETEST_PEAK, elapsed, PEAK_MEMORY));
    const loudness = Math.max(0, levels.whole - NOISE_FLOOR) / (this.peak - NOISE_FLOOR);
    this.loudness = approach(this.loudness, loudness, elapsed, LOUDNESS_MEMORY);
    this.surge = this.beats.hear(levels, elapsed) ? 1 : approach(this.surge, 0, elapsed, SURGE_MEMORY);
    return SILENT_SPEED + (LOUD_SPEED - SILENT_SPEED) * this.loudness + BEAT_SURGE * this.surge;
  }
}

/** Exponential smoothing that comes out the same at any refresh rate. */
export function approach(value: number, target: number, elapsed: number, memory: number): number {
  return target + (value - target) * Math.exp(-elapsed / memory);
}
