import { BYTE, exactly, INT32, type Range } from '../../compiler/range';

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';
export type Infix = Comparison | '+' | '-' | '*' | '/' | '%' | '**' | '^' | '&' | '|' | '&&' | '||';
/** `trunc` stands for `trunc(a / b)`, and `call` for a call of a `Helper`. */
export type Call = 'trunc' | 'mod' | 'clamp' | 'abs' | 'min' | 'max' | 'grey' | 'arch' | 'call';
export type Operator = Infix | Call | 'negate' | '!' | '?:' | 'list' | 'number' | 'x' | 'y' | 't' | 'variable';

/** A value written in terms of x, y and t. Operands are shared, so a tree of any size is cheap to hold. */
export interface Term {
  readonly op: Operator;
  readonly args: readonly Term[];
  /** What it can be in a cell that does not stop. */
  readonly range: Range;
  /** Equal for terms that are written alike. */
  readonly shape: number;
  /** How many operations it takes to write out. */
  readonly size: number;
  /** The index of the command that made it. */
  readonly at: number;
  /** That, and the commands that made it again. */
  readonly commands: number[];
  readonly helper?: Helper;
}

/** Starts as `initial`, and becomes `next` each time its block's body has run. */
export interface Carried {
  readonly variable: Term;
  readonly initial: Term;
  readonly next: Term;
  readonly isMode: boolean;
}

/** The commands from `at` to `end`. An `if` runs them when `control` is positive, a `loop` that many times. */
export interface Block {
  readonly kind: 'if' | 'loop';
  readonly control: Term;
  /** Where the `if` stands that runs in just those cells in which this one does not. */
  readonly opposes?: number;
  readonly carried: readonly Carried[];
  readonly body: readonly Step[];
  readonly at: number;
  readonly end: number;
}

/** The body of a loop that makes one new value on each pass, as a function. */
export interface Helper {
  readonly kind: 'helper';
  readonly parameters: readonly Term[];
  readonly body: readonly Step[];
  readonly result: Term;
  readonly at: number;
  readonly end: number;
}

export interface Effect {
  readonly kind: 'interval' | 'return';
  readonly value: Term;
  readonly at: number;
  readonly remark?: string;
}

export type Step = { readonly kind: 'define'; readonly term: Term } | Effect | Block | Helper;

export function hasEffect(step: Step): boolean {
  return 'body' in step ? step.body.some(hasEffect) : step.kind !== 'define';
}

export function isNumber(term: Term, value = term.range.lo): boolean {
  return term.op === 'number' && term.range.lo === value;
}

/** Something as short as `x - 128` reads better written again than under a name. */
const LEAST_SHARED_SIZE = 3;

/** Makes terms, and lists them in order with the other steps of the block being built. */
export class Terms {
  steps: Step[] = [];
  /** The index of the command being run. */
  at = 0;

  private readonly shapes = new Map<string, number>();
  /** By shape, the terms that the block being built can use again. */
  private inScope = new Map<number, Term>();

  number(value: number): Term {
    return this.define({ op: 'number', args: [], range: exactly(value + 0) }, String(value));
  }

  input(name: 'x' | 'y' | 't'): Term {
    return this.define({ op: name, args: [], range: BYTE }, name);
  }

  variable(range = INT32): Term {
    return this.create({ op: 'variable', args: [], range }, this.uniqueKey());
  }

  make(op: Operator, args: readonly Term[], range = INT32): Term {
    return this.define({ op, args, range }, `${op} ${args.map(({ shape }) => shape)}`);
  }

  call(helper: Helper, args: readonly Term[]): Term {
    return this.define({ op: 'call', args, range: helper.result.range, helper }, this.uniqueKey());
  }

  /** Builds a body apart. A `sealed` one uses nothing from outside. */
  nested<Result>(build: () => Result, { sealed = false } = {}): { body: Step[]; result: Result } {
    const { steps, inScope } = this;
    const body: Step[] = [];
    this.steps = body;
    this.inScope = new Map(sealed ? [] : inScope);
    const result = build();
    this.steps = steps;
    this.inScope = inScope;
    return { body, result };
  }

  private define(parts: Parts, key: string): Term {
    const term = this.create(parts, key);
    const earlier = this.inScope.get(term.shape);
    earlier?.commands.push(this.at);
    if (earlier) return earlier;
    if (term.size >= LEAST_SHARED_SIZE) this.inScope.set(term.shape, term);
    this.steps.push({ kind: 'define', term });
    return term;
  }

  private create(parts: Parts, key: string): Term {
    const shape = this.shapes.get(key) ?? this.shapes.size;
    this.shapes.set(key, shape);
    const size = parts.args.reduce((sum, argument) => sum + argument.size, Math.sign(parts.args.length));
    return { ...parts, shape, size, at: this.at, commands: [this.at] };
  }

  private uniqueKey(): string {
    return `#${this.shapes.size}`;
  }
}

type Parts = Pick<Term, 'op' | 'args' | 'range' | 'helper'>;
