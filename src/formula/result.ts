import type { FormulaHint, Span } from './error';

/** How near a program comes to its formula, in levels of a colour channel. */
export interface Accuracy {
  /** Whether every cell of every frame was compared, rather than a sample. */
  readonly complete: boolean;
  /** The greatest difference. 0 means exact. */
  readonly worst: number;
  readonly mean: number;
  /** The share of channel values within 4 levels, from 0 to 1. When `complete`, it is that of the worst frame. */
  readonly close: number;
}

/** Plain data, so it can be posted from a worker. */
export interface CompiledFormula {
  /** Commented FXYT. */
  readonly source: string;
  /** The commands alone. */
  readonly code: string;
  /** For each command, the part of the formula that it computes. */
  readonly spans: readonly Span[];
  readonly accuracy: Accuracy;
  readonly hints: readonly FormulaHint[];
}

export interface CheckOptions {
  signal?: AbortSignal;
  /** Called as the frames are compared. It starts again if the program has to be mended. */
  onProgress?: (done: number, total: number) => void;
}

/** One line for people, such as "exact in every cell". */
export function describeAccuracy({ complete, worst, mean, close }: Accuracy): string {
  const where = complete ? 'every cell' : 'a sample of cells';
  if (worst === 0) return `exact in ${where}`;
  const average = `mean error ${mean < 0.01 ? 'under 0.01' : mean.toFixed(2)}`;
  if (worst <= 4) return `within ${worst} ${worst === 1 ? 'level' : 'levels'} in ${where}, ${average}`;
  const share = (Math.floor(close * 1000) / 10).toFixed(1);
  return `${share}% of ${complete ? 'each frame' : 'a sample'} within 4 levels, ${average}, worst ${worst}`;
}
