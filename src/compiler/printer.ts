import { INT_MIN } from '../language/limits';
import {
  type Block,
  type ExitKind,
  forEachUse,
  hasExit,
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
  exitIf(condition: string, ending: ExitKind): string;
  /** What to write in front of the nth loop, counting from 1. */
  beforeLoop?(nth: number): string;
  /** For a dialect whose exits only take note and run on: how to compute, and how to loop, after one. */
  readonly afterExit?: { templates: Templates; stillRunning: string };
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
  private code = '';
  private margin = '';
  private mayHaveExited = false;

  constructor(
    private readonly routine: Routine,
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
    return `${this.dialect.declare(value.type)} ${this.name(value)} = ${source};`;
  }

  /** The statements, indented by `level`, and an expression for each result. */
  print(level: number): { code: string; results: string[] } {
    this.margin = '  '.repeat(level);
    this.statements(this.routine.statements);
    return { code: this.code, results: this.routine.results.map((value) => this.use(value)) };
  }

  private line(text: string): void {
    this.code += `${this.margin}${text}\n`;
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
  private block({ kind, control, variables, body }: Block, previous: Block['variables']): void {
    const keyword = this.dialect.declare('variable');
    for (const { value, initial } of variables) {
      const source = this.use(initial);
      const isSpare = this.usesLeft[initial.id] === 0 && previous.some((variable) => variable.value === initial);
      if (isSpare) this.texts[value.id] = source;
      else this.line(`${keyword} ${this.name(value)} = ${source};`);
    }
    if (kind === 'loop') {
      this.mayHaveExited ||= hasExit(body);
      const trip = `trip${++this.loopCount}`;
      const running = this.mayHaveExited && this.dialect.afterExit ? ` && ${this.dialect.afterExit.stillRunning}` : '';
      const prefix = this.dialect.beforeLoop?.(this.loopCount) ?? '';
      this.line(`${prefix}for (${keyword} ${trip} = 0; ${trip} < ${this.use(control)}${running}; ${trip}++) {`);
    } else {
      this.line(`if (${this.use(control)}) {`);
    }
    const { margin } = this;
    this.margin += '  ';
    this.statements(body);
    this.update(variables);
    this.margin = margin;
    this.line('}');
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
        this.line(`${this.dialect.declare('int')} ${copy} = ${this.texts[value.id]};`);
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
    if (value.type === 'bool') return String(numberOf(value) === 1);
    // In GLSL the least integer would be the negation of a literal that does not fit.
    return numberOf(value) === INT_MIN ? '(-2147483647 - 1)' : String(numberOf(value));
  }
}
