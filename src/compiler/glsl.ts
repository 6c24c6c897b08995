import cellsMain from '../../shaders/cells.frag?raw';
import integerHelpers from '../../shaders/integers.glsl?raw';
import shadertoyMain from '../../shaders/shadertoy.glsl?raw';
import type { Program } from '../language/program';
import { frameInterval } from '../language/trace';
import type { ExitKind, Routine } from './ir';
import { toRoutine } from './pipeline';
import { type Dialect, indent, Printer, SHARED_TEMPLATES } from './printer';

/** A cell's result is its colour, with alpha 0 if it stops. */
const EXIT_CONSTANTS: Record<ExitKind, string> = {
  stop: 'const ivec4 STOP = ivec4(0); // an error or a halt',
  black: 'const ivec4 BLACK = ivec4(0, 0, 0, 255);',
  red: 'const ivec4 RED = ivec4(255, 0, 0, 255);',
};

// The plain operators are safe: an exit before each has ruled out overflow, and `/` and `%` see no negative or zero.
const GLSL: Dialect = {
  templates: {
    ...SHARED_TEMPLATES,
    add: (a, b) => `${a} + ${b}`,
    subtract: (a, b) => `${a} - ${b}`,
    multiply: (a, b) => `${a} * ${b}`,
    divide: (a, b) => `divide(${a}, ${b})`,
    divideNatural: (a, b) => `${a} / ${b}`,
    multiplyAndShift: (a, b, c) => `(${a} * ${b}) >> ${c}`,
    remainder: (a, b) => `modulo(${a}, ${b})`,
    remainderNatural: (a, b) => `${a} % ${b}`,
    clamp: (a) => `clamp(${a}, 0, 255)`,
    appendDigit: (a, b) => `appendDigit(${a}, ${b})`,
    equal: (a, b) => `${a} == ${b}`,
    notEqual: (a, b) => `${a} != ${b}`,
    addOverflows: (a, b) => `addOverflows(${a}, ${b})`,
    subtractOverflows: (a, b) => `subtractOverflows(${a}, ${b})`,
    multiplyOverflows: (a, b) => `multiplyOverflows(${a}, ${b})`,
  },
  declare: (kind) => (kind === 'bool' ? 'bool' : 'int'),
  exit: (ending) => `return ${ending.toUpperCase()};`,
};

const PRECISION = 'precision highp float;\nprecision highp int;';

/** A GLSL ES 3.00 fragment shader for a 256×256 target. It takes `uniform int t`, and gives alpha 0 where a cell stops. */
export function toGlsl(program: Program): string {
  return routineToGlsl(program, toRoutine(program));
}

export function routineToGlsl(program: Program, routine: Routine): string {
  return [`#version 300 es\n${PRECISION}`, printCell(program, routine), cellsMain].join('\n\n');
}

/** The program as a Shadertoy image shader, paced by its first frame's interval. */
export function toShadertoy(program: Program): string {
  const cell = printCell(program, toRoutine(program));
  const pace = `const int INTERVAL = ${frameInterval(program, 0)}; // ms per frame; 0 is one frame per refresh`;
  return [PRECISION, cell, pace, shadertoyMain].join('\n\n');
}

/** The function `cell`, after the constants and helpers that it uses. */
function printCell(program: Program, routine: Routine): string {
  const { lines, results } = new Printer(routine, GLSL).print();
  if (results.length > 0) lines.push(`return ivec4(${results.join(', ')}, 255);`);
  const body = indent(lines).join('\n');
  const title = (program.code.match(/.{1,96}/g) ?? []).map((line) => `// ${line}\n`).join('');
  const constants = Object.entries(EXIT_CONSTANTS)
    .filter(([ending]) => body.includes(ending.toUpperCase()))
    .map(([, declaration]) => declaration);
  return [constants.join('\n'), ...helpersFor(body), `${title}ivec4 cell(int x, int y, int t) {\n${body}\n}`]
    .filter(Boolean)
    .join('\n\n');
}

const HELPERS = integerHelpers
  .trim()
  .split(/\r?\n\r?\n/)
  .map((source) => ({ source, call: /^\w+ (\w+\()/m.exec(source)?.[1] }));

/** Helpers call only those above them, so one pass upward finds all that are needed. */
function helpersFor(body: string): string[] {
  const needed: string[] = [];
  for (const { source, call } of HELPERS.toReversed()) {
    if (call && [body, ...needed].some((caller) => caller.includes(call))) needed.unshift(source);
  }
  return needed;
}
