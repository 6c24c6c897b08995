import { signal } from '@preact/signals';
import { download } from '../../core/hand-over';
import { fileName, messageOf } from '../../core/words';
import type { Page } from '../../page';
import { exportInBackground } from './background';

export class Screenshots {
  /** Pixels along each side of a cell, in screenshots and exports. */
  readonly scale = signal(4);

  constructor(private readonly page: Page) {}

  async save(): Promise<void> {
    const { work, playback, notices } = this.page;
    const file = fileName(work.name.value, work.animated.value ? `-t${playback.frameNumber.value}.png` : '.png');
    try {
      download(notices, await this.capture(), file);
    } catch (error) {
      notices.reportProblem(`No screenshot was saved. ${messageOf(error)}`);
    }
  }

  async copy(): Promise<void> {
    const { notices } = this.page;
    const picture = this.capture();
    // Safari allows the write only during the gesture, so it is given the picture as a promise.
    const copy = async (): Promise<void> => navigator.clipboard.write([new ClipboardItem({ 'image/png': picture })]);
    const [captured, copied] = await Promise.allSettled([picture, copy()]);
    if (captured.status === 'rejected') notices.reportProblem(`Nothing was copied. ${messageOf(captured.reason)}`);
    else if (copied.status === 'rejected')
      notices.reportProblem('The browser did not allow copying. Save the picture instead.');
    else notices.announce('Copied the picture.');
  }

  private async capture(): Promise<Blob> {
    const { work, playback } = this.page;
    if (work.reading.value.error) throw work.reading.value.error;
    return exportInBackground(work.program.value, {
      format: 'png',
      scale: this.scale.value,
      t: playback.frameNumber.value,
    });
  }
}
