/** The commands that compute: `!` and `C` take one value, and the others two. */
export type Operator = '+' | '-' | '*' | '/' | '%' | '=' | '<' | '>' | '^' | '&' | '|' | '!' | 'C';

/** The whole program, or the inside of a block. */
export interface Scope {
  readonly parent?: Scope;
  readonly depth: number;
}

export interface Value {
  /** A value's id is greater than those of its arguments. */
  readonly id: number;
  /** `current` is a block's variable as a trip starts, and `result` is that variable after the block. */
  readonly op: Operator | 'constant' | 'X' | 'Y' | 'T' | 'current' | 'result';
  /** For a result: everything that its block takes from outside. */
  readonly args: readonly Value[];
  readonly constant: number;
  /** The outermost scope in which it may be computed. */
  readonly scope: Scope;
  /** Whether computing it could be an error outside the scope in which it was made. */
  readonly mayFail: boolean;
  /** The caller's mark, which comes back with each command. */
  readonly origin: number;
  readonly block?: Block;
}

export interface Variable {
  readonly current: Value;
  readonly initial: Value;
  readonly next: Value;
}

/** `count[ … ]`. A condition is a block of at most one trip. */
export interface Block {
  readonly body: Scope;
  readonly count: Value;
  /** The most that `count` can be. */
  readonly trips: number;
  readonly variables: readonly Variable[];
  readonly results: readonly Value[];
}

export interface Graph {
  /** Red, green and blue. */
  readonly colour: readonly Value[];
  readonly interval?: Value;
}

export function isLeaf({ op }: Value): boolean {
  return op === 'constant' || op === 'X' || op === 'Y' || op === 'T';
}

export function encloses(outer: Scope, inner: Scope): boolean {
  let scope: Scope | undefined = inner;
  while (scope && scope.depth > outer.depth) scope = scope.parent;
  return scope === outer;
}

/** What a value is computed from, the inside of its block included. */
export function operandsOf({ args, block }: Value): readonly Value[] {
  return block ? [block.count, ...block.variables.flatMap(({ initial, next }) => [initial, next])] : args;
}

export function rootsOf({ colour, interval }: Graph): readonly Value[] {
  return interval ? [interval, ...colour] : colour;
}

/** Every value that the roots need, each after its operands, with those that use it. A block uses a value once. */
export function usersIn(roots: readonly Value[]): Map<Value, Value[]> {
  const users = new Map<Value, Value[]>();
  const seen = new Set<Block>();
  const visit = (value: Value): Value[] => {
    const known = users.get(value);
    if (known) return known;
    if (!value.block || !seen.has(value.block)) {
      if (value.block) seen.add(value.block);
      for (const operand of new Set(operandsOf(value))) visit(operand).push(value);
    }
    const own: Value[] = [];
    users.set(value, own);
    return own;
  };
  for (const root of new Set(roots)) visit(root).push(root);
  return users;
}
