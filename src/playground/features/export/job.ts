import { signal } from '@preact/signals';
import type { ExportOptions } from '../../../export';
import { fileName, messageOf } from '../../core/words';
import type { Page } from '../../page';
import { exportInBackground } from './background';
import { offer } from './offer';

/** The export of an animation. It outlives its dialog, so that closing that loses nothing. */
export class ExportJob {
  readonly progress = signal<{ done: number; total: number } | undefined>(undefined);

  private controller: AbortController | undefined;

  constructor(private readonly page: Page) {}

  /** The file is offered only once it is whole. */
  async start(options: ExportOptions): Promise<void> {
    const { work, notices } = this.page;
    this.controller = new AbortController();
    const { signal: cancelled } = this.controller;
    const title = work.name.value;
    const onProgress = (done: number, total: number): void => {
      if (!cancelled.aborted) this.progress.value = { done, total };
    };
    onProgress(0, 0);
    try {
      if (work.reading.value.error) throw work.reading.value.error;
      const { blob, warnings } = await exportInBackground(work.program.value, {
        ...options,
        onProgress,
        signal: cancelled,
      });
      offer(notices, blob, fileName(title, `.${blob.type.split('/')[1]}`), warnings);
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
