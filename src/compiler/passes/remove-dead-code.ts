import { hasExit, isBlock, isConstant, type Routine, type Statement, type Value } from '../ir';

/** Keeps the exits, and only those values that an exit or a result needs. */
export function removeDeadCode(routine: Routine): Routine {
  const live = findLiveValues(routine);

  function sweep(statements: readonly Statement[]): Statement[] {
    const kept: Statement[] = [];
    for (const statement of statements) {
      if (isBlock(statement)) {
        const variables = statement.variables.filter((variable) => live[variable.value.id]);
        const body = sweep(statement.body);
        if (variables.length > 0 || body.length > 0) kept.push({ ...statement, variables, body });
      } else if (statement.kind === 'exit' || live[statement.value.id]) {
        kept.push(statement);
      }
    }
    return kept;
  }

  return { ...routine, statements: sweep(routine.statements) };
}

/** A flag for each value, by id. */
function findLiveValues({ statements, results, idCount }: Routine): Uint8Array {
  const needed: Value[] = [...results];

  function addRoots(statement: Statement): void {
    if (statement.kind === 'exit') {
      needed.push(statement.when);
    } else if (isBlock(statement) && hasExit(statement.body)) {
      needed.push(statement.control);
      statement.body.forEach(addRoots);
    }
  }

  statements.forEach(addRoots);
  const live = new Uint8Array(idCount);
  for (let value = needed.pop(); value; value = needed.pop()) {
    live[value.id] = 1;
    for (const argument of value.args) if (!isConstant(argument) && !live[argument.id]) needed.push(argument);
  }
  return live;
}
