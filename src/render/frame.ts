import { CELL_COUNT, SIZE } from '../language/limits';
import { type Colour, ERROR_COLOUR, type Outcome } from '../language/outcome';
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

/** The rank of the cell that gave `outcome`. */
export function rankOf(outcome: Outcome): number {
  return outcome.kind === 'ok' ? NO_STOP : outcome.x * SIZE + outcome.y;
}

/** Turns painted cells into the language's picture: all red for an error, black from a halt on. */
export function finishFrame(program: Program, t: number, pixels: Frame['pixels'], firstStop: number): Frame {
  const outcome = explainStop(program, t, firstStop);
  if (outcome.kind === 'error') fillFrom(pixels, 0, ERROR_COLOUR);
  if (outcome.kind === 'halt') fillFrom(pixels, firstStop, [0, 0, 0]);
  return { pixels, interval: frameInterval(program, t), outcome };
}

/** Paints every cell from `rank` on. In each row, those are the cells from some column to the right edge. */
function fillFrom(pixels: Frame['pixels'], rank: number, colour: Readonly<Colour>): void {
  const [word] = new Int32Array(Uint8Array.of(...colour, 255).buffer);
  const words = new Int32Array(pixels.buffer);
  for (let y = 0; y < SIZE; y++) {
    words.fill(word, pixelOffset(Math.ceil((rank - y) / SIZE), y) / 4, pixelOffset(SIZE, y) / 4);
  }
}
