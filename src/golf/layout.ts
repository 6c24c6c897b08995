import { splitFormula } from '../formula/carried';
import type { Program } from '../language/program';
import { LINE_END } from '../language/source-error';
import { align } from './align';

/** A piece of a line's code: one that both texts have, or only the old or the new. */
export interface Part {
  readonly kind: 'kept' | 'removed' | 'added';
  readonly text: string;
}

export interface ChangedLine {
  /** In the old text, from 1. */
  readonly number: number;
  readonly parts: readonly Part[];
}

const NOTE = '; Shortened from the formula above';

/**
 * The original's text with its commands changed to `code`. Lines without a change stay as they are, and every comment
 * stays. A formula that the text carries no longer compiles to this code, so a comment under it says so.
 */
export function layOut(original: Program, code: string, difference: number): { text: string; lines: ChangedLine[] } {
  const { source, offsets } = original;
  const removed = new Set<number>();
  const added = new Map<number, string>();
  for (const { from, to, code: text } of align(original.code, code)) {
    for (const offset of offsets.slice(from, to)) removed.add(offset);
    // A push belongs with what follows it, and anything else with what it follows.
    const leads = from < offsets.length && (to > from || from === 0 || /^[XYTN]/.test(text));
    if (text) added.set(leads ? offsets[from] : (offsets[from - 1] ?? -1) + 1, text);
  }

  const lines: ChangedLine[] = [];
  const pieces = source.split(new RegExp(`(${LINE_END.source})`));
  let text = '';
  for (let index = 0, start = 0; index < pieces.length; index += 2) {
    const [line, ending = ''] = pieces.slice(index, index + 2);
    const width = line.includes(';') ? line.indexOf(';') : line.length;
    const parts = partsOf(line.slice(0, width), start, removed, added);
    start += line.length + ending.length;
    if (parts.every(({ kind }) => kind === 'kept')) text += line + ending;
    else {
      lines.push({ number: index / 2 + 1, parts });
      const changed = rewriteLine(line, width, parts);
      if (changed !== '') text += changed + ending;
    }
  }
  return { text: lines.length > 0 ? noteUnderFormula(text, difference) : text, lines };
}

/** The original's formula, if it carries one, over the bare commands. */
export function bareText({ source, code }: Program): string {
  const carried = splitFormula(source);
  if (!carried) return code;
  const notes = carried.source.split(LINE_END).filter((line) => line.startsWith(NOTE));
  return source.slice(0, source.length - carried.source.length) + [...notes, code].join('\n');
}

function partsOf(code: string, start: number, removed: Set<number>, added: Map<number, string>): Part[] {
  const parts: Part[] = [];
  let waiting = '';
  const append = (kind: Part['kind'], text: string): void => {
    if (parts.at(-1)?.kind === kind) text = parts.pop()?.text + text;
    if (text) parts.push({ kind, text });
  };
  for (let column = 0; column <= code.length; column++) {
    waiting += added.get(start + column) ?? '';
    if (removed.has(start + column)) append('removed', code[column]);
    else {
      append('added', waiting);
      append('kept', code[column] ?? '');
      waiting = '';
    }
  }
  return parts;
}

/** Keeps the indent, and the comment in its column. A line with nothing left on it is empty. */
function rewriteLine(line: string, width: number, parts: readonly Part[]): string {
  const indent = line.slice(0, line.length - line.trimStart().length);
  const kept = parts.flatMap(({ kind, text }) => (kind === 'removed' ? [] : [text]));
  const code = kept
    .join('')
    .trim()
    .replace(/\s{2,}/g, ' ');
  if (width === line.length) return code && indent + code;
  const gap = /\s$/.test(line.slice(0, width)) ? ' ' : '';
  return (indent + code + gap).padEnd(gap ? width : 0) + line.slice(width);
}

function noteUnderFormula(text: string, difference: number): string {
  const source = splitFormula(text)?.source;
  if (source === undefined || (difference === 0 && source.startsWith(NOTE))) return text;
  const levels = `${difference} ${difference === 1 ? 'level' : 'levels'}`;
  const note = `${NOTE}, ${difference === 0 ? 'with the same pixels' : `which moved colours by up to ${levels}`}.`;
  return text.slice(0, text.length - source.length) + note + (LINE_END.exec(text)?.[0] ?? '\n') + source;
}
