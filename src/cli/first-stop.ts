import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Outcome } from '../language/outcome';
import type { Program } from '../language/program';
import { checkFrame } from '../render/cpu/render-frame';
import { firstStop } from '../render/stops';
import { withProgress } from './progress';

/** The outcome of the first frame that stops, with a progress bar while it is sought. */
export function findFirstStop(program: Program): Promise<Outcome> {
  return withProgress((onProgress) =>
    firstStop(program, checkFrame, {
      onOutcome(t): Promise<void> {
        onProgress(t + 1, program.frameCount);
        // Ctrl-C is heard only between turns of the event loop.
        return nextTurn();
      },
    }),
  );
}
