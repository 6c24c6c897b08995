import type { Program } from '../language/program';

export interface GolfOptions {
  /** About how long to take, checks included. The default is 15, or no limit if `tries` is given. */
  readonly seconds?: number;
  /** About how many candidates to try. With `seed` and no `seconds`, the result is the same on any machine. */
  readonly tries?: number;
  /** The default is a random one. */
  readonly seed?: number;
  /** The levels by which each channel of each cell may differ. The default is 0. */
  readonly within?: number;
  /** The default is one for each core. */
  readonly threads?: number;
  /** Ends the search at once, with the best so far. */
  readonly signal?: AbortSignal;
  /** Called a few times a second, with the best so far and the share of the budget that is spent. */
  onProgress?(best: GolfResult, spent: number): void;
}

/** A program that has been compared with the original on every cell of every frame. */
export interface GolfResult {
  /** Its `source` is the original's text with the changes made, so it keeps the comments and layout. */
  readonly program: Program;
  /** The most that any channel differs from the original's. */
  readonly difference: number;
}

export const DEFAULT_SECONDS = 15;
export const LIMITS = {
  tries: [1, Number.MAX_SAFE_INTEGER],
  seed: [0, 2 ** 32 - 1],
  within: [0, 255],
  threads: [1, 256],
} as const;

export function checkOptions(options: GolfOptions): void {
  const { seconds = DEFAULT_SECONDS } = options;
  if (typeof seconds !== 'number' || !(seconds > 0)) refuse('seconds', 'a number above 0', seconds);
  for (const [name, [least, greatest]] of Object.entries(LIMITS)) {
    const value = options[name as keyof typeof LIMITS] ?? least;
    if (!Number.isInteger(value) || value < least || value > greatest) {
      refuse(name, `a whole number from ${least} to ${greatest}`, value);
    }
  }
}

function refuse(name: string, wanted: string, value: unknown): never {
  const shown = typeof value === 'string' ? `the string "${value}"` : String(value);
  throw new RangeError(`${name} must be ${wanted}, not ${shown}.`);
}
