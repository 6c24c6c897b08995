// The search works on tokens: a whole number such as `N128` is itself, and any other command is negative.
import { commandsOf } from '../../language/commands';
import { INT_MAX } from '../../language/limits';

/** A command's token is the complement of its place here, which the machine's `switch` spells out. */
const SYMBOLS = 'XYT+-*/%=<>^&|!CDPSR[]FMW0123456789';
const COMMANDS = commandsOf(SYMBOLS);
const NEEDS = Int8Array.from(COMMANDS, ({ needs }) => needs);
const GROWTHS = Int8Array.from(COMMANDS, ({ needs, gives }) => gives - needs);

export function tokenOf(symbol: string): number {
  return ~SYMBOLS.indexOf(symbol);
}

export const OPEN = tokenOf('[');
export const CLOSE = tokenOf(']');
export const TIME = tokenOf('T');
const ZERO_DIGIT = tokenOf('0');
/** `N` is not among the symbols, which makes its token 0. */
const BY_CHARACTER = Int8Array.from({ length: 128 }, (_, character) => tokenOf(String.fromCharCode(character)));

export function toTokens(code: string): number[] {
  const tokens: number[] = [];
  let last = -1;
  for (let index = 0; index < code.length; index++) {
    const token = BY_CHARACTER[code.charCodeAt(index)];
    const longer = last >= 0 && token <= ZERO_DIGIT ? last * 10 + ZERO_DIGIT - token : 0;
    // A leading zero stays a command of its own, so that tokens keep the code's length and its count of steps.
    const grows = longer > 0 && longer <= INT_MAX;
    last = grows ? longer | 0 : token;
    tokens[grows ? tokens.length - 1 : tokens.length] = last;
  }
  return tokens;
}

export function toCode(tokens: Iterable<number>): string {
  let code = '';
  for (const token of tokens) code += token < 0 ? SYMBOLS[~token] : `N${token || ''}`;
  return code;
}

/** How many commands the token stands for. */
export function lengthOf(token: number): number {
  if (token < 100) return token <= 0 ? 1 : token < 10 ? 2 : 3;
  let length = 4;
  for (let power = 1000; power <= token; power *= 10) length++;
  return length;
}

export function needsOf(token: number): number {
  return token < 0 ? NEEDS[~token] : 0;
}

/** How much deeper the token leaves the stack. */
export function growthOf(token: number): number {
  return token < 0 ? GROWTHS[~token] : 1;
}

/** The places after `from` at which a span that starts there has closed every loop that it opened, and no other. */
export function balancedEnds(tokens: readonly number[], from: number): number[] {
  const ends: number[] = [];
  let open = 0;
  for (let index = from; index < tokens.length; index++) {
    open += tokens[index] === OPEN ? 1 : tokens[index] === CLOSE ? -1 : 0;
    if (open < 0) break;
    if (open === 0) ends.push(index + 1);
  }
  return ends;
}

/** The `[` of the outermost loop around a place, or the place itself if it is in none. */
export function outermostStart(tokens: readonly number[], place: number): number {
  const open: number[] = [];
  for (let index = 0; index < place; index++) {
    if (tokens[index] === OPEN) open.push(index);
    if (tokens[index] === CLOSE) open.pop();
  }
  return open[0] ?? place;
}
