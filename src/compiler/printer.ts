import { INT_MIN } from '../language/limits';
import {
  type Block,
  type ExitKind,
  forEachUse,
  isConstant,
  numberOf,
  type Operation,
  type ReducedOperation,
  type Routine,
  type Statement,
  type Value,
} from './ir';

export type Templates = Record<Operation | ReducedOperation, (a: string, b: string, c: string) => string>;

/** What differs between GLSL and JavaScript. */
export interface Dialect {
  readonly templates: Templates;
  /** The keyword that declares a value, or a variable that will be assigned again. */
  declare(kind: Value['type'] | 'variable'): string;
  /** The statement that ends a cell early. */
  exit(ending: ExitKind): string;
}

/** The operations that both languages spell alike. */
export const SHARED_TEMPLATES = {
  and: (a, b) => `${a} & ${b}`,
  or: (a, b) => `${a} | ${b}`,
  xor: (a, b) => `${a} ^ ${b}`,
  select: (a, b, c) => `${a} ? ${b} : ${c}`,
  less: (a, b) => (isLiteral(a) ? `${b} > ${a}` : `${a} < ${b}`),
  atMost: (a, b) => (isLiteral(a) ? `${b} >= ${a}` : `${a} <= ${b}`),
  not: (a) => `!${a}`,
  both: (a, b) => `${a} && ${b}`,
  either: (a, b) => `${a} || ${b}`,
  shiftRight: (a, b) => `${a} >> ${b}`,
  shiftTowardZero: (a, b, c) => `(${a} + (${a} < 0 ? ${b} : 0)) >> ${c}`,
} satisfies Partial<Templates>;

function isLiteral(text: string): boolean {
  return /^-?\d/.test(text);
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => (line ? `  ${line}` : line));
}

/** Prints a routine with one operation per statement, except that a condition used once is written where it is used. */
export class Printer {
  private readonly names = new Map<Value, string>();
  private readonly uses = new Map<Value, number>();
  private readonly inlined = new Set<Value>();
  private nameCount = 0;

  constructor(
    private readonly routine: Routine,
    private readonly dialect: Dialect,
  ) {
    const count = (value: Value): void => void this.uses.set(value, (this.uses.get(value) ?? 0) + 1);
    for (const statement of routine.statements) forEachUse(statement, count);
    routine.results.forEach(count);
  }

  /** Declares a value that comes from outside the routine. */
  receive(value: Value, source: string): string {
    return `${this.dialect.declare(value.type)} ${this.name(value)} = ${source};`;
  }

  /** The statements, and an expression for each result. */
  print(): { lines: string[]; results: string[] } {
    const lines = this.statements(this.routine.statements);
    return { lines, results: this.routine.results.map((value) => this.use(value)) };
  }

  private statements(statements: readonly Statement[]): string[] {
    const lines: string[] = [];
    for (const statement of statements) {
      if (statement.kind === 'exit') {
        const exit = this.dialect.exit(statement.ending);
        lines.push(isConstant(statement.when) ? exit : `if (${this.use(statement.when)}) ${exit}`);
      } else if (statement.kind !== 'define') {
        lines.push(...this.block(statement));
      } else if (this.canInline(statement.value)) {
        this.inlined.add(statement.value);
      } else {
        lines.push(this.receive(statement.value, this.expression(statement.value)));
      }
    }
    return lines;
  }

  private block({ kind, control, variables, body }: Block): string[] {
    const keyword = this.dialect.declare('variable');
    const declarations = variables.map(
      ({ value, initial }) => `${keyword} ${this.name(value)} = ${this.use(initial)};`,
    );
    let head = `if (${this.use(control)})`;
    if (kind === 'loop') {
      const trip = `trip${++this.nameCount}`;
      head = `for (${keyword} ${trip} = 0; ${trip} < ${this.use(control)}; ${trip}++)`;
    }
    return [...declarations, `${head} {`, ...indent([...this.statements(body), ...this.updates(variables)]), '}'];
  }

  /** The variables change all at once, so one that another takes its value from is copied first. */
  private updates(variables: Block['variables']): string[] {
    const changing = variables.filter(({ value, next }) => value !== next);
    const copies: string[] = [];
    const assignments = changing.map(({ value, next }, index) => {
      let source = this.use(next);
      if (changing.slice(0, index).some((earlier) => earlier.value === next)) {
        const copy = `v${++this.nameCount}`;
        copies.push(`${this.dialect.declare('int')} ${copy} = ${source};`);
        source = copy;
      }
      return `${this.use(value)} = ${source};`;
    });
    return [...copies, ...assignments];
  }

  /** Two levels at most, which keeps far from the drivers' limits on the depth of expressions. */
  private canInline(value: Value): boolean {
    const isShallow = (argument: Value): boolean => !this.inlined.has(argument) || argument.args[0].type === 'int';
    return value.type === 'bool' && this.uses.get(value) === 1 && value.args.every(isShallow);
  }

  private expression({ op, args }: Value): string {
    // Comparisons bind tighter than `&&`, `||` and `?:`, the only operators that take an inlined one, but for `!`.
    const [a, b, c] = args.map((argument) =>
      op === 'not' && this.inlined.has(argument) ? `(${this.use(argument)})` : this.use(argument),
    );
    return this.dialect.templates[op as keyof Templates](a, b, c);
  }

  private name(value: Value): string {
    const name = `v${++this.nameCount}`;
    this.names.set(value, name);
    return name;
  }

  private use(value: Value): string {
    if (this.inlined.has(value)) return this.expression(value);
    if (!isConstant(value)) return this.names.get(value) ?? value.op;
    if (value.type === 'bool') return String(numberOf(value) === 1);
    // In GLSL the least integer would be the negation of a literal that does not fit.
    return numberOf(value) === INT_MIN ? '(-2147483647 - 1)' : String(numberOf(value));
  }
}
