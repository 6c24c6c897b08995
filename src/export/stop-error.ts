import { describeStop } from '../language/diagnostics';
import type { Stop } from '../language/outcome';
import type { Program } from '../language/program';

/** A frame erred or halted, so there is nothing to export. */
export class StopError extends Error {
  override readonly name = 'StopError';
  readonly outcome: Stop;

  constructor(program: Program, outcome: Stop) {
    super(describeStop(program, outcome));
    this.outcome = outcome;
  }
}

/** For a look ahead. A stop is left for the encoder to meet in its turn, so that the first is the one reported. */
export async function unlessStopped<Result>(work: Promise<Result>): Promise<Result | undefined> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof StopError) return undefined;
    throw error;
  }
}
