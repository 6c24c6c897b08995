import type { Span } from '../error';
import type { Operation } from './operations';

/** Where a value comes from. */
export interface Place extends Span {
  /** Places are numbered as they are read, which is the order in which JavaScript would compute them. */
  readonly order: number;
  /** The first variable that holds the value. */
  name?: string;
}

/** The whole formula, one arm of a branch, or a loop's body. */
export interface Region {
  readonly parent?: Region;
  readonly depth: number;
  /** For an arm: it runs when the condition has this truth. */
  readonly guard?: { readonly condition: Node; readonly truth: boolean };
}

/** A number in the formula, with functions inlined and variables gone. */
export interface Node {
  readonly id: number;
  /** `current` is a loop's variable as a trip starts, and `result` is that variable after the loop. */
  readonly op: Operation | 'constant' | 'x' | 'y' | 't' | 'current' | 'result';
  readonly args: readonly Node[];
  readonly constant: number;
  readonly region: Region;
  readonly place: Place;
  /** How many operations lead up to it. */
  readonly height: number;
  /** Whether it is sure to be 0 or 1. */
  readonly isCondition: boolean;
  /** The selects of one `if` share a branch. */
  readonly branch?: Branch;
  /** Set for a `current` or `result` as its loop is closed. */
  variable?: Variable;
}

export interface Branch {
  readonly condition: Node;
  readonly arms: readonly [Region, Region];
}

export interface Variable {
  readonly loop: Loop;
  readonly current: Node;
  readonly initial: Node;
  readonly next: Node;
  readonly result: Node;
}

export interface Loop {
  readonly count: Node;
  readonly body: Region;
  readonly variables: readonly Variable[];
  readonly place: Place;
}

export interface Formula {
  /** Red, green and blue, each a whole number from 0 to 255. */
  readonly colour: readonly Node[];
  readonly interval?: Node;
  readonly root: Region;
  /** By their order. */
  readonly places: readonly Place[];
}

export function isConstant(node: Node, value?: number): boolean {
  return node.op === 'constant' && (value === undefined || node.constant === value);
}

export function rootsOf({ colour, interval }: Formula): readonly Node[] {
  return interval ? [...colour, interval] : colour;
}

/** Every node that the picture depends on, with those that use it. */
export function usersIn(formula: Formula): Map<Node, Node[]> {
  const users = new Map<Node, Node[]>(rootsOf(formula).map((root) => [root, []]));
  for (const node of users.keys()) {
    for (const operand of operandsOf(node)) if (!users.get(operand)?.push(node)) users.set(operand, [node]);
  }
  return users;
}

function operandsOf({ op, args, variable }: Node): readonly Node[] {
  if (!variable) return args;
  return op === 'result' ? [variable.current, variable.loop.count] : [variable.initial, variable.next];
}
