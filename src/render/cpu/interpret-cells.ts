import type { Interpreter } from '../../language/interpreter';
import { SIZE } from '../../language/limits';
import { NO_STOP, pixelOffset } from '../frame';

/** Paints one column, leaving cells that stop transparent. Returns the rank of the first of those. */
export function interpretColumn(interpreter: Interpreter, x: number, t: number, pixels: Uint8ClampedArray): number {
  let firstStop = NO_STOP;
  for (let y = 0; y < SIZE; y++) {
    const colour = interpreter.colourFor(interpreter.run(x, y, t));
    const offset = pixelOffset(x, y);
    if (colour) {
      pixels[offset] = colour[0];
      pixels[offset + 1] = colour[1];
      pixels[offset + 2] = colour[2];
      pixels[offset + 3] = 255;
    } else {
      pixels.fill(0, offset, offset + 4);
      firstStop = Math.min(firstStop, x * SIZE + y);
    }
  }
  return firstStop;
}
