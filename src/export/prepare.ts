import { encode, type Job } from './encode';
import { fitWarnings, fitWithin } from './fit';
import type { Bytes } from './picture';
import type { ExportPlan } from './plan';
import { paceWarnings } from './warnings';

export interface PreparedFile {
  /** What the file really holds, which a size limit may have cut down. */
  readonly plan: ExportPlan;
  readonly chunks: Iterable<Bytes> | AsyncIterable<Bytes>;
}

/** A file with a size limit is made at once, to be measured. Any other is made as its chunks are taken. */
export async function prepare(job: Job, warn: (message: string) => void): Promise<PreparedFile> {
  const { maxSize } = job.plan;
  const fit = maxSize === undefined ? undefined : await fitWithin(job, maxSize);
  const file = fit ?? { plan: job.plan, chunks: encode(job) };
  if (fit) for (const message of fitWarnings(job.plan, fit, maxSize ?? 0)) warn(message);
  for (const message of paceWarnings(job.program, file.plan)) warn(message);
  return file;
}
