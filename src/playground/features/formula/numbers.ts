import type { NumberSyntax } from '../../editor/numbers';
import type { Token } from '../../editor/tokens';

/** A comment and a name are matched only so that the digits in them are passed over. */
const TOKEN = /\/\/.*|[A-Za-z_$][\w$]*|0[box]\w+|(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/gi;

/** JavaScript's decimal numbers, which move by their last digit: 0.25 by hundredths, and 128 by ones. */
export const FORMULA_NUMBERS: NumberSyntax = {
  numberAt(line: string, cursor: number): Token | undefined {
    for (const { 1: text, index: from } of line.matchAll(TOKEN)) {
      if (text && from <= cursor && cursor <= from + text.length) return { from, to: from + text.length, text };
    }
    return undefined;
  },

  /** A sign is an operator, and no part of the number. So it stops at 0. */
  nudge(text: string, amount: number): string {
    const places = Math.min(text.split('.')[1]?.length ?? 0, 12);
    return amount === 0 ? text : Math.max(Number(text) + amount / 10 ** places, 0).toFixed(places);
  },
};
