import { Interpreter } from '../../src/language/interpreter';
import { pixelOffset } from '../../src/render/frame';

const show = (bytes) => (bytes[3] === 0 ? 'a stop' : `(${bytes.join(', ')})`);

/**
 * Compares every cell with the interpreter, even those after the first stop, which a frame would hide.
 * Describes the first that differs, or gives null.
 */
export function compareCells(program, t, pixels) {
  const interpreter = new Interpreter(program.code);
  for (let x = 0; x < 256; x++) {
    for (let y = 0; y < 256; y++) {
      const ending = interpreter.run(x, y, t);
      const colour = interpreter.colourFor(ending);
      const at = pixelOffset(x, y);
      const same = colour
        ? colour[0] === pixels[at] &&
          colour[1] === pixels[at + 1] &&
          colour[2] === pixels[at + 2] &&
          pixels[at + 3] === 255
        : (pixels[at] | pixels[at + 1] | pixels[at + 2] | pixels[at + 3]) === 0;
      if (same) continue;
      const expected = colour ? `(${colour.join(', ')}, 255)` : ending;
      return `cell (${x}, ${y}) at t = ${t} is ${show(pixels.subarray(at, at + 4))}; the interpreter gives ${expected}`;
    }
  }
  return null;
}
