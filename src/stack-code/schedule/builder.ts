import { type Block, encloses, type Operator, type Scope, type Value, type Variable } from './graph';

const COMMUTATIVE = '+*=^&|';

/** Makes the values of a graph, sharing those that are the same. It does no algebra. */
export class GraphBuilder {
  /** Given to each new value. */
  origin = 0;
  scope: Scope;

  private readonly shared = new Map<string, Value[]>();
  private count = 0;

  constructor(readonly root: Scope = { depth: 0 }) {
    this.scope = root;
  }

  constant(constant: number): Value {
    return this.share(`${constant | 0}`, () => this.make('constant', [], { constant: constant | 0 }));
  }

  input(name: 'X' | 'Y' | 'T'): Value {
    return this.share(name, () => this.make(name, []));
  }

  /** What cannot fail may be computed outside the blocks that are open. */
  apply(op: Operator, args: readonly Value[], mayFail = '+-*/%'.includes(op)): Value {
    const ids = args.map(({ id }) => id);
    if (COMMUTATIVE.includes(op)) ids.sort();
    return this.share(`${op} ${ids}`, () => this.make(op, args, { mayFail }));
  }

  /** Repeats `body` `count` times, which is at most `trips`, and gives the last values of its variables. */
  loop(count: Value, trips: number, initials: readonly Value[], body: (currents: Value[]) => Value[]): Value[] {
    const scope = this.openScope();
    const currents = initials.map(() => this.current(scope));
    const nexts = this.within(scope, () => body(currents));
    const variables = currents.map((current, index) => ({ current, initial: initials[index], next: nexts[index] }));
    return this.block({ body: scope, count, trips, variables });
  }

  openScope(): Scope {
    return { parent: this.scope, depth: this.scope.depth + 1 };
  }

  within<Result>(scope: Scope, build: () => Result): Result {
    const outer = { scope: this.scope, origin: this.origin };
    this.scope = scope;
    try {
      return build();
    } finally {
      Object.assign(this, outer);
    }
  }

  current(scope: Scope): Value {
    return this.make('current', [], { scope });
  }

  /** Closes a scope whose values have been made already. */
  block(parts: Omit<Block, 'results'>): Value[] {
    const { inputs, mayFail } = survey(parts.body, parts.variables);
    const args = [...new Set([parts.count, ...parts.variables.map(({ initial }) => initial), ...inputs])];
    const results: Value[] = [];
    const block = { ...parts, results };
    for (const _ of parts.variables) results.push(this.make('result', args, { block, mayFail }));
    return results;
  }

  private share(key: string, make: () => Value): Value {
    const candidates = this.shared.get(key) ?? [];
    const found = candidates.find(({ scope }) => encloses(scope, this.scope));
    if (found) return found;
    const value = make();
    this.shared.set(key, [...candidates, value]);
    return value;
  }

  private make(op: Value['op'], args: readonly Value[], rest: Partial<Value> = {}): Value {
    const innermost = args.reduce((deepest, { scope }) => (scope.depth > deepest.depth ? scope : deepest), this.root);
    const { constant = 0, mayFail = false, block, scope = mayFail ? this.scope : innermost } = rest;
    return { id: this.count++, op, args, constant, scope, mayFail, origin: this.origin, block };
  }
}

/** What a body takes from outside, and whether anything in it may fail. */
function survey(body: Scope, variables: readonly Variable[]): { inputs: Value[]; mayFail: boolean } {
  const reached = new Set(variables.map(({ next }) => next));
  const inputs: Value[] = [];
  let mayFail = false;
  for (const value of reached) {
    if (value.scope !== body) {
      inputs.push(value);
    } else {
      mayFail ||= value.mayFail;
      for (const argument of value.args) reached.add(argument);
    }
  }
  return { inputs, mayFail };
}
