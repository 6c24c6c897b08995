import { compile } from '../../../src';
import { explain } from '../../../src/formula/explain';
import { Interpreter } from '../../../src/language/interpreter';

const HELPERS = `
  const { abs, floor, max, min, trunc } = Math;
  const clamp = (v, lo = 0, hi = 255) => min(max(v, lo), hi);
  const mod = (a, b) => a - abs(b) * floor(a / abs(b));
  const grey = (v) => [v, v, v];`;

/** Runs statements that end in `return` as the JavaScript that they are. */
export function asFunction(text, interval = () => {}) {
  return new Function('interval', `'use strict'; ${HELPERS} return (x, y, t) => {\n${text}\n};`)(interval);
}

/** A grid that takes in the corners and the diagonal, and a scatter. */
export const SAMPLE_CELLS = [
  ...[0, 1, 9, 127, 128, 200, 255].flatMap((x, _, all) => all.map((y) => [x, y])),
  ...Array.from({ length: 60 }, (_, index) => [(index * 97 + 3) % 256, (index * index * 31 + 5) % 256]),
];

/** Throws if the explanation is badly laid out, or differs from the interpreter. Returns how many cells it compared. */
export function checkExplanation(source, t, cells = SAMPLE_CELLS) {
  const program = compile(source);
  const { text, lines } = explain(program);
  const fail = (problem) => {
    throw new Error(`${program.code}\n${text}\n${problem}`);
  };
  if (lines.some((line) => line.text.length > 80)) fail('A line is too long.');
  if (new Set(lines.flatMap(({ commands }) => commands)).size !== program.code.length) fail('A command has no line.');

  let interval = 100;
  const formula = asFunction(text, (ms) => {
    interval = Number(ms) + 0;
  });
  const interpreter = new Interpreter(program.code);
  let compared = 0;
  for (const [x, y] of cells) {
    const colour = interpreter.colourFor(interpreter.run(x, y, t));
    if (!colour) continue;
    interval = 100;
    const result = formula(x, y, t);
    // No clamping: a cell that does not stop has its colour in range already.
    const actual = `${(Array.isArray(result) ? result : [0, 0, result]).map(Number)} for ${interval} ms`;
    const expected = `${colour} for ${interpreter.interval} ms`;
    if (actual !== expected) fail(`At (${x}, ${y}, ${t}) it gives ${actual}, not ${expected}.`);
    compared++;
  }
  return compared;
}
