import { signal } from '@preact/signals';
import type { ExportOptions } from '../../../export';
import { download } from '../../core/hand-over';
import { fileName, messageOf } from '../../core/words';
import type { Page } from '../../page';
import { exportInBackground } from './background';

export type Format = 'png' | 'apng' | 'gif' | 'video';

/** The export of an animation. It outlives its dialog, so that closing that loses nothing. */
export class ExportJob {
  readonly format = signal<Format>('png');
  readonly progress = signal<{ done: number; total: number } | undefined>(undefined);

  private controller: AbortController | undefined;

  constructor(private readonly page: Page) {}

  /** The file is offered only once it is whole. */
  async start(options: ExportOptions & Required<Pick<ExportOptions, 'frames'>>): Promise<void> {
    const { work, notices } = this.page;
    this.controller = new AbortController();
    const { signal: cancelled } = this.controller;
    const title = work.name.value;
    const onProgress = (done: number, total: number): void => {
      if (!cancelled.aborted) this.progress.value = { done, total };
    };
    onProgress(0, options.frames[1] - options.frames[0] + 1);
    try {
      if (work.reading.value.error) throw work.reading.value.error;
      const blob = await exportInBackground(work.program.value, { ...options, onProgress, signal: cancelled });
      download(notices, blob, fileName(title, `.${blob.type.split('/')[1]}`));
    } catch (error) {
      if (cancelled.aborted) notices.announce('Export cancelled.');
      else notices.reportProblem(`Nothing was exported. ${messageOf(error)}`);
    } finally {
      // Reports of progress travel apart from the result, and one may still be on its way.
      this.controller.abort();
      this.progress.value = undefined;
    }
  }

  cancel(): void {
    this.controller?.abort();
  }
}
