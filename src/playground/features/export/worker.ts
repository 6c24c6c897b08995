import { expose } from 'comlink';
import { type ExportOptions, estimateExport, exportBlob, probeVideo } from '../../../export';
import type { Program } from '../../../language/program';

export interface ExportedFile {
  readonly blob: Blob;
  readonly warnings: readonly string[];
}

async function exportFile(
  program: Program,
  options: ExportOptions,
  onProgress: ExportOptions['onProgress'],
): Promise<ExportedFile> {
  const warnings: string[] = [];
  const blob = await exportBlob(program, { ...options, onProgress, onWarning: (message) => warnings.push(message) });
  return { blob, warnings };
}

const jobs = { exportFile, estimateExport, probeVideo };

export type ExportJobs = typeof jobs;

expose(jobs);
