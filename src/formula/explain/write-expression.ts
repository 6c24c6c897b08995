import { type Expression, reads, type Variable } from './statements';
import type { Operator } from './terms';

export type NameOf = (variable: Variable) => string;

const ATOM = 9;
/** How tightly each binds. The bit operators share a rank, since no reader remembers theirs. */
// biome-ignore format: one rank per line reads as a table
const RANKS: Partial<Record<Operator, number>> = {
  '?:': 0,
  '||': 1, '&&': 1,
  '|': 2, '^': 2, '&': 2,
  '==': 3, '!=': 3, '<': 3, '<=': 3, '>': 3, '>=': 3,
  '+': 4, '-': 4,
  '*': 5, '/': 5, '%': 5,
  negate: 6, '!': 6,
  '**': 7,
};

export function writeExpression(expression: Expression, nameOf: NameOf): string {
  const { op, args, number, variable } = expression;
  const write = (inner: Expression): string => writeExpression(inner, nameOf);
  const operand = (side: number, parent = op): string =>
    needsBrackets(parent, args[side], side) ? `(${write(args[side])})` : write(args[side]);
  const list = (): string => args.map(write).join(', ');
  // biome-ignore format: one form per line reads as a table
  switch (op) {
    case 'number': return String(number);
    case 'x': case 'y': case 't': return op;
    case 'variable': return nameOf(variable as Variable);
    case 'call': return `${nameOf(variable as Variable)}(${list()})`;
    case 'list': return `[${list()}]`;
    case 'negate': return `-${operand(0)}`;
    case '!': return `!${operand(0)}`;
    case 'trunc': return `trunc(${operand(0, '/')} / ${operand(1, '/')})`;
    case '?:': return `${operand(0)} ? ${operand(1)} : ${operand(2)}`;
    default: return op in RANKS ? `${operand(0)} ${op} ${operand(1)}` : `${op}(${list()})`;
  }
}

function rankOf({ op, number = 0 }: Expression): number {
  return RANKS[number < 0 ? 'negate' : op] ?? ATOM;
}

/** Only the order taught at school goes without brackets, and that of comparisons under `&&`, `||` and `?`. */
export function needsBrackets(parent: Operator, child: Expression, side: number): boolean {
  const [outer, inner] = [RANKS[parent], rankOf(child)];
  if (outer === undefined || inner === ATOM) return false;
  if (parent === '**' || parent === 'negate' || parent === '!') return true;
  if (inner !== outer)
    return inner < outer || (outer === RANKS['&'] && inner < (RANKS.negate as number)) || inner === RANKS['&'];
  if (inner === RANKS['+']) return side === 1 && parent === '-';
  if (inner === RANKS['*']) return side === 1 || child.op === '%' || parent === '%';
  return child.op !== parent || inner === RANKS['?:'] || inner === RANKS['=='];
}

/** An assignment to a variable that has been declared, as `v += 2` or `v++` where it can be. */
export function writeUpdate(target: Variable, value: Expression, nameOf: NameOf): string {
  const name = nameOf(target);
  const { op, args } = value;
  const side = args.findIndex((argument) => reads(argument, target));
  const shortens = side === 0 ? ['+', '-', '*', '%', '^', '&', '|'] : side === 1 ? ['+', '*', '^', '&', '|'] : [];
  if (!shortens.includes(op)) return `${name} = ${writeExpression(value, nameOf)}`;
  const other = args[1 - side];
  if (other.number === 1 && (op === '+' || op === '-')) return name + op + op;
  return `${name} ${op}= ${writeExpression(other, nameOf)}`;
}
