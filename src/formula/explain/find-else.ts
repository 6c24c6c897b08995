import type { Statement } from './statements';

/** An `if` becomes an `else` where no statement is left between it and its opposite. */
export function findElse(statements: readonly Statement[]): Statement[] {
  const found: Statement[] = [];
  for (const statement of statements) {
    const previous = found.at(-1);
    if ('body' in statement) {
      const isElse = previous?.kind === 'if' && previous.at === statement.opposes;
      found.push({ ...statement, kind: isElse ? 'else' : statement.kind, body: findElse(statement.body) });
    } else found.push(statement);
  }
  return found;
}
