import type { Outcome } from '../language/outcome';
import type { Program } from '../language/program';

export type Engine = 'gpu' | 'cpu';

/** A frame that has reached the canvas. */
export interface ShownFrame {
  program: Program;
  t: number;
  outcome: Outcome;
  engine: Engine;
}
