import type { AnyNode } from 'acorn';
import { Refusal } from '../error';
import type { Node } from '../graph/node';
import type { Operation } from '../graph/operations';
import { type Meaning, nodeOf, number } from './meaning';
import { spanOf } from './parse';
import type { Reader } from './reader';
import { unsupported } from './refusals';

const ARITHMETIC: Partial<Record<string, Exclude<Operation, 'select'>>> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'remainder',
  '**': 'pow',
  '&': 'and',
  '|': 'or',
  '^': 'xor',
  '<<': 'shiftLeft',
  '>>': 'shiftRight',
};

type Binary = AnyNode & { left: AnyNode; right: AnyNode };

export function applyBinary(reader: Reader, syntax: Binary, operator: string, left: Meaning, right: Meaning): Meaning {
  const [a, b] = [nodeOf(left, syntax.left), nodeOf(right, syntax.right)];
  const nodes = reader.at(syntax);
  const op = ARITHMETIC[operator];
  if (op) return number(nodes.apply(op, a, b));
  if (operator[0] === '<') return condition(nodes.apply(operator === '<' ? 'less' : 'atMost', a, b));
  if (operator === '>' || operator === '>=') return condition(nodes.apply(operator === '>' ? 'less' : 'atMost', b, a));
  if (!/^[=!]==?$/.test(operator)) throw unsupported(syntax);
  const types = [left, right].map((side) => (side.kind === 'number' ? side.type : side.kind));
  const isStrict = operator.length === 3;
  if (isStrict && types.includes('either')) {
    const problem = `One side may be a number or true or false, which ${operator} tells apart. Use ${operator.slice(0, 2)}.`;
    throw new Refusal(problem, spanOf(syntax));
  }
  const equal = isStrict && types[0] !== types[1] ? nodes.constant(0) : nodes.apply('equal', a, b);
  return condition(operator[0] === '!' ? nodes.apply('not', equal) : equal);
}

export function applyUnary(reader: Reader, syntax: AnyNode, operator: string, operand: Node): Meaning {
  const nodes = reader.at(syntax);
  if (operator === '+') return number(operand);
  if (operator === '-') return number(nodes.apply('negate', operand));
  if (operator === '~') return number(nodes.apply('xor', operand, -1));
  if (operator === '!') return condition(nodes.apply('not', operand));
  throw unsupported(syntax);
}

/** `right` is read only for the cells that reach it. */
export function applyLogical(
  reader: Reader,
  syntax: Binary,
  operator: string,
  left: Meaning,
  right: () => Meaning,
): Meaning {
  if (operator === '??') throw unsupported(syntax);
  const truth = reader.at(syntax).truth(nodeOf(left, syntax.left));
  const isBoolean = left.kind === 'number' && left.type === 'boolean';
  const kept = (): Meaning => (isBoolean ? condition(reader.nodes.constant(Number(operator === '||'))) : left);
  return operator === '&&' ? reader.branch(syntax, truth, right, kept) : reader.branch(syntax, truth, kept, right);
}

function condition(node: Node): Meaning {
  return number(node, 'boolean');
}
