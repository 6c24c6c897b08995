import type { Program } from '../../language/program';
import { checkFrame, type RenderOptions, renderCells, renderFrame } from './render-frame';

/** What can be asked of a worker. */
export const JOBS = { renderFrame, renderCells, checkFrame };

export type JobName = keyof typeof JOBS;
export type JobResult<Name extends JobName> = ReturnType<(typeof JOBS)[Name]>;

export type RunJob = (name: JobName, program: Program, t: number, options: RenderOptions) => JobResult<JobName>;
