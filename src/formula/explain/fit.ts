import { type Expression, nodesOf } from './statements';
import { type NameOf, needsBrackets, writeExpression } from './write-expression';

export const WIDTH = 80;
/** The columns that `const a = ` takes, with one to spare. */
const DECLARATION = 'const a2 = '.length;
/** Naming anything shorter could leave the line as long as it was. */
const SHORTEST_PART = 5;

/**
 * The part of an expression to give a line of its own, when its line is `excess` columns longer than `room`. It leaves
 * two lines of like length if it can, and would rather not cut a sum or a product in the middle.
 */
export function choosePart(whole: Expression, excess: number, room: number, nameOf: NameOf): Expression {
  const parts = nodesOf(whole).flatMap((parent) =>
    parent.args.map((part, side) => {
      const { length } = writeExpression(part, nameOf);
      const isBracketed = needsBrackets(parent.op === 'trunc' ? '/' : parent.op, part, side);
      const isCut = !isBracketed && (parent.op === part.op || (parent.op === 'trunc' && part.op === '*'));
      const [own, left] = [length + DECLARATION, room + excess - length + (isBracketed ? -1 : 1)];
      const penalties = (isCut ? 12 : 0) + (left > room ? 100 : 0) + (own > room ? 1000 : 0);
      return { part, length, cost: Math.max(own, left) + penalties + (part.args.length === 0 ? 10000 : 0) };
    }),
  );
  const [best] = parts.filter(({ length }) => length >= SHORTEST_PART).sort((a, b) => a.cost - b.cost);
  return best?.part ?? whole;
}

export function replacePart(whole: Expression, part: Expression, replacement: Expression): Expression {
  if (whole === part) return replacement;
  if (whole.args.length === 0) return whole;
  return { ...whole, args: whole.args.map((argument) => replacePart(argument, part, replacement)) };
}

const WIDE = /[\u1100-\u115f\u2600-\u27bf\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]/g;

/** Never too few: East Asian characters take two, and so do the emoji that take two code units. */
export function columnsOf(text: string): number {
  return text.length + (text.match(WIDE)?.length ?? 0);
}

/** Breaks text into lines of at most `width` columns, between words where it can. */
export function wrap(text: string, width: number): string[] {
  const lines = [''];
  const append = (piece: string, space: string): void => {
    const line = lines[lines.length - 1];
    if (line && columnsOf(line + space + piece) > width) lines.push(piece);
    else lines[lines.length - 1] = line ? line + space + piece : piece;
  };
  for (const word of text.split(' ')) {
    const pieces = columnsOf(word) > width ? [...word] : [word];
    for (const [index, piece] of pieces.entries()) append(piece, index === 0 ? ' ' : '');
  }
  return lines;
}
