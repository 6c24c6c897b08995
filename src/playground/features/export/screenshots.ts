import type { Signal } from '@preact/signals';
import type { ExportOptions } from '../../../export';
import { fileName, messageOf } from '../../core/words';
import type { Page } from '../../page';
import { exportInBackground } from './background';
import { offer } from './offer';
import { DEFAULT_SETTINGS, isScale, type Settings } from './settings';
import type { ExportedFile } from './worker';

/** Saves or copies one frame. Without options it is the exact frame on the stage, at the scale last chosen for a PNG. */
export class Screenshots {
  constructor(
    private readonly page: Page,
    private readonly settings: Signal<Settings>,
  ) {}

  async save(options?: ExportOptions): Promise<void> {
    const { work, playback, notices } = this.page;
    const file = fileName(work.name.value, work.animated.value ? `-t${playback.frameNumber.value}.png` : '.png');
    try {
      const { blob, warnings } = await this.capture(options);
      offer(notices, blob, file, warnings);
    } catch (error) {
      notices.reportProblem(`No screenshot was saved. ${messageOf(error)}`);
    }
  }

  async copy(options?: ExportOptions): Promise<void> {
    const { notices } = this.page;
    const picture = this.capture(options).then(({ blob }) => blob);
    // Safari allows the write only during the gesture, so it is given the picture as a promise.
    const copy = async (): Promise<void> => navigator.clipboard.write([new ClipboardItem({ 'image/png': picture })]);
    const [captured, copied] = await Promise.allSettled([picture, copy()]);
    if (captured.status === 'rejected') notices.reportProblem(`Nothing was copied. ${messageOf(captured.reason)}`);
    else if (copied.status === 'rejected')
      notices.reportProblem('The browser did not allow copying. Save the picture instead.');
    else notices.announce('Copied the picture.');
  }

  private async capture(options?: ExportOptions): Promise<ExportedFile> {
    const { work, playback } = this.page;
    if (work.reading.value.error) throw work.reading.value.error;
    const { still } = this.settings.value.sizes;
    const scale = Number(isScale(still) ? still : DEFAULT_SETTINGS.sizes.still);
    return exportInBackground(work.program.value, options ?? { format: 'png', scale, t: playback.frameNumber.value });
  }
}
