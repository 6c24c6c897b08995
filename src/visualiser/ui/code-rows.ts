import { LINE_END } from '../../language/source-error';

export interface CodeRow {
  readonly code: string;
  readonly comment: string;
}

const MAX_COLUMNS = 64;
const MAX_ROWS = 56;

/** A text cut into rows that fit a screen. One that is too long loses its comments, and then its spacing. */
export function codeRows(source: string): CodeRow[] {
  const lines = source.trimEnd().replaceAll('\t', '  ').split(LINE_END);
  const bare = lines.map((line) => line.split(';', 1)[0].trimEnd()).filter(Boolean);
  for (const version of [lines, bare]) {
    const rows = version.flatMap(wrap);
    if (rows.length <= MAX_ROWS) return rows;
  }
  return wrap(bare.join('').replace(/\s/g, '')).slice(0, MAX_ROWS);
}

function wrap(line: string): CodeRow[] {
  const characters = [...line.trimEnd()];
  const commentStart = characters.includes(';') ? characters.indexOf(';') : characters.length;
  return Array.from({ length: Math.max(1, Math.ceil(characters.length / MAX_COLUMNS)) }, (_, row) => {
    const [start, end] = [row * MAX_COLUMNS, (row + 1) * MAX_COLUMNS];
    const split = Math.min(Math.max(commentStart, start), end);
    return { code: characters.slice(start, split).join(''), comment: characters.slice(split, end).join('') };
  });
}
