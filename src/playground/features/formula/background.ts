import { HelperWorker } from '../../core/helper-worker';
import type { FormulaJobs } from './worker';

const createWorker = (): Worker => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

// Two workers, so that a keystroke never waits for a check.
export const quick = new HelperWorker<FormulaJobs>(createWorker);
export const thorough = new HelperWorker<FormulaJobs>(createWorker);
