import { Interpreter } from '../language/interpreter';
import { shortestShuffle } from './shuffles';

type Rule = readonly [pattern: RegExp, replace: string | ((match: string, ...groups: string[]) => string)];

/** One whole push: an input or a number. */
const PUSH = String.raw`(?:[XYT]|N\d*(?!\d))`;

// A digit acts on whatever is on top, so no rule needs to know what follows it.
const RULES: readonly Rule[] = [
  [/N0+/g, 'N'],
  [/N[-+|^]|N1[*/]|D[&|]/g, ''],
  [/N=/g, '!'],
  [/N2\*/g, 'D+'],
  [/N1(0+)\*/g, '$1'],
  [/N2(0+)\*/g, 'D+$1'],
  [/0N(\d)\+/g, '$1'],
  [/00N(\d\d)\+/g, '$1'],
  [/N(\d+)0\*N(\d)\+/g, 'N$1*$2'],
  [/N(\d+)00\*N(\d\d)\+/g, 'N$1*$2'],
  [/S([+*=^&|])/g, '$1'],
  [/S</g, '>'],
  [/S>/g, '<'],
  [/[-^]!/g, '='],
  [/([=<>!])(?:!!|C)/g, '$1'],
  [/(?<=[=<>!])N255\*/g, '000C'],
  [/CC/g, 'C'],
  [/[!C\d]P/g, 'P'],
  [/[XYTN]P/g, ''],
  [/[DPSR]{2,}/g, shortestShuffle],
  [new RegExp(`(${PUSH})(${PUSH})S`, 'g'), '$2$1'],
  [/N(\d+)N\1/g, 'N$1D'],
  [new RegExp(`(${PUSH}(?:${PUSH}[-+*/%=<>^&|]|D[+*]|[!C])+)\\1`, 'g'), '$1D'],
  [/N(\d{3,})&DN\1([-^])/g, 'N$1DR&DR$2'],
  [/N\d*(?:N\d*[-+*/%=<>^&|]|D[+*]|[!C])/g, foldConstant],
  [/N(\d+)([+*/-])N(\d+)\2/g, mergeConstants],
];

/**
 * Shortens commands by rewrites that hold in any context, so `code` may be a whole program or any part of one. Each
 * cell that did not stop keeps its colour and interval, and takes no more steps or slots. A last `T` is kept.
 */
export function tighten(code: string): string {
  for (let before = ''; before !== code; ) {
    before = code;
    for (const [pattern, replace] of RULES) {
      const rewritten = typeof replace === 'string' ? code.replace(pattern, replace) : code.replace(pattern, replace);
      if (rewritten.includes('T') === code.includes('T')) code = rewritten;
    }
  }
  return code;
}

function foldConstant(code: string): string {
  const interpreter = new Interpreter(`${code}W`);
  const value = interpreter.run(0, 0, 0) === 'halt' ? interpreter.stack[0] : -1;
  return value < 0 ? code : shorter(`N${value || ''}`, code);
}

/** Both constants push the same way, so the merged step overflows only if one of the two did. */
function mergeConstants(code: string, first: string, op: string, second: string): string {
  const merged = op === '+' || op === '-' ? Number(first) + Number(second) : Number(first) * Number(second);
  return merged > 0 && merged === (merged | 0) ? shorter(`N${merged}${op}`, code) : code;
}

function shorter(rewritten: string, code: string): string {
  return rewritten.length < code.length ? rewritten : code;
}
