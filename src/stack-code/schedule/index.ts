// Turns a graph of integer operations, loops and conditions into FXYT, where only the top three values can be reached.
// `order` puts the operations in a row, `juggle` finds the stack commands between them, and `Search` tries other rows.
import type { Graph, Value } from './graph';
import { waitingAt } from './repairs';
import { Search } from './search';
import { Survey } from './survey';

export { GraphBuilder } from './builder';
export type { Block, Graph, Operator, Scope, Value } from './graph';
export { roll } from './roll';

export interface Scheduled {
  readonly code: string;
  /** For each command, the origin of the value that it serves. */
  readonly origins: readonly number[];
  /** The steps of a cell that takes every trip of every block. */
  readonly steps: number;
}

/** No way was found to keep these values within reach at the operation that has this origin. */
export interface Crowded {
  readonly origin: number;
  readonly waiting: readonly Value[];
}

/** Amounts of work, of which a millisecond does some hundreds. */
export interface Effort {
  /** For finding code that fits the stack. */
  readonly fitting: number;
  /** For shortening it afterwards. */
  readonly shortening: number;
}

export function schedule(graph: Graph, effort: Effort = { fitting: 100_000, shortening: 20_000 }): Scheduled | Crowded {
  const search = new Search(new Survey(graph));
  search.findAny(effort.fitting, effort.shortening > 0 ? 2 : 1);
  search.improve(effort.shortening);
  const attempt = search.best ?? search.firstStuck;
  if (!attempt) return { origin: graph.colour[2].origin, waiting: [] };
  const { plan, juggled } = attempt;
  if ('stuckAt' in juggled) {
    const waiting = waitingAt(plan, juggled.lives, juggled.stuckAt).map(({ value }) => value);
    return { origin: plan[juggled.stuckAt].origin, waiting: [...new Set(waiting)] };
  }
  return {
    code: juggled.pieces.map(({ text }) => text).join(''),
    origins: juggled.pieces.flatMap(({ text, origin }) => Array.from(text, () => origin)),
    steps: juggled.steps,
  };
}
