import { Machine } from './machine';
import type { PixieProgram } from './program';

export interface PixieImage {
  width: number;
  height: number;
  /** RGBA, top row first. */
  pixels: Uint8ClampedArray<ArrayBuffer>;
}

/** The state after one word of the first pixel. */
export interface PixieStep {
  /** Absent in the first step, which follows the pushing of y and x. */
  word?: string;
  /** Bottom first. */
  stack: number[];
}

export interface PixieOptions {
  /** Chooses what `rand` gives: a whole number from 0, the default, to 4294967295. */
  seed?: number;
  /** Traces the first pixel. */
  onStep?(step: PixieStep): void;
}

export const MAX_SEED = 0xffffffff;

/** Throws a `RunError` that names the instruction, its line and the pixel. */
export function renderPixie(program: PixieProgram, { seed = 0, onStep }: PixieOptions = {}): PixieImage {
  if (!Array.isArray(program?.body)) throw new TypeError('Expected a program. Pass the text through compilePixie().');
  if (!Number.isInteger(seed) || seed < 0 || seed > MAX_SEED) {
    throw new RangeError(`The seed must be a whole number from 0 to ${MAX_SEED}, not ${seed}.`);
  }
  if (onStep) traceFirstPixel(program, seed, onStep);

  const { width, height, body } = program;
  const machine = new Machine(program, seed | 0);
  const pixels = new Uint8ClampedArray(width * height * 4);
  const view = new DataView(pixels.buffer);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      machine.beginPixel(x, y);
      machine.run(body);
      view.setInt32((y * width + x) * 4, (machine.endPixel() << 8) | 255);
    }
  }
  return { width, height, pixels };
}

function traceFirstPixel(program: PixieProgram, seed: number, onStep: (step: PixieStep) => void): void {
  const machine = new Machine(program, seed | 0);
  machine.beginPixel(0, 0);
  onStep({ stack: machine.stack });
  for (const instruction of program.body) {
    machine.run([instruction]);
    onStep({ word: instruction.text, stack: machine.stack });
  }
}
