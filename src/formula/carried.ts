import { LINE_END } from '../language/source-error';

/** A formula travels inside FXYT text, as comment lines above its code, so whatever stores FXYT keeps it. */
const MARK = ';=';

/** Each line with its own line end, so that joining and splitting lose nothing. */
function linesOf(text: string): string[] {
  const parts = text.split(new RegExp(`(${LINE_END.source})`));
  return parts.flatMap((part, index) => (index % 2 === 0 ? [part + (parts[index + 1] ?? '')] : []));
}

/** FXYT text that runs as `source` and carries `formula`. */
export function joinFormula(formula: string, source: string): string {
  const marked = linesOf(formula).map((line) => (line.search(LINE_END) === 0 || !line ? MARK : `${MARK} `) + line);
  return `${marked.join('')}\n${source}`;
}

/** The formula that FXYT text carries and the text under it, or nothing if it carries none. */
export function splitFormula(text: string): { formula: string; source: string } | undefined {
  const lines = linesOf(text.replace(/^\uFEFF/, ''));
  const firstOther = lines.findIndex((line) => !/^;=(\s|\u0085|$)/.test(line));
  if (firstOther === 0) return undefined;
  const count = firstOther < 0 ? lines.length : firstOther;
  const formula = lines.slice(0, count).map((line) => line.replace(/^;= ?/, ''));
  return { formula: formula.join('').replace(/\r?\n$|\r$/, ''), source: lines.slice(count).join('') };
}
