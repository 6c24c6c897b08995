import { findCommand } from './commands';
import { INT_MAX, INT_MIN, MAX_LOOP_DEPTH, MAX_MODE, MAX_STEPS, STACK_SLOTS } from './limits';
import type { ErrorName, Stop } from './outcome';
import type { Program } from './program';
import { locate } from './source-error';

/** A cell's state when it erred. */
export interface Fault {
  readonly error: ErrorName;
  readonly x: number;
  readonly y: number;
  readonly t: number;
  /** The index of the command that ran last. */
  readonly index: number;
  readonly stack: readonly number[];
}

interface Scene extends Fault {
  readonly code: string;
  /** The command and its place, ready to be the subject of a sentence. */
  readonly command: string;
}

const CATALOGUE: Record<ErrorName, (scene: Scene) => string> = {
  'stack-underflow': (scene) => {
    const needs = findCommand(scene.code[scene.index])?.needs;
    const holds = scene.stack.length === 0 ? 'is empty' : `holds only ${list(scene.stack)}`;
    const problem = `${scene.command} needs ${needs} ${needs === 1 ? 'value' : 'values'}, but the stack ${holds}.`;
    return `${problem} ${missingNHint(scene) ?? 'Values come first, then the command: XY+ is x + y.'}`;
  },
  'stack-overflow': ({ command, stack }) =>
    `${command} pushes onto a full stack, ${list(stack)}. It has ${STACK_SLOTS} slots; P drops a value.`,
  'integer-overflow': (scene) =>
    `${scene.command} overflows: ${overflowingSum(scene)} lies outside ${INT_MIN} to ${INT_MAX}. ` +
    'Divide or take a remainder earlier to keep values small.',
  'division-by-zero': ({ command, stack }) =>
    `${command} divides ${stack.at(-2)} by zero. Put M first to paint such cells black, or MM for red.`,
  'loop-depth': ({ command }) => `${command} enters a ninth nested loop; the limit is ${MAX_LOOP_DEPTH}.`,
  'unmatched-bracket': ({ command }) => `${command} has no open loop to end. A loop looks like N3[ … ].`,
  'negative-interval': ({ command, stack }) =>
    `${command} sets an interval of ${stack.at(-1)} ms. It must be 0 or more, in every cell.`,
  'mode-range': ({ command }) => `${command} raises the mode past ${MAX_MODE}. M may run only twice in a cell.`,
  'step-limit': ({ command }) =>
    `${command} is step ${MAX_STEPS + 1}; a cell may take ${MAX_STEPS}. ` +
    'Digits and brackets count, so shorten a loop or lower its counter.',
  'colour-range': (scene) => {
    const channels = ['red', 'green', 'blue']
      .map((name, channel) => ({ name, value: scene.stack.at(channel - 3) ?? 0 }))
      .filter(({ value }) => value < 0 || value > 255)
      .map(({ name, value }) => `${name} is ${value}`);
    return `${channels.join(' and ')}, outside 0 to 255. Clamp a value with C, or wrap it with N256%.`;
  },
};

export function describeFault(program: Program, fault: Fault): string {
  const scene = { ...fault, code: program.code, command: nameCommand(program, fault.index) };
  return `${nameCell(program, fault)}: ${CATALOGUE[fault.error](scene)}`;
}

/** The message for an error or a halt. */
export function describeStop(program: Program, stop: Stop): string {
  if (stop.kind === 'error') return stop.message;
  const stack = stop.stack.length === 0 ? 'an empty stack' : `the stack ${list(stop.stack)}`;
  return `${nameCell(program, stop)}: ${nameCommand(program, stop.position - 1)} halted with ${stack}.`;
}

function nameCell(program: Program, { x, y, t }: Pick<Fault, 'x' | 'y' | 't'>): string {
  return program.frameCount > 1 ? `Cell (${x}, ${y}) at t = ${t}` : `Cell (${x}, ${y})`;
}

function nameCommand(program: Program, index: number): string {
  const { line, column } = locate(program.source, program.offsets[index]);
  return `"${program.code[index]}" at line ${line}, column ${column}`;
}

function list(stack: readonly number[]): string {
  return `[${stack.join(', ')}]`;
}

/** Digits with no `N` extend the value under them, which leaves the stack one short. */
function missingNHint({ code, index }: Scene): string | undefined {
  const bare = [...code.matchAll(/(?<![N\d])\d+/g)].findLast((digits) => digits.index <= index);
  return bare && `A number starts with N: write N${bare[0]} for ${bare[0]}.`;
}

function overflowingSum({ code, index, stack }: Scene): string {
  const symbol = code[index];
  return /\d/.test(symbol) ? `10 * ${stack.at(-1)} + ${symbol}` : `${stack.at(-2)} ${symbol} ${stack.at(-1)}`;
}
