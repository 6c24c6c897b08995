import { CONDITIONS, isConstant } from '../../src/compiler/ir';

const INTS = (count) => Array(count).fill('int');
const ARGUMENT_TYPES = {
  clamp: INTS(1),
  not: ['bool'],
  both: ['bool', 'bool'],
  either: ['bool', 'bool'],
  select: ['bool', ...INTS(2)],
  shiftTowardZero: INTS(3),
  multiplyAndShift: INTS(3),
};

/** Throws unless every value is defined once, before its uses and in their scope, with the types that they need. */
export function checkShape({ statements, results, idCount }, { inputs = 'xyt', given = [] } = {}) {
  const ids = new Set();
  const fail = (value, fault) => {
    throw new Error(`${value.op} ${value.id} ${fault}`);
  };

  function use(value, type, scope) {
    if (value.type !== type) fail(value, `is used as ${type}`);
    const isInput = [...inputs].includes(value.op);
    if (!isConstant(value) && !isInput && !scope.has(value)) fail(value, 'is used out of its scope');
  }

  function claimId(value) {
    if (ids.has(value.id) || value.id < 0 || value.id >= idCount) fail(value, 'has a bad id');
    ids.add(value.id);
  }

  function checkDefinition(value, scope) {
    const types = ARGUMENT_TYPES[value.op] ?? INTS(2);
    if (value.args.length !== types.length || value.argRanges.length !== types.length) fail(value, 'has a bad arity');
    if ((value.type === 'bool') !== CONDITIONS.includes(value.op)) fail(value, 'has the wrong type');
    for (const [index, argument] of value.args.entries()) use(argument, types[index], scope);
    claimId(value);
    scope.add(value);
  }

  function checkBlock({ kind, control, variables, body }, scope) {
    use(control, kind === 'if' ? 'bool' : 'int', scope);
    // Only a loop's body sees its variables.
    const inner = new Set([...scope, ...(kind === 'loop' ? variables.map(({ value }) => value) : [])]);
    checkAll(body, inner);
    for (const { value, initial, next } of variables) {
      use(initial, 'int', scope);
      use(next, 'int', inner);
      if ([control, initial, next].some((each, index) => value.args[index] !== each))
        fail(value, 'has stale arguments');
      claimId(value);
    }
    for (const { value } of variables) scope.add(value);
  }

  function checkAll(list, scope) {
    for (const statement of list) {
      if (statement.kind === 'define') checkDefinition(statement.value, scope);
      else if (statement.kind === 'exit') use(statement.when, 'bool', scope);
      else checkBlock(statement, scope);
    }
  }

  const scope = new Set(given);
  checkAll(statements, scope);
  for (const value of results) use(value, value.type, scope);
}
