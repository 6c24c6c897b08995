import { expose, transfer } from 'comlink';
import { JOBS, type RunJob } from './jobs';

const runJob: RunJob = (name, ...args) => {
  const result = JOBS[name](...args);
  const pixels = 'pixels' in result ? result.pixels : result;
  return 'buffer' in pixels ? transfer(result, [pixels.buffer]) : result;
};

expose(runJob);
