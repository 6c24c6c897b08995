import { computed, effect, signal } from '@preact/signals';
import { checkFrameInBackground } from '../../../render/cpu/background';
import { scanFrames } from '../../../render/stops';
import type { Page } from '../../page';
import { addOutcome, nextRun, type StopRun } from './runs';

const SCAN_DELAY = 400;

/** The frames of the current program that err or halt. */
export class Stops {
  /** Those found so far. */
  readonly runs = signal<readonly StopRun[]>([]);
  readonly scanning = signal(false);

  constructor(private readonly page: Page) {
    // Comments and spaces change no frame, so they start no new scan.
    const code = computed(() => page.work.program.value.code);
    effect(() => {
      this.scanning.value = code.value.includes('T');
      if (this.runs.peek().length > 0) this.runs.value = [];
      if (!this.scanning.peek()) return;
      const controller = new AbortController();
      const timer = setTimeout(() => void this.scan(controller.signal), SCAN_DELAY);
      return () => {
        clearTimeout(timer);
        controller.abort();
      };
    });
  }

  goToNext(): void {
    const { playback } = this.page;
    const run = nextRun(this.runs.value, playback.t.value);
    if (run) playback.goTo(run.first);
  }

  private async scan(abort: AbortSignal): Promise<void> {
    await scanFrames(this.page.work.program.value, checkFrameInBackground, {
      signal: abort,
      onOutcome: (time, outcome) => {
        this.runs.value = addOutcome(this.runs.value, time, outcome);
      },
    });
    if (!abort.aborted) this.scanning.value = false;
  }
}
