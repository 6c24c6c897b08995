import { approach, BeatDetector, type Levels } from './pace';

/** Milliseconds. The glow rises only at a beat, and so never flashes the three times a second that the gallery allows. */
const MIN_GAP = 400;
const RISE_TIME = 70;
const RISE_MEMORY = 30;
const FALL_MEMORY = 260;
/** Too faint to see, and not worth a paint. */
const NEGLIGIBLE = 0.01;

/** Turns sound into how far the glow is raised, from 0 to 1. */
export class Swell {
  private readonly beats = new BeatDetector();
  private sinceRise = Number.POSITIVE_INFINITY;
  private level = 0;

  hear(levels: Levels, elapsed: number): number {
    this.sinceRise += elapsed;
    if (this.beats.hear(levels, elapsed) && this.sinceRise >= MIN_GAP) this.sinceRise = 0;
    const rising = this.sinceRise < RISE_TIME;
    this.level = approach(this.level, rising ? 1 : 0, elapsed, rising ? RISE_MEMORY : FALL_MEMORY);
    return this.level < NEGLIGIBLE ? 0 : this.level;
  }
}
