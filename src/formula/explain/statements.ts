import type { Operator } from './terms';

/** Several may turn out to be one: then all but one have been merged `into` another. */
export interface Variable {
  into?: Variable;
  /** What its place in the program suggests calling it, such as `red`. */
  role?: string;
}

/** A tree, unlike a term: whatever is shared has become a variable. */
export interface Expression {
  readonly op: Operator;
  readonly args: readonly Expression[];
  readonly number?: number;
  /** What is read, or called. */
  readonly variable?: Variable;
  /** The indexes of the commands that this node alone stands for. */
  readonly commands: readonly number[];
}

interface Placed {
  /** The index of the command that it stands at. */
  readonly at: number;
  readonly value: Expression;
}

export interface Assignment extends Placed {
  readonly kind: 'assign';
  readonly target: Variable;
  /** Set on a copy whose source should keep its own name and value. */
  readonly apart?: boolean;
}

export interface Simple extends Placed {
  readonly kind: 'interval' | 'return';
  readonly remark?: string;
}

/** `value` is the condition, the count, or the list of parameters. */
export interface Compound extends Placed {
  readonly kind: 'if' | 'else' | 'loop' | 'helper';
  readonly body: readonly Statement[];
  readonly end: number;
  /** Where the `if` stands whose condition is the opposite of this one's. */
  readonly opposes?: number;
  /** The name of a helper. */
  readonly target?: Variable;
}

export type Statement = Assignment | Simple | Compound;

export function node(op: Operator, ...args: Expression[]): Expression {
  return { op, args, commands: [] };
}

export function numberNode(number: number): Expression {
  return { ...node('number'), number };
}

export function read(variable: Variable): Expression {
  return { ...node('variable'), variable };
}

export function merged(variable: Variable): Variable {
  return variable.into ? merged(variable.into) : variable;
}

export function reads({ op, variable }: Expression, wanted: Variable): boolean {
  return op === 'variable' && variable !== undefined && merged(variable) === merged(wanted);
}

/** The expression and all that is inside it, outermost first. */
export function nodesOf(expression: Expression): Expression[] {
  return [expression, ...expression.args.flatMap(nodesOf)];
}

export function variablesIn(expression: Expression): Variable[] {
  return nodesOf(expression).flatMap(({ op, variable }) => (op === 'variable' && variable ? [variable] : []));
}

export function assignmentsIn(statements: readonly Statement[]): Assignment[] {
  return flatten(statements).filter((statement) => statement.kind === 'assign');
}

/** The statements at every depth, in the order of the text. */
export function flatten(statements: readonly Statement[]): Statement[] {
  return statements.flatMap((statement) => ('body' in statement ? [statement, ...flatten(statement.body)] : statement));
}
