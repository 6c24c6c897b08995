import type { Program } from '../../language/program';
import { LINE_END } from '../../language/source-error';
import { splitFormula } from '../carried';

export interface Comment {
  readonly text: string;
  /** The first command that it speaks of: the first on its line, or else the next. */
  readonly at: number;
  /** Whether it stands after commands, rather than on a line of its own. */
  readonly trails: boolean;
}

/** The author's comments, in order. A formula that the text carries is not one of them. */
export function readComments({ source, offsets }: Program): Comment[] {
  const comments: Comment[] = [];
  let lineStart = source.length - (splitFormula(source)?.source ?? source).length;
  let at = 0;
  source
    .slice(lineStart)
    .split(new RegExp(`(${LINE_END.source})`))
    .forEach((line) => {
      while (offsets[at] < lineStart) at++;
      const mark = line.indexOf(';');
      const text = line.slice(mark).replace(/^;+/, '').replace(/\s+/g, ' ').trim();
      if (mark >= 0 && text) comments.push({ text, at, trails: offsets[at] < lineStart + mark });
      lineStart += line.length;
    });
  return comments;
}

/**
 * Numbers the stretches of code between comments and brackets. A value that is made in one and used in another gets a
 * name, so each comment keeps a statement to stand by, and the statements keep the program's order.
 */
export function findSections(code: string, comments: readonly Comment[]): number[] {
  const commented = new Set(comments.map(({ at }) => at));
  let section = 0;
  return Array.from({ length: code.length + 1 }, (_, index) => {
    if (commented.has(index) || code[index - 1] === '[' || code[index - 1] === ']') section++;
    return section;
  });
}
