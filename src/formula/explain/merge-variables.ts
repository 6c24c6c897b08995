import { flatten, merged, reads, type Statement, type Variable, variablesIn } from './statements';

/**
 * Makes one variable of two wherever one is copied to the other and they are never both needed, and drops the copy.
 * That turns `const b = a + 1; a = b` into `a = a + 1`.
 */
export function mergeVariables(statements: readonly Statement[]): Statement[] {
  const clashes = new Clashes();
  liveBefore(statements, new Set(), clashes);
  for (const statement of flatten(statements)) {
    if (statement.kind !== 'assign' || statement.value.op !== 'variable' || statement.apart) continue;
    clashes.tryMerging(statement.target, statement.value.variable as Variable);
  }
  return withoutIdleCopies(statements);
}

class Clashes {
  private readonly rivals = new Map<Variable, Variable[]>();
  /** Parameters are never assigned, so they are merged with nothing. */
  readonly fixed = new Set<Variable>();

  add(a: Variable, b: Variable): void {
    this.rivalsOf(a).push(b);
    this.rivalsOf(b).push(a);
  }

  tryMerging(target: Variable, source: Variable): void {
    const [a, b] = [merged(target), merged(source)];
    if (a === b || this.fixed.has(b) || this.rivalsOf(a).some((rival) => merged(rival) === b)) return;
    a.into = b;
    b.role = a.role ?? b.role;
    this.rivals.set(b, [...new Set([...this.rivalsOf(b), ...this.rivalsOf(a)])]);
  }

  private rivalsOf(variable: Variable): Variable[] {
    const rivals = this.rivals.get(variable) ?? [];
    this.rivals.set(variable, rivals);
    return rivals;
  }
}

/** The variables needed before the statements. One that is assigned while another is needed clashes with it. */
function liveBefore(statements: readonly Statement[], after: ReadonlySet<Variable>, clashes?: Clashes): Set<Variable> {
  let live = new Set(after);
  for (const statement of statements.toReversed()) {
    const used = variablesIn(statement.value);
    if (statement.kind === 'helper') {
      for (const parameter of used) clashes?.fixed.add(parameter);
      if (clashes) liveBefore(statement.body, new Set(), clashes);
      continue;
    }
    if (statement.kind === 'assign') {
      live.delete(statement.target);
      const source = statement.value.op === 'variable' ? statement.value.variable : undefined;
      for (const other of live) if (other !== source) clashes?.add(statement.target, other);
    } else if (statement.kind === 'if') {
      live = new Set([...live, ...liveBefore(statement.body, live, clashes)]);
    } else if (statement.kind === 'loop') {
      // `for` reads its count again before each pass.
      live = new Set([...live, ...used, ...liveBefore(statement.body, new Set())]);
      if (clashes) liveBefore(statement.body, live, clashes);
    } else if (statement.kind === 'return') live.clear();
    for (const variable of used) live.add(variable);
  }
  return live;
}

function withoutIdleCopies(statements: readonly Statement[]): Statement[] {
  return statements
    .filter((statement) => statement.kind !== 'assign' || !reads(statement.value, statement.target))
    .map((statement) => ('body' in statement ? { ...statement, body: withoutIdleCopies(statement.body) } : statement));
}
