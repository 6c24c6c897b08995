import type { Range } from '../../compiler/range';
import type { Node } from '../graph/node';
import type { Facts } from '../measure/profile';
import type { Fixed, FixedPoint } from './fixed';
import type { Fraction, Fractions } from './fractions';
import type { Int, Integers } from './integers';

export interface Settings {
  /** Multiplies every tolerance. At 1, each rounding may cost about a level of colour. */
  readonly coarseness: number;
  /** How far past the sample's extremes a value is expected to go, as a share of the distance between them. */
  readonly margin: number;
  /** Whether to take the sample's word for signs and divisors. Only a check of every cell can justify it. */
  readonly trustsSample: boolean;
  /** Whether all sines get the finest one's precision, so that they can share a loop. */
  readonly evensWaves: boolean;
  /** The most slots that the variables of a block take. */
  readonly slots: number;
}

/** What the parts of lowering ask of one another. Answers about a node are remembered. */
export interface Context {
  readonly settings: Settings;
  readonly ints: Integers;
  readonly fractions: Fractions;
  readonly fixed: FixedPoint;
  readonly users: ReadonlyMap<Node, readonly Node[]>;
  factsOf(node: Node): Facts;
  /** The range that the node is expected to stay within. */
  likelyRange(node: Node): Range;
  toleranceOf(node: Node): number;
  /** Values beyond this look the same as it does. */
  limitOf(node: Node): number;
  /** The node without error, if integers can hold it so. */
  exact(node: Node): Fraction | undefined;
  /** The node to within its tolerance. */
  approximate(node: Node): Fixed;
  /** Works an answer out once in each scope, so that walking a graph does not become walking a tree. */
  remember<Answer>(question: string, answer: () => Answer): Answer;
  /** The node, rounded toward zero. */
  whole(node: Node): Int;
}

export function isShared({ users }: Context, node: Node): boolean {
  return new Set(users.get(node)).size > 1;
}
