import { type Frame, type Program, renderFrame } from '../../src';
import { CELL_COUNT } from '../../src/language/limits';

/** WCAG counts a change of this much relative luminance, provided the darker side is under `BRIGHT`. */
const SWING = 0.1;
const BRIGHT = 0.8;
/** Three flashes a second are allowed, and a flash is a pair of opposing swings. */
const MAX_SWINGS = 6;
const SECOND = 1000;

/** WCAG's limit is a quarter of a field one third of the screen wide and high, and a piece may fill the screen. */
export const MAX_FLASHING_AREA = 1 / 36;

const LINEAR = Float32Array.from({ length: 256 }, (_, byte) => {
  const value = byte / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
});

function relativeLuminance({ pixels }: Frame): Float32Array {
  const luminance = new Float32Array(CELL_COUNT);
  for (let cell = 0; cell < luminance.length; cell++) {
    const at = cell * 4;
    luminance[cell] = 0.2126 * LINEAR[pixels[at]] + 0.7152 * LINEAR[pixels[at + 1]] + 0.0722 * LINEAR[pixels[at + 2]];
  }
  return luminance;
}

/** Follows every cell's luminance, and reports those that swing against their last direction. */
class SwingDetector {
  private readonly direction = new Int8Array(CELL_COUNT);
  private readonly lowest = new Float32Array(CELL_COUNT).fill(1);
  private readonly highest = new Float32Array(CELL_COUNT);

  next(luminance: Float32Array): Uint16Array {
    const { direction, lowest, highest } = this;
    const swung = new Uint16Array(CELL_COUNT);
    let count = 0;
    for (let cell = 0; cell < luminance.length; cell++) {
      const now = luminance[cell];
      if (now < lowest[cell]) lowest[cell] = now;
      if (now > highest[cell]) highest[cell] = now;
      const rose = direction[cell] <= 0 && now - lowest[cell] >= SWING && lowest[cell] < BRIGHT;
      const fell = direction[cell] >= 0 && highest[cell] - now >= SWING && now < BRIGHT;
      if (!rose && !fell) continue;
      direction[cell] = rose ? 1 : -1;
      lowest[cell] = highest[cell] = now;
      swung[count++] = cell;
    }
    return swung.subarray(0, count);
  }
}

/** The largest share of the picture that flashes more than three times in one second, as the frames loop. */
export function flashingArea(frames: Frame[]): number {
  const detector = new SwingDetector();
  const swings = new Uint16Array(CELL_COUNT);
  const lastSecond: { time: number; cells: Uint16Array }[] = [];
  // An interval of 0 means one screen refresh.
  const intervals = frames.map((frame) => frame.interval || SECOND / 60);
  const end = intervals.reduce((sum, interval) => sum + interval) + SECOND;
  let flashing = 0;
  let worst = 0;
  for (let t = 0, time = 0; time <= end; time += intervals[t], t = (t + 1) % frames.length) {
    while (lastSecond.length > 0 && lastSecond[0].time <= time - SECOND) {
      for (const cell of lastSecond[0].cells) if (--swings[cell] === MAX_SWINGS) flashing--;
      lastSecond.shift();
    }
    const cells = detector.next(relativeLuminance(frames[t]));
    for (const cell of cells) if (swings[cell]++ === MAX_SWINGS) flashing++;
    lastSecond.push({ time, cells });
    worst = Math.max(worst, flashing);
  }
  return worst / CELL_COUNT;
}

/** The step from the last frame to the first may be this many times the largest of the other steps. */
export const MAX_SEAM = 1.1;

/** How the step from the last frame to the first compares with the largest of the others. */
export function seam(frames: Frame[]): number {
  const steps = frames.map((frame, t) => difference(frame, frames[(t + 1) % frames.length]));
  return steps[steps.length - 1] / Math.max(...steps.slice(0, -1));
}

function difference({ pixels: before }: Frame, { pixels: after }: Frame): number {
  let sum = 0;
  for (let at = 0; at < before.length; at++) sum += Math.abs(after[at] - before[at]);
  return sum;
}

export function renderAllFrames(program: Program): Frame[] {
  return Array.from({ length: program.frameCount }, (_, t) => renderFrame(program, t));
}
