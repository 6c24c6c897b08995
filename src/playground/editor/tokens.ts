import { INT_MAX } from '../../language/limits';

/** A comment, a whole number, or any other single character. Blanks do not end a number: `N1 2` is 12. */
export const TOKEN = /;.*|[Nn](?:[ \t]*\d)*|\S/g;

export interface Token {
  from: number;
  to: number;
  text: string;
}

/** The token of `line` that holds the character at `offset`. */
export function tokenAt(line: string, offset: number): Token | undefined {
  for (const { 0: text, index: from } of line.matchAll(TOKEN)) {
    if (from > offset) break;
    if (offset < from + text.length) return { from, to: from + text.length, text };
  }
  return undefined;
}

/** Whether what is typed at `cursor` would be part of a comment. */
export function inComment(text: string, cursor: number): boolean {
  const before = text.slice(0, cursor);
  return before.lastIndexOf(';') > before.lastIndexOf('\n');
}

export function isNumber(text: string): boolean {
  return /^n/i.test(text);
}

/** The number that a cursor touches, preferring the one that it has just passed. */
export function numberAt(line: string, cursor: number): Token | undefined {
  return [tokenAt(line, cursor - 1), tokenAt(line, cursor)].find((token) => token && isNumber(token.text));
}

export function numberValue(text: string): number {
  return Number(text.replace(/\D/g, ''));
}

/** The number `amount` higher, kept within what digits can spell. */
export function nudge(text: string, amount: number): string {
  const value = Math.min(Math.max(numberValue(text) + amount, 0), INT_MAX);
  return value === numberValue(text) ? text : `${text[0]}${value}`;
}
