import { toJavaScript } from '../../src/compiler/javascript';
import { Interpreter } from '../../src/language/interpreter';
import { MAX_STEPS } from '../../src/language/limits';
import { createPixels, findFirstStop, pixelOffset } from '../../src/render/frame';

const show = (bytes) => (bytes[3] === 0 ? 'a stop' : `(${bytes.join(', ')})`);

/**
 * Compares cells with the interpreter, even those after the first stop, which a frame would hide.
 * Describes the first that differs, or gives null. Fewer than all cells are a sample.
 */
export function compareCells(program, t, pixels, cellCount = 65536) {
  return compareRanks(program, t, pixels, cellCount < 65536 ? sampleRanks(pixels, cellCount) : Array(65536).keys());
}

export function compareRanks(program, t, pixels, ranks) {
  const interpreter = new Interpreter(program.code);
  for (const rank of ranks) {
    const [x, y] = [rank >> 8, rank & 255];
    const ending = interpreter.run(x, y, t);
    const colour = interpreter.colourFor(ending);
    const expected = colour ? [...colour, 255] : [0, 0, 0, 0];
    const at = pixelOffset(x, y);
    if (expected.every((byte, channel) => byte === pixels[at + channel])) continue;
    const actual = show(pixels.subarray(at, at + 4));
    return `cell (${x}, ${y}) at t = ${t} is ${actual}; the interpreter gives ${colour ? show(expected) : ending}`;
  }
  return null;
}

/** The corners, the first stop and the cell before it, then a stride that visits every column and every row. */
function sampleRanks(pixels, count) {
  const firstStop = Math.min(findFirstStop(pixels), 65535);
  const spread = Array.from(
    { length: count - 6 },
    (_, index) => ((index & 255) << 8) | ((index * 157 + (index >> 8) * 61) & 255),
  );
  return [255, 65280, 65535, 128 * 257, firstStop, Math.max(firstStop - 1, 0), ...spread].sort((a, b) => a - b);
}

/** A painter that throws where it would otherwise hang: each trip takes a step, so no loop needs more trips than this. */
export function boundedPainter(source) {
  const runaway = () => {
    throw new Error(`An emitted loop went past ${MAX_STEPS + 1} trips.`);
  };
  const bounded = source.replace(/(trip\d+)\+\+/g, `++$1 > ${MAX_STEPS + 1} && runaway()`);
  return new Function('runaway', bounded)(runaway);
}

/** The emitted JavaScript's cells. Another frame is painted first, so that stale tables would show. */
export function compiledCells(program, t, optimisations) {
  return paintCells(program, t, toJavaScript(program, optimisations));
}

export function paintCells(program, t, source) {
  const pixels = createPixels();
  const paint = boundedPainter(source);
  if (program.frameCount > 1) paint(new Int32Array(pixels.buffer), t ^ 85);
  paint(new Int32Array(pixels.buffer), t);
  return pixels;
}
