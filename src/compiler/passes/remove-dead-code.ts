import { type Block, hasExit, isBlock, type Routine, type Statement, type Value } from '../ir';

/** Keeps the exits, and only those values that an exit or a result needs. */
export function removeDeadCode({ statements, results }: Routine): Routine {
  const live = findLiveValues(statements, results);

  function sweep(list: readonly Statement[]): Statement[] {
    return list.flatMap((statement): Statement[] => {
      if (statement.kind === 'exit') return [statement];
      if (statement.kind === 'define') return live.has(statement.value) ? [statement] : [];
      const variables = statement.variables.filter((variable) => live.has(variable.value));
      const body = sweep(statement.body);
      return variables.length > 0 || body.length > 0 ? [{ ...statement, variables, body }] : [];
    });
  }

  return { statements: sweep(statements), results };
}

function findLiveValues(statements: readonly Statement[], results: readonly Value[]): Set<Value> {
  const live = new Set(results);
  const sources = new Map<Value, Value[]>();

  function visitBlock({ control, variables, body }: Block): void {
    if (hasExit(body)) live.add(control);
    for (const { value, initial, next } of variables) sources.set(value, [control, initial, next]);
    body.forEach(visit);
  }

  function visit(statement: Statement): void {
    if (statement.kind === 'exit') live.add(statement.when);
    else if (isBlock(statement)) visitBlock(statement);
  }

  statements.forEach(visit);
  // A set's iterator also visits what is added meanwhile, so this is the work list.
  for (const value of live) for (const source of sources.get(value) ?? value.args) live.add(source);
  return live;
}
