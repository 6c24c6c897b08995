import { isConstant, type Operation, type Value } from './ir';
import { BYTE, contains, exactly, INT32, type Range } from './range';

/** What algebra needs of a builder. */
export interface ValueFactory {
  rangeOf(value: Value): Range;
  constant(number: number): Value;
  operation(op: Operation, ...operands: Value[]): Value;
}

const COMMUTATIVE = new Set<Operation>(['add', 'multiply', 'and', 'or', 'xor', 'equal', 'notEqual', 'both', 'either']);
const DISTRIBUTES = new Set<Operation>(['add', 'subtract', 'multiply', 'equal', 'notEqual', 'less', 'atMost']);

/** The constant that leaves the other argument as it is. */
const IDENTITY: Partial<Record<Operation, number>> = {
  add: 0,
  subtract: 0,
  multiply: 1,
  divide: 1,
  and: -1,
  or: 0,
  xor: 0,
  both: 1,
  either: 0,
};

/** A simpler value that equals the operation, if algebra knows one. */
export function simplify(builder: ValueFactory, op: Operation, args: readonly Value[]): Value | undefined {
  const [a, b, c] = args;
  if (op === 'select') return simplifySelect(builder, a, b, c);
  if (op === 'not') return negate(builder, a);
  if (op === 'clamp') return contains(BYTE, builder.rangeOf(a)) ? a : undefined;

  if (COMMUTATIVE.has(op) && isConstant(a) && !isConstant(b)) return builder.operation(op, b, a);
  if (is(b, IDENTITY[op])) return a;
  if (op === 'remainder' && builder.rangeOf(a).lo >= 0 && builder.rangeOf(a).hi < builder.rangeOf(b).lo) return a;
  if (op === 'add' && isConstant(b) && a.op === 'add' && isConstant(a.args[1])) {
    const total = a.args[1].number + b.number;
    if (contains(INT32, exactly(total))) return builder.operation('add', a.args[0], builder.constant(total));
  }
  if ((op === 'and' || op === 'or') && isFlag(a) && isFlag(b)) {
    return flag(builder, builder.operation(op === 'and' ? 'both' : 'either', a.args[0], b.args[0]));
  }
  return DISTRIBUTES.has(op) ? distribute(builder, op, a, b) : undefined;
}

/** 1 if the condition holds, else 0. */
export function flag(builder: ValueFactory, condition: Value): Value {
  return builder.operation('select', condition, builder.constant(1), builder.constant(0));
}

function is(value: Value, number: number | undefined): boolean {
  return isConstant(value) && value.number === number;
}

function choosesConstants(value: Value): boolean {
  return value.op === 'select' && isConstant(value.args[1]) && isConstant(value.args[2]);
}

function isFlag(value: Value): boolean {
  return value.op === 'select' && is(value.args[1], 1) && is(value.args[2], 0);
}

/** `(p ? 1 : 0) * 255` becomes `p ? 255 : 0`, and `(p ? 1 : 0) > 0` becomes `p`. */
function distribute(builder: ValueFactory, op: Operation, a: Value, b: Value): Value | undefined {
  const choice = isConstant(a) ? b : a;
  if (!choosesConstants(choice) || !(isConstant(a) || isConstant(b))) return undefined;
  const [condition, ...arms] = choice.args;
  const results = arms.map((arm) => (choice === a ? builder.operation(op, arm, b) : builder.operation(op, a, arm)));
  return builder.operation('select', condition, ...results);
}

function simplifySelect(builder: ValueFactory, condition: Value, yes: Value, no: Value): Value | undefined {
  if (isConstant(condition)) return condition.number ? yes : no;
  if (yes === no) return yes;
  // Only `distribute` selects between conditions, and those are the two constants.
  if (yes.type === 'bool') return is(yes, 1) ? condition : builder.operation('not', condition);
  return undefined;
}

function negate(builder: ValueFactory, { op, args: [a, b] }: Value): Value | undefined {
  switch (op) {
    case 'not':
      return a;
    case 'equal':
      return builder.operation('notEqual', a, b);
    case 'notEqual':
      return builder.operation('equal', a, b);
    case 'less':
      return builder.operation('atMost', b, a);
    case 'atMost':
      return builder.operation('less', b, a);
    default:
      return undefined;
  }
}
