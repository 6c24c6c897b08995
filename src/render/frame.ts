import { CELL_COUNT, SIZE } from '../language/limits';
import { ERROR_COLOUR, type Outcome } from '../language/outcome';
import type { Program } from '../language/program';
import { frameInterval, runCell } from '../language/trace';

export interface Frame {
  /** 256×256 RGBA, top row first. */
  pixels: Uint8ClampedArray<ArrayBuffer>;
  /** Milliseconds until the next frame. */
  interval: number;
  outcome: Outcome;
}

/** Cells are ranked in the order the language runs them, `x * 256 + y`. This rank comes after them all. */
export const NO_STOP = CELL_COUNT;

export function createPixels(): Frame['pixels'] {
  return new Uint8ClampedArray(CELL_COUNT * 4);
}

/** Where a cell's four bytes start. */
export function pixelOffset(x: number, y: number): number {
  return ((SIZE - 1 - y) * SIZE + x) * 4;
}

/** The rank of the first cell that was painted as transparent black, which is how a stop is painted. */
export function findFirstStop(pixels: Frame['pixels']): number {
  if (!new Int32Array(pixels.buffer).includes(0)) return NO_STOP;
  let rank = 0;
  while (pixels[pixelOffset(Math.floor(rank / SIZE), rank % SIZE) + 3] !== 0) rank++;
  return rank;
}

/** A back end only finds the first cell that stops; the interpreter says why. */
export function explainStop(program: Program, t: number, firstStop: number): Outcome {
  if (firstStop === NO_STOP) return { kind: 'ok' };
  const x = Math.floor(firstStop / SIZE);
  const y = firstStop % SIZE;
  const { outcome } = runCell(program, x, y, t);
  if (outcome.kind === 'ok') throw new Error(`cell (${x}, ${y}) stopped at t = ${t}, but not in the interpreter`);
  return outcome;
}

/** Turns painted cells into the language's picture: all red for an error, black from a halt on. */
export function finishFrame(program: Program, t: number, pixels: Frame['pixels'], firstStop: number): Frame {
  const outcome = explainStop(program, t, firstStop);
  const colour = outcome.kind === 'error' ? [...ERROR_COLOUR, 255] : [0, 0, 0, 255];
  const [word] = new Int32Array(Uint8Array.from(colour).buffer);
  const words = new Int32Array(pixels.buffer);
  for (let rank = outcome.kind === 'error' ? 0 : firstStop; rank < CELL_COUNT; rank++) {
    words[pixelOffset(Math.floor(rank / SIZE), rank % SIZE) / 4] = word;
  }
  return { pixels, interval: frameInterval(program, t), outcome };
}
