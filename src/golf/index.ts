import type { Program } from '../language/program';
import type { Platform, Thread } from './crew';
import { golfOn } from './golf';
import type { GolfOptions, GolfResult } from './options';
import GolfWorker from './worker?worker&inline';

export { StopError } from '../export/stop-error';
export type { GolfOptions, GolfResult };

/**
 * Looks for a shorter program that paints the same, and checks it on every cell of every frame. It gives the program
 * itself if it finds none, and rejects with a `StopError` if that errs or halts.
 */
export function golf(program: Program, options?: GolfOptions): Promise<GolfResult> {
  const browser: Platform = { cores: navigator.hardwareConcurrency || 2, startThread };
  return golfOn(browser, program, options);
}

function startThread(onError: (error: Error) => void): Thread {
  const worker = new GolfWorker();
  worker.addEventListener('error', ({ message }) => {
    onError(new Error(message || 'The search needs workers, and this page does not allow them.'));
  });
  return { endpoint: worker, stop: () => worker.terminate() };
}
