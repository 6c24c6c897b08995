import { LINE_END, locate } from '../language/source-error';

/** The most characters shown on each side of the caret. */
const CONTEXT = 34;

const TWO_COLUMNS = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uFF01-\uFF60]/u;

/** Users' text must not steer the terminal, nor reorder the line around it. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, '\uFFFD');
}

/** The line that holds `offset`, and a caret under that character. */
export function excerpt(text: string, offset: number): string[] {
  const { line, column } = locate(text, offset);
  const characters = [...text.replace(/^\uFEFF/, '').split(LINE_END)[line - 1]];
  const start = Math.max(column - 1 - CONTEXT, 0);
  const end = column + CONTEXT;
  const show = (from: number, to: number): string =>
    printable(
      characters
        .slice(from, to)
        .join('')
        .replace(/[\s\p{Cf}]/gu, ' '),
    );
  const before = (start > 0 ? '…' : '') + show(start, column - 1);
  const after = show(column - 1, end) + (end < characters.length ? '…' : '');
  const width = [...before].reduce((sum, character) => sum + columnsOf(character), 0);
  return [`  ${line} | ${before}${after}`.trimEnd(), `  ${' '.repeat(String(line).length)} | ${' '.repeat(width)}^`];
}

function columnsOf(character: string): number {
  if (/\p{M}/u.test(character)) return 0;
  return TWO_COLUMNS.test(character) ? 2 : 1;
}
