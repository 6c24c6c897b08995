import { oppositeOf } from './idioms';
import { assignmentsIn, type Compound, type Expression, merged, reads, type Statement } from './statements';

/** FXYT has no `else`, so its authors test twice: `y > 99`, and then `y < 100`. */
export function findElse(statements: readonly Statement[]): Statement[] {
  const found: Statement[] = [];
  for (const statement of statements) {
    const previous = found.at(-1);
    if (!('body' in statement)) {
      found.push(statement);
      continue;
    }
    const isElse = previous?.kind === 'if' && statement.kind === 'if' && isOpposite(previous, statement.value);
    found.push({ ...statement, kind: isElse ? 'else' : statement.kind, body: findElse(statement.body) });
  }
  return found;
}

function isOpposite({ value: first, body }: Compound, second: Expression): boolean {
  const changed = assignmentsIn(body).map(({ target }) => target);
  const same = (a: Expression, b: Expression): boolean =>
    a.op === b.op &&
    a.number === b.number &&
    (a.variable && merged(a.variable)) === (b.variable && merged(b.variable)) &&
    !changed.some((variable) => reads(a, variable)) &&
    a.args.every((argument, index) => same(argument, b.args[index]));
  if (!oppositeOf(first.op) || !oppositeOf(second.op) || !same(first.args[0], second.args[0])) return false;
  const [a, b] = [first.args[1], second.args[1]];
  if (second.op === oppositeOf(first.op)) return same(a, b);
  const gap = (b.number ?? Number.NaN) - (a.number ?? Number.NaN);
  return (first.op === '>' && second.op === '<' && gap === 1) || (first.op === '<' && second.op === '>' && gap === -1);
}
