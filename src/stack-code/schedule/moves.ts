import { STACK_SLOTS } from '../../language/limits';
import type { Life } from './lifetimes';
import type { Register, Step } from './plan';
import { fetchesOf, REACH, shufflesOf } from './shuffles';

/** Stands for any value that is needed no more. */
export const SPENT = '_';

export type Lives = ReadonlyMap<Register, Life>;

/** Commands that get the stack ready for a step, and the stack that they leave. */
export interface Move {
  readonly code: string;
  readonly stack: string;
}

const LETTERS = 'abc';

/** Spells registers with a letter for each one within reach. Gives nothing if one is out of reach. */
function toLetters(registers: string, window: string): string | undefined {
  let letters = '';
  for (let index = 0; index < registers.length; index++) {
    const place = window.indexOf(registers[index]);
    if (place < 0) return undefined;
    letters += LETTERS[place];
  }
  return letters;
}

function fromLetters(letters: string, window: string): string {
  let registers = '';
  for (let index = 0; index < letters.length; index++) registers += window[letters.charCodeAt(index) - 97];
  return registers;
}

function countOf(register: Register, stack: string, from = 0): number {
  let count = 0;
  for (let slot = stack.indexOf(register, from); slot >= 0 && register; slot = stack.indexOf(register, slot + 1))
    count++;
  return count;
}

/** The stack as it is, with spent values dropped, and with a spare copy of the top for a use that comes late. */
export function preparations(stack: string, lives: Lives): Move[] {
  const moves = [{ code: '', stack }];
  for (const { code, stack: from } of moves) {
    const place = from.lastIndexOf(SPENT);
    const drop = ['P', 'SP', 'RP'][from.length - 1 - place];
    if (place >= 0 && drop) moves.push({ code: code + drop, stack: from.slice(0, place) + from.slice(place + 1) });
  }
  const top = stack.slice(-1);
  if ((lives.get(top)?.uses ?? 0) > countOf(top, stack) && stack.length < STACK_SLOTS) {
    moves.push({ code: 'D', stack: stack + top });
  }
  return moves;
}

/** Ways to take `operands` off the top, keeping those that live on. The stacks that it gives are without them. */
export function fetches(stack: string, operands: string, step: Step, lives: Lives): Move[] {
  const window = stack.slice(-REACH);
  const wanted = toLetters(operands, window);
  if (wanted === undefined) return [];
  const letters = toLetters(window, window) ?? '';
  const base = stack.slice(0, stack.length - window.length);
  // A body returns to the order in which it is entered, so there every order counts.
  const open = step.kind === 'enter' ? 0 : REACH - step.outputs.length;
  const [a, b] = operands;
  const copiesOfB = b && b !== a ? copiesOf(b, 1, stack, lives) : NO_COPIES;
  const moves: Move[] = [];
  for (const ofA of a ? copiesOf(a, a === b ? 2 : 1, stack, lives) : NO_COPIES) {
    for (const ofB of copiesOfB) {
      const copied = wanted.charAt(0).repeat(ofA) + wanted.charAt(1).repeat(ofB);
      for (const { code, after, peak } of fetchesOf(letters, wanted, copied, open)) {
        if (base.length + Math.max(peak, after.length + step.room) > STACK_SLOTS) continue;
        moves.push({ code, stack: base + fromLetters(after.slice(0, after.length - wanted.length), window) });
      }
    }
  }
  return moves;
}

const NO_COPIES = [0];

/** How many copies to make of an operand. One that lives on can do without if it has a twin elsewhere. */
function copiesOf(register: Register, taken: number, stack: string, lives: Lives): number[] {
  const lacking = Math.max(taken - countOf(register, stack, stack.length - REACH), 0);
  if (!lives.has(register)) return [lacking];
  return countOf(register, stack) + lacking > taken ? [lacking, lacking + 1] : [lacking + 1];
}

/** The commands that turn `stack` into `goal`, if there are any. */
export function rearrangement(stack: string, goal: string): string | undefined {
  const window = stack.slice(-REACH);
  const base = stack.slice(0, stack.length - window.length);
  const wanted = goal.startsWith(base) ? toLetters(goal.slice(base.length), window) : undefined;
  const shuffle = wanted === undefined ? undefined : shufflesOf(toLetters(window, window) ?? '').get(wanted);
  return shuffle && base.length + shuffle.peak <= STACK_SLOTS ? shuffle.code : undefined;
}
