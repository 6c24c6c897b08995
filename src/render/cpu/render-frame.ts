import { Interpreter } from '../../language/interpreter';
import { checkCoordinate, SIZE } from '../../language/limits';
import type { Outcome } from '../../language/outcome';
import { checkProgram, type Program } from '../../language/program';
import { createPixels, explainStop, type Frame, findFirstStop, finishFrame, NO_STOP } from '../frame';
import { interpretColumn } from './interpret-cells';
import { painterFor } from './painters';

export interface RenderOptions {
  /** The default is `compiled`; the interpreter stands in where a page's policy forbids compiling. */
  engine?: 'compiled' | 'interpreter';
}

/** Renders frame `t` on the CPU. */
export function renderFrame(program: Program, t = 0, { engine = 'compiled' }: RenderOptions = {}): Frame {
  checkProgram(program);
  checkCoordinate('t', t);
  if (engine !== 'compiled' && engine !== 'interpreter') {
    throw new RangeError(`The engine must be "compiled" or "interpreter", not "${engine}".`);
  }
  const pixels = createPixels();
  return finishFrame(program, t, pixels, paintToFirstStop(program, t, pixels, engine));
}

let scratch: Frame['pixels'] | undefined;

/** The outcome of frame `t`, without its picture. */
export function checkFrame(program: Program, t: number, { engine = 'compiled' }: RenderOptions = {}): Outcome {
  scratch ??= createPixels();
  return explainStop(program, t, paintToFirstStop(program, t, scratch, engine));
}

/** Every cell's own colour, whatever the others do. Cells that err or halt are transparent. */
export function renderCells(program: Program, t: number, { engine = 'compiled' }: RenderOptions = {}): Frame['pixels'] {
  const pixels = createPixels();
  const painter = engine === 'compiled' && painterFor(program);
  if (painter) {
    painter(new Int32Array(pixels.buffer), t);
  } else {
    const interpreter = new Interpreter(program.code);
    for (let x = 0; x < SIZE; x++) interpretColumn(interpreter, x, t, pixels);
  }
  return pixels;
}

/** Paints at least the cells before the first that stops, and returns its rank. */
function paintToFirstStop(
  program: Program,
  t: number,
  pixels: Frame['pixels'],
  engine: RenderOptions['engine'],
): number {
  const painter = engine === 'compiled' && painterFor(program);
  if (painter) return painter(new Int32Array(pixels.buffer), t) ? findFirstStop(pixels) : NO_STOP;
  const interpreter = new Interpreter(program.code);
  let firstStop = NO_STOP;
  for (let x = 0; x < SIZE && firstStop === NO_STOP; x++) firstStop = interpretColumn(interpreter, x, t, pixels);
  return firstStop;
}
