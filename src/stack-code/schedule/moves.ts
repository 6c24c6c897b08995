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
  for (const register of registers) {
    const place = window.indexOf(register);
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

function countOf(register: Register, stack: string): number {
  let count = 0;
  for (const other of stack) if (other === register) count++;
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
  const moves: Move[] = [];
  for (const copied of copyChoices(stack, operands, lives)) {
    for (const { code, after, peak } of fetchesOf(letters, wanted, toLetters(copied, window) ?? '', open)) {
      if (base.length + Math.max(peak, after.length + step.room) > STACK_SLOTS) continue;
      moves.push({ code, stack: base + fromLetters(after.slice(0, after.length - wanted.length), window) });
    }
  }
  return moves;
}

/** Which operands to copy. One that lives on needs no copy if it has a twin elsewhere. */
function copyChoices(stack: string, operands: string, lives: Lives): string[] {
  let choices = [''];
  for (const register of new Set(operands)) {
    const taken = countOf(register, operands);
    const lacking = register.repeat(Math.max(taken - countOf(register, stack.slice(-REACH)), 0));
    const hasTwin = countOf(register, stack) + lacking.length > taken;
    const own = !lives.has(register) ? [lacking] : hasTwin ? [lacking, lacking + register] : [lacking + register];
    choices = choices.flatMap((choice) => own.map((copies) => choice + copies));
  }
  return choices;
}

/** The commands that turn `stack` into `goal`, if there are any. */
export function rearrangement(stack: string, goal: string): string | undefined {
  const window = stack.slice(-REACH);
  const base = stack.slice(0, stack.length - window.length);
  const wanted = goal.startsWith(base) ? toLetters(goal.slice(base.length), window) : undefined;
  const shuffle = wanted === undefined ? undefined : shufflesOf(toLetters(window, window) ?? '').get(wanted);
  return shuffle && base.length + shuffle.peak <= STACK_SLOTS ? shuffle.code : undefined;
}
