export const LINE_END = /\r\n|[\n\r\u0085\u2028\u2029]/;

/** A place in a text. Both count from 1; columns count Unicode characters. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

export function locate(text: string, offset: number): Place {
  const lines = text
    .slice(0, offset)
    .replace(/^\uFEFF/, '')
    .split(LINE_END);
  return { line: lines.length, column: [...lines[lines.length - 1]].length + 1 };
}

/** A change that mends a text: put `insert` in place of the characters from index `from` up to `to`. */
export interface Fix {
  /** A few words for a button. */
  readonly label: string;
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

/** Text that cannot be read as a program. */
export class SourceError extends Error {
  override readonly name = 'SourceError';
  readonly line: number;
  readonly column: number;
  /** The index in the text of the character at fault. */
  readonly offset: number;
  readonly fix?: Fix;

  /** Without `at`, the fault lies with the text as a whole. */
  constructor(problem: string, at?: { text: string; offset: number; fix?: Fix }) {
    const { line, column } = at ? locate(at.text, at.offset) : { line: 1, column: 1 };
    super(at ? `Line ${line}, column ${column}: ${problem}` : problem);
    this.line = line;
    this.column = column;
    this.offset = at?.offset ?? 0;
    this.fix = at?.fix;
  }
}

/** Shows a character safely in a message: by its code point alone if it is invisible or could steer a terminal. */
export function nameCharacter(character: string): string {
  const codePoint = character.codePointAt(0) ?? 0;
  const number = `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
  if (/[\p{C}\p{M}\p{Z}]/u.test(character)) return number;
  return codePoint < 128 ? `"${character}"` : `"${character}" (${number})`;
}
