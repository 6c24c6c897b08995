import type { Program } from '../language/program';
import { type ExitKind, hasExit, type Routine } from './ir';
import { hoist, type Stage, type StageName } from './passes/hoist';
import { ALL_OPTIMISATIONS, mayStop, toRoutine } from './pipeline';
import { type Dialect, Printer, SHARED_TEMPLATES, type Templates } from './printer';

/**
 * Paints frame `t` as little-endian RGBA words, top row first. A cell that stops is painted as 0.
 * Returns false if there is no need to look for one.
 */
export type Painter = (pixels: Int32Array, t: number) => boolean;

// `| 0` and `Math.imul` never change a result here; they tell the engine that it may stay in int32.
const TEMPLATES: Templates = {
  ...SHARED_TEMPLATES,
  add: (a, b) => `(${a} + ${b}) | 0`,
  subtract: (a, b) => `(${a} - ${b}) | 0`,
  multiply: (a, b) => `Math.imul(${a}, ${b})`,
  divide: (a, b) => `(${a} / ${b}) | 0`,
  divideNatural: (a, b) => `(${a} / ${b}) | 0`,
  multiplyAndShift: (a, b, c) => `Math.imul(${a}, ${b}) >> ${c}`,
  remainder: (a, b) => `remainder(${a}, ${b})`,
  remainderNatural: (a, b) => `(${a} % ${b}) | 0`,
  clamp: (a) => `${a} < 0 ? 0 : ${a} > 255 ? 255 : ${a}`,
  appendDigit: (a, b) => `(Math.imul(${a}, 10) + ${b}) | 0`,
  equal: (a, b) => `${a} === ${b}`,
  notEqual: (a, b) => `${a} !== ${b}`,
  addOverflows: (a, b) => `${a} + ${b} !== ((${a} + ${b}) | 0)`,
  subtractOverflows: (a, b) => `${a} - ${b} !== ((${a} - ${b}) | 0)`,
  multiplyOverflows: (a, b) => `${a} * ${b} !== Math.imul(${a}, ${b})`,
};

const REMAINDER = `function remainder(a, b) {
  const signed = (a % b) | 0;
  return signed < 0 ? (b < 0 ? signed - b : signed + b) | 0 : signed;
}`;

const OPAQUE = 0xff000000 | 0;
const EXIT_WORDS: Record<ExitKind, number> = { stop: 0, black: OPAQUE, red: OPAQUE | 255 };

/** Each stage fills tables of `size` entries; `index` is the entry that a cell uses. */
const LAYOUTS: Record<StageName, { size: number; index: string; parameters: string }> = {
  row: { size: 256, index: 'y', parameters: 'y, t' },
  column: { size: 256, index: 'x', parameters: 'x, t' },
  still: { size: 65536, index: 'index', parameters: 'x, y, index' },
};

/** The body of a function that returns the program's `Painter`. */
export function toJavaScript(program: Program, optimisations = ALL_OPTIMISATIONS): string {
  const routine = toRoutine(program, optimisations);
  const names: StageName[] = optimisations.hoistLines ? ['row', 'column'] : [];
  if (optimisations.keepStill && program.frameCount > 1) names.push('still');
  const { stages, rest } = hoist(routine, names);
  return [
    "'use strict';",
    REMAINDER,
    stages.some(exits) ? printWholeCell(routine) : '',
    ...stages.map(printStage),
    printPaintRow(stages, rest),
    printPainter(stages, mayStop(routine)),
  ].join('\n');
}

/**
 * The body of a function that returns `(x, y, t, tables, index) => 0 or 1`. That puts a cell's results in the tables,
 * or returns 1 if the cell exits.
 */
export function toTableFiller(routine: Routine): string {
  const { code, results } = new Printer(routine, RETURN_ONE).print(1);
  const stores = results.map((result, table) => `tables[${table}][index] = ${result};`).join(' ');
  return `'use strict';\n${REMAINDER}\nreturn (x, y, t, tables, index) => {\n${code}  ${stores}\n  return 0;\n};`;
}

function exits(stage: Stage): boolean {
  return hasExit(stage.statements);
}

function dialect(exit: (ending: ExitKind) => string): Dialect {
  return {
    templates: TEMPLATES,
    declare: (kind) => (kind === 'variable' ? 'let' : 'const'),
    exitIf: (condition, ending) => `if (${condition}) ${exit(ending)}`,
  };
}

const RETURN_COLOUR = dialect((ending) => `return ${EXIT_WORDS[ending]};`);
const RETURN_ONE = dialect(() => 'return 1;');
const PAINT_AND_CONTINUE = dialect((ending) => `{ pixels[index] = ${EXIT_WORDS[ending]}; continue cells; }`);

function pack([red, green, blue]: string[]): string {
  return red ? `${OPAQUE} | (${blue} << 16) | (${green} << 8) | ${red}` : '0';
}

function printWholeCell(routine: Routine): string {
  const { code, results } = new Printer(routine, RETURN_COLOUR).print(1);
  return `function wholeCell(x, y, t) {\n${code}  return ${pack(results)};\n}`;
}

/** The tables of a stage, and a function that fills one entry and returns 1 if it exited. */
function printStage(stage: Stage): string {
  const { name } = stage;
  const { size, index, parameters } = LAYOUTS[name];
  const { code, results } = new Printer(stage, RETURN_ONE).print(1);
  return `const ${name}Exited = new Uint8Array(${size});
${results.map((_, table) => `const ${name}${table} = new Int32Array(${size});`).join('\n')}
function ${name}(${parameters}) {
${code}  ${results.map((result, table) => `${name}${table}[${index}] = ${result};`).join(' ')}
  return 0;
}`;
}

/** A function per row, rather than per frame, lets the engine optimise it within the first frame. */
function printPaintRow(stages: readonly Stage[], rest: Routine): string {
  const printer = new Printer(rest, PAINT_AND_CONTINUE);
  const load = ({ name, results }: Stage): string[] =>
    results.map((value, table) => printer.receive(value, `${name}${table}[${LAYOUTS[name].index}]`));
  const rowValues = stages.filter((stage) => stage.name === 'row').flatMap(load);
  const cellValues = stages.filter((stage) => stage.name !== 'row').flatMap(load);
  const exited = stages.filter(exits).map(({ name }) => `${name}Exited[${LAYOUTS[name].index}]`);
  const { code, results } = printer.print(2);
  return `function paintRow(pixels, y, t) {
  ${rowValues.join(' ')}
  cells: for (let x = 0; x < 256; x++) {
    const index = ((255 - y) << 8) | x;
    ${exited.length > 0 ? `if (${exited.join(' | ')}) { pixels[index] = wholeCell(x, y, t); continue; }` : ''}
    ${cellValues.join(' ')}
${code}    pixels[index] = ${pack(results)};
  }
}`;
}

const FILL_TABLES: Record<StageName, string> = {
  row: 'for (let y = 0; y < 256; y++) rowExited[y] = row(y, t);',
  column: 'for (let x = 0; x < 256; x++) columnExited[x] = column(x, t);',
  still:
    'for (let index = 0; index < 65536; index++) stillExited[index] = still(index & 255, 255 - (index >> 8), index);',
};

function printPainter(stages: readonly Stage[], needsSearch: boolean): string {
  const fills = (once: boolean): string[] =>
    stages.filter(({ name }) => (name === 'still') === once).map(({ name }) => FILL_TABLES[name]);
  return `${fills(true).join('')}
return function paint(pixels, t) {
  ${fills(false).join('\n  ')}
  for (let y = 0; y < 256; y++) paintRow(pixels, y, t);
  return ${needsSearch};
};`;
}
