import type { Program } from '../language/program';
import { frameInterval } from '../language/trace';
import { sum } from './grid';
import type { ExportPlan } from './plan';

/** A frame of the program, and how many ms the file shows it. */
export interface Shot {
  readonly t: number;
  readonly duration: number;
}

/** Files know nothing of the screen, so interval 0 is written as one refresh at this rate. */
const REFRESH_RATE = 60;

/** GIF's delays are hundredths of a second, and browsers play less than two of them as ten. */
export const MIN_GIF_DELAY = 20;
export const MAX_GIF_DELAY = 0xffff * 10;

/** An interval may be 24 days, which overflows an MP4's clock. */
const MAX_VIDEO_DURATION = 3_600_000;
const MAX_APNG_DURATION = 0xffff * 1000;

/** The frames that a plan keeps, at the program's own pace times the plan's speed. */
export function shotsOf(program: Program, { first, count, step, speed }: ExportPlan): Shot[] {
  const durations = Array.from({ length: count }, (_, index) => frameInterval(program, first + index));
  return Array.from({ length: Math.ceil(count / step) }, (_, index) => {
    const covered = durations.slice(index * step, (index + 1) * step);
    return { t: first + index * step, duration: sum(covered.map((ms) => ms || 1000 / REFRESH_RATE)) / speed };
  });
}

/** The same, as nearly as the format allows. */
export function shotsInFile(program: Program, plan: ExportPlan): Shot[] {
  const shots = shotsOf(program, plan);
  if (plan.format === 'gif') return inHundredths(shots);
  const longest = plan.format === 'video' ? MAX_VIDEO_DURATION : MAX_APNG_DURATION;
  return shots.map(({ t, duration }) => ({ t, duration: Math.min(duration, longest) }));
}

export function durationOf(shots: readonly Shot[]): number {
  return sum(shots.map(({ duration }) => duration));
}

/** Rounding error is carried forward, so that the whole keeps its length. */
function inHundredths(shots: readonly Shot[]): Shot[] {
  let roundingError = 0;
  return shots.map(({ t, duration }) => {
    const wanted = Math.min(Math.max(duration, MIN_GIF_DELAY), MAX_GIF_DELAY) + roundingError;
    const delay = Math.round(wanted / 10) * 10;
    roundingError = wanted - delay;
    return { t, duration: delay };
  });
}
