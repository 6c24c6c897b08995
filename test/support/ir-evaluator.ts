import { isConstant } from '../../src/compiler/ir';
import { remainder } from '../../src/language/interpreter';

const overflows = (result) => result !== (result | 0);

/** What each operation means, in doubles, so that a result which does not fit int32 shows. */
export const MEANINGS = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => Math.trunc(a / b),
  remainder: (a, b) => (b === 0 ? Number.NaN : remainder(a, b)),
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  clamp: (a) => Math.min(Math.max(a, 0), 255),
  appendDigit: (a, b) => 10 * a + b,
  select: (a, b, c) => (a ? b : c),
  equal: (a, b) => a === b,
  notEqual: (a, b) => a !== b,
  less: (a, b) => a < b,
  atMost: (a, b) => a <= b,
  not: (a) => !a,
  both: (a, b) => a && b,
  either: (a, b) => a || b,
  addOverflows: (a, b) => overflows(a + b),
  subtractOverflows: (a, b) => overflows(a - b),
  multiplyOverflows: (a, b) => overflows(a * b),
  shiftRight: (a, b) => a >> b,
  shiftTowardZero: (a, b, c) => (a + (a < 0 ? b : 0)) >> c,
  multiplyAndShift: (a, b, c) => (overflows(a * b) ? Number.NaN : (a * b) >> c),
  divideNatural: (a, b) => (a < 0 || b < 0 ? Number.NaN : Math.trunc(a / b)),
  remainderNatural: (a, b) => (a < 0 || b < 0 ? Number.NaN : a % b),
};

/**
 * Runs a routine for one cell, and gives its results or the kind of its exit. It throws when a claim of the analysis
 * proves false: a value outside its range, an operation that is not defined, or a loop with too many trips.
 */
export function evaluate(routine, cell) {
  const numbers = new Float64Array(routine.idCount);
  const read = (value) => (isConstant(value) ? value.number : (cell[value.op] ?? numbers[value.id]));

  function define({ id, op, args, argRanges }) {
    const operands = args.map(read);
    for (const [index, { lo, hi }] of argRanges.entries()) {
      const operand = operands[index];
      if (operand < lo || operand > hi) throw new Error(`${op} ${id} is given ${operand}, outside ${lo} … ${hi}`);
    }
    numbers[id] = Number(MEANINGS[op](...operands));
    if (overflows(numbers[id])) throw new Error(`${op} ${id} is not defined for ${operands.join(', ')}`);
  }

  function assign(variables, source) {
    const values = variables.map((variable) => read(variable[source]));
    for (const [index, { value }] of variables.entries()) numbers[value.id] = values[index];
  }

  function runBlock({ control, variables, body, mostTrips = 1 }) {
    assign(variables, 'initial');
    for (let trip = 0; trip < read(control); trip++) {
      if (trip === mostTrips) throw new Error(`a loop of ${read(control)} trips goes past its bound of ${mostTrips}`);
      const ending = run(body);
      if (ending) return ending;
      assign(variables, 'next');
    }
  }

  function run(statements) {
    for (const statement of statements) {
      let ending = null;
      if (statement.kind === 'define') define(statement.value);
      else if (statement.kind === 'exit') ending = read(statement.when) && statement.ending;
      else ending = runBlock(statement);
      if (ending) return ending;
    }
  }

  return run(routine.statements) ?? routine.results.map(read);
}
