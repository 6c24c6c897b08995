import { signal } from '@preact/signals';
import type { ExportOptions } from '../../export';
import { fileName, messageOf } from '../logic/words';
import { download } from '../state/files';
import { announce, reportProblem } from '../state/notices';
import { name, program, reading } from '../state/work';
import { exportInBackground } from './background';

/** The export under way. It outlives its dialog, so that closing that loses nothing. */
export const progress = signal<{ done: number; total: number } | undefined>(undefined);

let controller: AbortController | undefined;

/** The file is offered only once it is whole. */
export async function exportAnimation(options: ExportOptions & Required<Pick<ExportOptions, 'frames'>>): Promise<void> {
  controller = new AbortController();
  const { signal: cancelled } = controller;
  const title = name.value;
  const onProgress = (done: number, total: number): void => {
    if (!cancelled.aborted) progress.value = { done, total };
  };
  onProgress(0, options.frames[1] - options.frames[0] + 1);
  try {
    if (reading.value.error) throw reading.value.error;
    const blob = await exportInBackground(program.value, { ...options, onProgress, signal: cancelled });
    download(blob, fileName(title, `.${blob.type.split('/')[1]}`));
  } catch (error) {
    if (cancelled.aborted) announce('Export cancelled.');
    else reportProblem(`Nothing was exported. ${messageOf(error)}`);
  } finally {
    // Reports of progress travel apart from the result, and one may still be on its way.
    controller.abort();
    progress.value = undefined;
  }
}

export function cancelExport(): void {
  controller?.abort();
}
