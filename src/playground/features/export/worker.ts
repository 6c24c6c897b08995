import { expose } from 'comlink';
import { type ExportOptions, exportBlob, probeVideo } from '../../../export';
import type { Program } from '../../../language/program';

const jobs = {
  exportBlob: (program: Program, options: ExportOptions, onProgress: ExportOptions['onProgress']): Promise<Blob> =>
    exportBlob(program, { ...options, onProgress }),
  probeVideo,
};

export type ExportJobs = typeof jobs;

expose(jobs);
