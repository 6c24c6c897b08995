import { inferRange } from '../../compiler/infer-range';
import type { Operation } from '../../compiler/ir';
import { clip, exactly, INT32, magnitude, type Range } from '../../compiler/range';
import { type Comparison, isNumber, type Operator, type Term, type Terms } from './terms';

const OPPOSITES: Record<Comparison, Comparison> = {
  '==': '!=',
  '!=': '==',
  '<': '>=',
  '>=': '<',
  '>': '<=',
  '<=': '>',
};

function oppositeOf(op: Operator): Comparison | undefined {
  return OPPOSITES[op as Comparison];
}

export function isCondition({ op, args }: Term): boolean {
  return op in OPPOSITES || op === '&&' || op === '||' || op === '!' || (op === 'clamp' && isCondition(args[0]));
}

/**
 * What an arithmetic command makes of its operands, in the words a person would choose: `D*` is a square, and
 * `DDN<*D+-` is `abs`. Constants are not folded, so that numbers stay as their author wrote them.
 */
export function operate(terms: Terms, symbol: string, a: Term, b: Term): Term {
  const range = (op: Operation, ...args: Term[]): Range =>
    inferRange(
      op,
      args.map((term) => term.range),
      args.length === 2 && same(args[0], args[1]),
    );
  const logical = b !== undefined && isCondition(a) && isCondition(b);
  // biome-ignore format: one command per line reads as a table
  switch (symbol) {
    case '+': return add(terms, a, b, range('add', a, b));
    case '-': return subtract(terms, a, b, range('subtract', a, b));
    case '*': return multiply(terms, a, b, range('multiply', a, b));
    case '/': return terms.make('trunc', [a, b], range('divide', a, b));
    case '%': return terms.make(a.range.lo < 0 ? 'mod' : '%', [a, b], range('remainder', a, b));
    case '=': return terms.make('==', [a, b], range('equal', a, b));
    case '<': return terms.make('<', [a, b], range('less', a, b));
    case '>': return terms.make('>', [a, b], range('less', b, a));
    case '^': return terms.make(logical ? '!=' : '^', [a, b], range('xor', a, b));
    case '&': return terms.make(logical ? '&&' : '&', [a, b], range('and', a, b));
    case '|': return terms.make(logical ? '||' : '|', [a, b], range('or', a, b));
    case 'C': return terms.make('clamp', [a], range('clamp', a));
    case '!': return isZero(terms, a);
    default: return appendDigit(terms, a, Number(symbol));
  }
}

export function isZero(terms: Terms, a: Term): Term {
  const range = inferRange('equal', [a.range, exactly(0)], false);
  const opposite = oppositeOf(a.op);
  if (opposite) return terms.make(opposite, a.args, range);
  if (a.op === '!') return a.args[0];
  return isCondition(a) ? terms.make('!', [a], range) : terms.make('==', [a, terms.number(0)], range);
}

/** Whether just one of two counters is positive. FXYT has no `else`, so its authors test `y > 99`, then `y < 100`. */
export function areOpposite(first: Term, second: Term): boolean {
  const negates = ({ op, args }: Term, other: Term): boolean =>
    (op === '!' || (op === '==' && isNumber(args[1], 0))) && same(args[0], other) && other.range.lo >= 0;
  if (negates(first, second) || negates(second, first)) return true;
  if (!oppositeOf(first.op) || !oppositeOf(second.op) || !same(first.args[0], second.args[0])) return false;
  const [a, b] = [first.args[1], second.args[1]];
  if (second.op === oppositeOf(first.op)) return same(a, b);
  const gap = isNumber(a) && isNumber(b) ? b.range.lo - a.range.lo : 0;
  return (first.op === '>' && second.op === '<' && gap === 1) || (first.op === '<' && second.op === '>' && gap === -1);
}

function same(a: Term, b: Term): boolean {
  return a.shape === b.shape;
}

function add(terms: Terms, a: Term, b: Term, range: Range): Term {
  if (same(a, b) && !isNumber(a)) return multiply(terms, a, terms.number(2), range);
  const subtracted = withoutMinus(terms, b);
  if (subtracted) return terms.make('-', [a, subtracted], range);
  // Each pass of a loop that is written out adds the very same number: v + 36, v + 2 * 36.
  const added = a.op === '+' && isNumber(b) ? a.args[1] : undefined;
  const times = added === b ? 1 : added?.op === '*' && added.args[1] === b && isNumber(added.args[0]) && added.args[0];
  if (!times) return terms.make('+', [a, b], range);
  const count = terms.number(times === 1 ? 2 : times.range.lo + 1);
  return terms.make('+', [a.args[0], terms.make('*', [count, b])], range);
}

/** For `-v` or `-v * k`, the same without its sign. */
function withoutMinus(terms: Terms, { op, args }: Term): Term | undefined {
  if (op === 'negate') return args[0];
  return op === '*' && args[0].op === 'negate' ? terms.make('*', [args[0].args[0], args[1]]) : undefined;
}

function subtract(terms: Terms, a: Term, b: Term, range: Range): Term {
  if (isNumber(a, 0) && b.op === '-') return terms.make('-', b.args.toReversed(), range);
  if (isNumber(a, 0))
    return isNumber(b) && b.range.lo > 0 ? terms.number(-b.range.lo) : terms.make('negate', [b], range);
  if (a.op === '?:' && isNumber(a.args[1], 2) && isNumber(a.args[2], 0) && isNumber(b, 1)) {
    return terms.make('?:', [a.args[0], terms.number(1), terms.number(-1)], range);
  }
  const half = b.op === '*' && isNumber(b.args[1], 2) ? b.args[0] : undefined;
  if (half?.args[0] && same(half.args[0], a)) {
    const abs = (): Term => terms.make('abs', [a], clip({ lo: 0, hi: magnitude(a.range) }, INT32));
    if (half.op === 'min') return abs();
    const isPositivePart = half.op === 'max' || (half.op === 'clamp' && a.range.hi <= 255);
    if (isPositivePart && a.range.lo > INT32.lo)
      return terms.make('negate', [abs()], { lo: -magnitude(a.range), hi: 0 });
  }
  return terms.make('-', [a, b], range);
}

function multiply(terms: Terms, a: Term, b: Term, range: Range): Term {
  if (isCondition(a) && isCondition(b)) return terms.make('&&', [a, b], range);
  if (same(a, b) && (a === b || !isNumber(a))) return terms.make('**', [a, terms.number(2)], range);
  for (const [one, other] of [
    [a, b],
    [b, a],
  ]) {
    if (isCondition(one)) return onlyIf(terms, one, other, range);
    if (one.op === '**' && same(one.args[0], other)) {
      return terms.make('**', [other, terms.number(one.args[1].range.lo + 1)], range);
    }
    if (one.op === '&' && other.op === '^' && same(other.args[0], one) && same(other.args[1], one.args[1])) {
      const top = one.args[1].range.lo;
      const isMask = isNumber(one.args[1]) && top > 0 && (top & (top + 1)) === 0;
      if (isMask) return terms.make('arch', one.args, clip({ lo: 0, hi: Math.floor(top ** 2 / 4) }, range));
    }
  }
  return terms.make('*', [a, b], range);
}

/** `value` where `condition` holds, and 0 elsewhere. */
function onlyIf(terms: Terms, condition: Term, value: Term, range: Range): Term {
  const { op, args } = condition;
  if ((op === '>' || op === '<') && same(args[0], value) && isNumber(args[1], 0)) {
    const side = op === '>' ? { lo: 0, hi: INT32.hi } : { lo: INT32.lo, hi: 0 };
    return terms.make(op === '>' ? 'max' : 'min', [value, args[1]], clip(value.range, side));
  }
  return terms.make('?:', [condition, value, terms.number(0)], range);
}

/** For the terms that digits made of something other than a number: `X25` is x * 100 + 25. */
const spellings = new WeakMap<Term, { base: Term; scale: number; rest: number }>();
const MAX_SCALE = 1e9;

function appendDigit(terms: Terms, a: Term, digit: number): Term {
  const range = inferRange('appendDigit', [a.range, exactly(digit)], false);
  if (isNumber(a) && a.range.lo >= 0) return terms.number(range.lo);
  const earlier = spellings.get(a);
  const { base, scale, rest } = earlier && earlier.scale < MAX_SCALE ? earlier : { base: a, scale: 1, rest: 0 };
  const spelling = { base, scale: scale * 10, rest: rest * 10 + digit };
  const scaled = multiply(terms, base, terms.number(spelling.scale), spelling.rest === 0 ? range : INT32);
  const term = spelling.rest === 0 ? scaled : terms.make('+', [scaled, terms.number(spelling.rest)], range);
  spellings.set(term, spelling);
  return term;
}

/** `term` with other terms in place of its variables. */
export function substitute(terms: Terms, term: Term, values: ReadonlyMap<Term, Term>): Term {
  if (term.args.length === 0) return values.get(term) ?? term;
  const args = term.args.map((argument) => substitute(terms, argument, values));
  if (term.op !== '+') return terms.make(term.op, args, term.range);
  return isNumber(args[0], 0) ? args[1] : operate(terms, '+', args[0], args[1]);
}
