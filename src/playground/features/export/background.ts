import { proxy, type Remote, wrap } from 'comlink';
import type { ExportOptions, VideoType } from '../../../export';
import type { Program } from '../../../language/program';
import type { ExportedFile, ExportJobs } from './worker';

/** Each job has a worker to itself, so cancelling is immediate and frees all that the job held. */
export async function inWorker<Result>(
  job: (jobs: Remote<ExportJobs>) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  try {
    return await new Promise<Result>((resolve, reject) => {
      worker.addEventListener('error', () => reject(new Error('The exporter did not start. Reload the page.')));
      signal?.addEventListener('abort', () => reject(signal.reason));
      job(wrap<ExportJobs>(worker)).then(resolve, reject);
    });
  } finally {
    worker.terminate();
  }
}

export function exportInBackground(
  program: Program,
  { signal, onProgress, ...options }: ExportOptions,
): Promise<ExportedFile> {
  return inWorker((jobs) => jobs.exportFile(program, options, onProgress && proxy(onProgress)), signal);
}

export async function probeVideoInBackground(): Promise<VideoType | undefined> {
  return 'VideoEncoder' in window ? inWorker((jobs) => jobs.probeVideo()) : undefined;
}
