import cellsMain from '../../shaders/cells.frag?raw';
import helperSource from '../../shaders/helpers.glsl?raw';
import shadertoyMain from '../../shaders/shadertoy.glsl?raw';
import type { Program } from '../language/program';
import { frameInterval } from '../language/trace';
import { GlslPrinter } from './glsl-printer';
import { type ExitKind, hasExit, type Routine, type Value } from './ir';
import { toRoutine } from './pipeline';
import { type Dialect, SHARED_TEMPLATES, type Templates } from './printer';

// Analysis has shown that the plain operators cannot overflow, and that `/` and `%` see no negative or zero.
const PLAIN: Templates = {
  ...SHARED_TEMPLATES,
  add: (a, b) => `${a} + ${b}`,
  subtract: (a, b) => `${a} - ${b}`,
  multiply: (a, b) => `${a} * ${b}`,
  divide: (a, b) => `divide(${a}, ${b})`,
  divideNatural: (a, b) => `${a} / ${b}`,
  multiplyAndShift: (a, b, c) => `(${a} * ${b}) >> ${c}`,
  remainder: (a, b) => `remainder(${a}, ${b})`,
  remainderNatural: (a, b) => `${a} % ${b}`,
  clamp: (a) => `clamp(${a}, 0, 255)`,
  appendDigit: (a, b) => `add(multiply(${a}, 10), ${b})`,
  equal: (a, b) => `${a} == ${b}`,
  notEqual: (a, b) => `${a} != ${b}`,
  addOverflows: (a, b) => `addOverflows(${a}, ${b})`,
  subtractOverflows: (a, b) => `subtractOverflows(${a}, ${b})`,
  multiplyOverflows: (a, b) => `multiplyOverflows(${a}, ${b})`,
};

// A cell that has ended runs on with values outside their ranges, so from then on every operation must be total.
const TOTAL: Templates = {
  ...PLAIN,
  add: (a, b) => `add(${a}, ${b})`,
  subtract: (a, b) => `subtract(${a}, ${b})`,
  multiply: (a, b) => `multiply(${a}, ${b})`,
  divideNatural: (a, b) => `divideNatural(${a}, ${b})`,
  multiplyAndShift: (a, b, c) => `multiply(${a}, ${b}) >> ${c}`,
  remainderNatural: (a, b) => `remainderNatural(${a}, ${b})`,
};

const GLSL: Dialect = {
  templates: PLAIN,
  afterExit: { templates: TOTAL, stillRunning: '!ended' },
  declare: (kind) => (kind === 'bool' ? 'bool' : 'int'),
  exitIf: (condition, ending) => (ending === 'stop' ? `endIf(${condition});` : `paintIf(${condition}, ${ending});`),
};

/** The flag that each kind of exit raises, and what the cell then gives. All raise `ended`, so it is asked last. */
const ENDINGS: readonly { kind: ExitKind; flag: string; colour: string }[] = [
  { kind: 'black', flag: 'black', colour: 'ivec4(0, 0, 0, 255)' },
  { kind: 'red', flag: 'red', colour: 'ivec4(255, 0, 0, 255)' },
  { kind: 'stop', flag: 'ended', colour: 'ivec4(0)' },
];

const PRECISION = 'precision highp float;\nprecision highp int;';

/** A GLSL ES 3.00 fragment shader for a 256×256 target. It takes `uniform int t`, and gives alpha 0 where a cell stops. */
export function toGlsl(program: Program): string {
  return routineToGlsl(program, toRoutine(program));
}

/** Values that a routine does not compute: the uniforms that they come from, how to fetch them, and what each is. */
export interface Received {
  readonly declarations: string;
  readonly fetches: readonly string[];
  readonly values: ReadonlyMap<Value, string>;
}

export function routineToGlsl(program: Program, routine: Routine, received?: Received): string {
  return fragmentShader(`${received?.declarations ?? ''}${printCell(program, routine, received)}`, cellsMain);
}

export function fragmentShader(definitions: string, main: string): string {
  return `#version 300 es\n${PRECISION}\n\n${helpersFor(definitions)}${definitions}\n\n${main}`;
}

/** The program as a Shadertoy image shader, paced by its first frame's interval. */
export function toShadertoy(program: Program): string {
  const cell = printCell(program, toRoutine(program));
  const pace = `const int INTERVAL = ${frameInterval(program, 0)}; // ms per frame; 0 is one frame per refresh`;
  return [PRECISION, helpersFor(cell) + cell, pace, shadertoyMain].join('\n\n');
}

/** The function `cell`. It gives the colour, or all zeros for a stop. */
function printCell(program: Program, routine: Routine, received?: Received): string {
  const { code, results } = printBody(routine, received);
  const colour = results.length > 0 ? `ivec4(${results.join(', ')}, 255)` : 'ivec4(0)';
  const choices = endingsOf(routine).map((ending) => `${ending.flag} ? ${ending.colour} : `);
  const title = (program.code.match(/.{1,96}/g) ?? []).map((line) => `// ${line}\n`).join('');
  return `${title}ivec4 cell(int x, int y, int t) {\n${code}  return ${choices.join('')}${colour};\n}`;
}

/** A routine's statements after all that they need declared, and an expression for each result. */
export function printBody(routine: Routine, received?: Received): { code: string; results: string[] } {
  const printer = new GlslPrinter(routine, GLSL);
  const head = [
    ...endingsOf(routine).map(({ flag }) => `bool ${flag} = false;`),
    ...(received?.fetches ?? []),
    ...[...(received?.values ?? [])].map(([value, source]) => printer.receive(value, source)),
  ];
  const { code, results } = printer.print(1);
  return { code: head.map((line) => `  ${line}\n`).join('') + code, results };
}

function endingsOf({ statements }: Routine): typeof ENDINGS {
  return ENDINGS.filter(({ kind }) => hasExit(statements, (exit) => kind === 'stop' || exit === kind));
}

/** Each paragraph is there for the last macro that it defines. */
const HELPERS = helperSource
  .trim()
  .split(/\r?\n\r?\n/)
  .map((source) => ({ source, call: source.match(/(?<=^#define )\w+\(/gm)?.at(-1) }));

/** Helpers use only those above them, so one pass upward finds all that are needed. */
function helpersFor(body: string): string {
  const needed: string[] = [];
  for (const { source, call } of HELPERS.toReversed()) {
    if (call && [...needed, body].some((user) => user.includes(call))) needed.unshift(source);
  }
  return needed.length > 0 ? `${needed.join('\n')}\n\n` : '';
}
