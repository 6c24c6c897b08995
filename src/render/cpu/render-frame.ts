import { Interpreter } from '../../language/interpreter';
import { checkCoordinate, SIZE } from '../../language/limits';
import type { Outcome } from '../../language/outcome';
import { checkProgram, type Program } from '../../language/program';
import { createPixels, explainStop, type Frame, finishFrame, NO_STOP } from '../frame';
import { interpretColumn } from './interpret-cells';

export interface RenderOptions {
  /** The default is `compiled`; the interpreter stands in where a page's policy forbids compiling. */
  engine?: 'compiled' | 'interpreter';
}

/** Renders frame `t` on the CPU. */
export function renderFrame(program: Program, t = 0, _options: RenderOptions = {}): Frame {
  checkProgram(program);
  checkCoordinate('t', t);
  const pixels = createPixels();
  return finishFrame(program, t, pixels, paint(program, t, pixels));
}

/** The outcome of frame `t`, without its picture. */
export function checkFrame(program: Program, t: number): Outcome {
  return explainStop(program, t, paint(program, t, createPixels()));
}

/** Every cell's own colour, whatever the others do. Cells that err or halt are transparent. */
export function renderCells(program: Program, t: number): Frame['pixels'] {
  const pixels = createPixels();
  paint(program, t, pixels);
  return pixels;
}

function paint(program: Program, t: number, pixels: Frame['pixels']): number {
  const interpreter = new Interpreter(program.code);
  let firstStop = NO_STOP;
  for (let x = 0; x < SIZE; x++) firstStop = Math.min(firstStop, interpretColumn(interpreter, x, t, pixels));
  return firstStop;
}
