import type { Range } from './range';

/** Operations on int32. An exit before each one rules out overflow and zero divisors. */
export type Arithmetic =
  | 'add'
  | 'subtract'
  | 'multiply'
  | 'divide'
  | 'remainder'
  | 'and'
  | 'or'
  | 'xor'
  | 'clamp'
  /** 10·a + b, where only the sum is known to fit. */
  | 'appendDigit'
  /** a ? b : c */
  | 'select';

export const CONDITIONS = [
  'equal',
  'notEqual',
  'less',
  'atMost',
  'not',
  'both',
  'either',
  'addOverflows',
  'subtractOverflows',
  'multiplyOverflows',
] as const;

export type Condition = (typeof CONDITIONS)[number];
export type Operation = Arithmetic | Condition;

/** Cheaper forms of division, which only strength reduction introduces. */
export type ReducedOperation =
  | 'shiftRight'
  /** a / 2^c toward zero, where b = 2^c − 1. */
  | 'shiftTowardZero'
  /** (a · b) >> c */
  | 'multiplyAndShift'
  | 'divideNatural'
  | 'remainderNatural';

/** A value in static single assignment form. What is known of it varies from place to place, so `Facts` keeps that. */
export interface Value {
  /** Values made later have greater ids. */
  readonly id: number;
  readonly type: 'int' | 'bool';
  op: 'constant' | 'x' | 'y' | 't' | 'variable' | Operation | ReducedOperation;
  /** For a variable: the control of its block, its initial value and its next. */
  args: readonly Value[];
  /** What was known of the arguments where the value is defined. */
  readonly argRanges: readonly Range[];
}

/** Conditions are 0 for false and 1 for true. */
export interface Constant extends Value {
  op: 'constant';
  readonly number: number;
}

/** Starts as `initial`, and becomes `next` each time its block's body has run. */
export interface Variable {
  readonly value: Value;
  readonly initial: Value;
  readonly next: Value;
}

/** Back ends do not tell errors and halts apart: both are a `stop`, and the interpreter says why. */
export type ExitKind = 'stop' | 'black' | 'red';

export interface Define {
  readonly kind: 'define';
  readonly value: Value;
}

export interface Exit {
  readonly kind: 'exit';
  readonly when: Value;
  readonly ending: ExitKind;
}

interface Controlled {
  readonly control: Value;
  readonly variables: readonly Variable[];
  readonly body: readonly Statement[];
}

/** Runs its body when `control` is true. */
export interface IfBlock extends Controlled {
  readonly kind: 'if';
}

/** Runs its body `control` times. */
export interface LoopBlock extends Controlled {
  readonly kind: 'loop';
  /** No cell begins more trips than this: either `control` is no greater, or an exit comes first. */
  readonly mostTrips: number;
  /** The steps that every whole trip takes, apart from those inside other brackets. */
  readonly ownSteps: number;
}

export type Block = IfBlock | LoopBlock;

export type Statement = Define | Exit | Block;

/** The computation of one cell. */
export interface Routine {
  readonly statements: readonly Statement[];
  /** For a whole cell: red, green and blue, or nothing if the end is never reached. */
  readonly results: readonly Value[];
  /** Every id is below this, so passes can keep their notes in arrays. */
  readonly idCount: number;
}

export function createVariable(value: Value, control: Value, initial: Value, next: Value): Variable {
  value.args = [control, initial, next];
  return { value, initial, next };
}

export function createConstant(id: number, type: Value['type'], number: number): Constant {
  // `| 0` turns the −0 that range arithmetic can give into 0.
  return { id, type, op: 'constant', args: [], argRanges: [], number: number | 0 };
}

export function isConstant(value: Value): value is Constant {
  return value.op === 'constant';
}

export function isBlock(statement: Statement): statement is Block {
  return statement.kind === 'if' || statement.kind === 'loop';
}

/** Whether any exit, at any depth, satisfies `test`. */
export function hasExit(statements: readonly Statement[], test: (ending: ExitKind) => boolean = () => true): boolean {
  return statements.some((statement) =>
    isBlock(statement) ? hasExit(statement.body, test) : statement.kind === 'exit' && test(statement.ending),
  );
}

/** Calls `visit` for each use of a value, at any depth. */
export function forEachUse(statement: Statement, visit: (value: Value) => void): void {
  if (statement.kind === 'define') {
    for (const argument of statement.value.args) visit(argument);
  } else if (statement.kind === 'exit') {
    visit(statement.when);
  } else {
    visit(statement.control);
    for (const inner of statement.body) forEachUse(inner, visit);
    for (const { initial, next } of statement.variables) {
      visit(initial);
      visit(next);
    }
  }
}

/** The values that a statement leaves for those after it. */
export function definitionsOf(statement: Statement): Value[] {
  if (statement.kind === 'define') return [statement.value];
  return isBlock(statement) ? statement.variables.map((variable) => variable.value) : [];
}
