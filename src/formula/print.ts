import { tighten } from '../stack-code/peephole';
import type { Draft } from './draft';
import type { Span } from './error';
import type { Place } from './graph/node';
import type { CompiledFormula } from './result';

/** The widest line that the playground's editor shows whole. */
const LINE_WIDTH = 56;
const CODE_WIDTH = 28;
/** A line this short takes in what follows, unless it ends a named value. */
const SHORT_LINE = 14;

/** What a line is never broken in: a short block, or a command with its shuffle, its digits and its operator. */
const TOKEN =
  /(?:N\d*)?\[[^[\]]{0,16}\]|(?:N\d*)?\[|[DSRP]*(?:[NXYT]\d*(?![\d[])[-+*/%=<>^&|]?|[-+*/%=<>^&|!C])\d*|.\d*/g;

interface Line {
  code: string;
  places: Place[];
  readonly depth: number;
}

/** Lays commands out in lines, each with the part of the formula that it finishes as its comment. */
export function print(
  text: string,
  { code, origins, places }: Draft,
): Pick<CompiledFormula, 'source' | 'code' | 'spans'> {
  const lines = breakLines(
    code,
    origins.map((origin) => places[origin]),
  ).map(tightenLine);
  const texts = lines.map((line) => '  '.repeat(line.depth) + line.code);
  const column = Math.max(0, ...texts.map(({ length }) => length));
  const comments = lines.map((line) => describe(text, line, Math.max(LINE_WIDTH - column - 3, 12), lines.length === 1));
  const source = texts.map((line, at) =>
    comments[at] === comments[at - 1] ? line : `${line.padEnd(column)} ; ${comments[at]}`,
  );
  return {
    source: `${source.join('\n') || '; black'}\n`,
    code: lines.map((line) => line.code).join(''),
    spans: lines.flatMap((line) => line.places.map(({ from, to }): Span => ({ from, to }))),
  };
}

function breakLines(code: string, places: readonly Place[]): Line[] {
  const lines: Line[] = [];
  let depth = 0;
  for (const { 0: token, index } of code.matchAll(TOKEN)) {
    const line = lines.at(-1);
    if (token[0] === ']') depth--;
    const [before, place] = [places[index - 1], places[index]];
    const width = (line?.code.length ?? 0) + 2 * depth;
    const endsValue =
      before !== place && !/^[CF]/.test(token) && (width >= SHORT_LINE + 6 || (before?.name && width > 5));
    const isApart = line?.depth !== depth || line.code.endsWith('[') || line.code === ']' || line.code.endsWith('F');
    const own = places.slice(index, index + token.length);
    if (!line || isApart || endsValue || width + token.length > CODE_WIDTH) {
      lines.push({ code: token, places: own, depth });
    } else {
      line.code += token;
      line.places.push(...own);
    }
    if (token.endsWith('[')) depth++;
  }
  return lines;
}

/** The commands that a rewrite leaves at either end keep their places. */
function tightenLine(line: Line): Line {
  const code = tighten(line.code);
  const changed = [...code].findIndex((command, at) => command !== line.code[at]);
  const lost = line.code.length - code.length;
  return {
    ...line,
    code,
    places: Array.from(code, (_, at) => line.places[changed < 0 || at < changed ? at : at + lost]),
  };
}

function describe(text: string, { code, places }: Line, width: number, isBlue: boolean): string {
  if (code.endsWith('F')) return 'the interval';
  const { from, to, name } = places.findLast((_, at) => !'DSRP'.includes(code[at])) ?? places[0] ?? { from: 0, to: 0 };
  const excerpt = text
    .slice(from, to)
    .replace(/\/\/.*|\/\*[\s\S]*?\*\//g, '')
    .replace(/[\s\p{C}]+/gu, ' ')
    .trim();
  const isSaid =
    !name ||
    (name === 'blue' && isBlue) ||
    /^(if|for)\b/.test(excerpt) ||
    new RegExp(`^${name.replace(/\W/g, '.')}\\s*\\W\\W?=|\\+\\+|--`).test(excerpt);
  const characters = [...(isSaid ? excerpt : `${name} = ${excerpt}`)];
  return characters.length > width
    ? `${characters
        .slice(0, width - 1)
        .join('')
        .trimEnd()}…`
    : characters.join('');
}
