import { HelperWorker } from '../../core/helper-worker';
import type { ReadingJobs } from './worker';

/** Explains programs and pictures their stacks, so that no keystroke waits for either. */
export const reader = new HelperWorker<ReadingJobs>(
  () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
);
