import { INT_MIN } from '../language/limits';
import {
  type Block,
  type ExitKind,
  forEachUse,
  hasExit,
  isConstant,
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
  exitIf(condition: string, ending: ExitKind): string;
  /** For a dialect whose exits only take note and run on: how to compute, and how to loop, after one. */
  readonly afterExit?: { templates: Templates; stillRunning: string };
}

/** When a block's body runs. A loop also has a counter, which starts at 0. */
export interface Head {
  readonly condition: string;
  readonly trip?: string;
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

/** Prints a routine with one operation per statement, except that a condition used once is written where it is used. */
export class Printer {
  /** By id: a value's name, or its whole expression if it is inlined. */
  private readonly texts: (string | undefined)[];
  private readonly inlined = new Set<Value>();
  /** By id: how many uses are still to be printed. */
  private readonly usesLeft: Int32Array;
  private readonly usedInCondition = new Set<Value>();
  private nameCount = 0;
  private loopCount = 0;
  private level = 0;
  private mayHaveExited = false;
  protected code = '';

  constructor(
    protected readonly routine: Routine,
    private readonly dialect: Dialect,
  ) {
    this.texts = new Array(routine.idCount);
    this.usesLeft = new Int32Array(routine.idCount);
    const count = (value: Value): void => {
      if (isConstant(value)) return;
      this.usesLeft[value.id]++;
      if (value.type !== 'bool') return;
      for (const argument of value.args) if (argument.type === 'bool') this.usedInCondition.add(argument);
    };
    for (const statement of routine.statements) forEachUse(statement, count);
    routine.results.forEach(count);
  }

  /** The declaration of a value that comes from outside the routine. */
  receive(value: Value, source: string): string {
    return this.declaration(this.dialect.declare(value.type), this.name(value), source);
  }

  /** The statements, indented by `level`, and an expression for each result. */
  print(level: number): { code: string; results: string[] } {
    this.level = level;
    this.statements(this.routine.statements);
    return { code: this.code, results: this.routine.results.map((value) => this.use(value)) };
  }

  protected line(text: string, indent = 0): void {
    this.code += `${'  '.repeat(this.level + indent)}${text}\n`;
  }

  protected braces(header: string, printBody: () => void): void {
    this.line(`${header} {`);
    this.level++;
    printBody();
    this.level--;
    this.line('}');
  }

  protected declaration(keyword: string, name: string, source: string): string {
    return `${keyword} ${name} = ${source};`;
  }

  protected header({ condition, trip }: Head): string {
    return trip
      ? `for (${this.dialect.declare('variable')} ${trip} = 0; ${condition}; ${trip}++)`
      : `if (${condition})`;
  }

  protected enclose(_block: Block, head: Head, printBody: () => void): void {
    this.braces(this.header(head), printBody);
  }

  private statements(statements: readonly Statement[]): void {
    let previous: Block['variables'] = [];
    for (const statement of statements) {
      if (statement.kind === 'define') {
        this.define(statement.value);
      } else if (statement.kind === 'exit') {
        this.line(this.dialect.exitIf(this.use(statement.when), statement.ending));
        this.mayHaveExited = true;
      } else {
        this.block(statement, previous);
        previous = statement.variables;
      }
    }
  }

  private define(value: Value): void {
    const { templates } = (this.mayHaveExited && this.dialect.afterExit) || this.dialect;
    // Only comparisons are inlined into other conditions, and they bind tighter than any of those but `!`.
    const [a, b, c] = value.args.map((argument) =>
      value.op === 'not' && this.inlined.has(argument) ? `(${this.use(argument)})` : this.use(argument),
    );
    const expression = templates[value.op as keyof Templates](a, b, c);
    if (this.canInline(value)) {
      this.inlined.add(value);
      this.texts[value.id] = expression;
      // The arguments are read wherever the expression lands, so their storage must never be taken over.
      for (const argument of value.args) if (!isConstant(argument)) this.usesLeft[argument.id]++;
    } else {
      this.line(this.receive(value, expression));
    }
  }

  /** Two levels at most, which keeps far from the drivers' limits on the depth of expressions. */
  private canInline(value: Value): boolean {
    if (value.type !== 'bool' || this.usesLeft[value.id] !== 1) return false;
    return value.args[0].type === 'int' || !this.usedInCondition.has(value);
  }

  /** A variable takes over the storage of one from the `previous` block, if that is its last use. */
  private block(block: Block, previous: Block['variables']): void {
    const { variables, body } = block;
    for (const { value, initial } of variables) {
      const source = this.use(initial);
      const isSpare = this.usesLeft[initial.id] === 0 && previous.some((variable) => variable.value === initial);
      if (isSpare) this.texts[value.id] = source;
      else this.line(this.declaration(this.dialect.declare('variable'), this.name(value), source));
    }
    this.enclose(block, this.head(block), () => {
      this.statements(body);
      this.update(variables);
    });
  }

  private head({ kind, control, body }: Block): Head {
    if (kind === 'if') return { condition: this.use(control) };
    this.mayHaveExited ||= hasExit(body);
    const trip = `trip${++this.loopCount}`;
    const running = this.mayHaveExited && this.dialect.afterExit ? ` && ${this.dialect.afterExit.stillRunning}` : '';
    return { condition: `${trip} < ${this.use(control)}${running}`, trip };
  }

  /** The variables change all at once: each is assigned only when no other still needs it, or has been copied. */
  private update(variables: Block['variables']): void {
    const pending = variables.filter(({ value, next }) => value !== next);
    const sources: (Value | string)[] = pending.map(({ next }) => next);
    while (pending.length > 0) {
      const index = Math.max(
        0,
        pending.findLastIndex(({ value }) => !sources.includes(value)),
      );
      const [{ value }] = pending.splice(index, 1);
      const [source] = sources.splice(index, 1);
      if (sources.includes(value)) {
        const copy = `v${++this.nameCount}`;
        this.line(this.declaration(this.dialect.declare('int'), copy, this.texts[value.id] as string));
        while (sources.includes(value)) sources[sources.indexOf(value)] = copy;
      }
      this.line(`${this.texts[value.id]} = ${typeof source === 'string' ? source : this.use(source)};`);
    }
  }

  private name(value: Value): string {
    const name = `v${++this.nameCount}`;
    this.texts[value.id] = name;
    return name;
  }

  private use(value: Value): string {
    if (!isConstant(value)) {
      this.usesLeft[value.id]--;
      return this.texts[value.id] ?? value.op;
    }
    if (value.type === 'bool') return String(value.number === 1);
    // In GLSL the least integer would be the negation of a literal that does not fit.
    return value.number === INT_MIN ? '(-2147483647 - 1)' : String(value.number);
  }
}
