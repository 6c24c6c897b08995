import { computed, effect, signal } from '@preact/signals';
import { checkFrameInBackground } from '../../render/cpu/background';
import { scanFrames } from '../../render/stops';
import { addOutcome, nextRun, type StopRun } from '../logic/stops';
import { goTo, t } from './playback';
import { program } from './work';

const SCAN_DELAY = 400;

/** The frames found to stop so far. */
export const stopRuns = signal<readonly StopRun[]>([]);
export const scanning = signal(false);

/** Comments and spaces change no frame, so they start no new scan. */
const code = computed(() => program.value.code);

export function startScanning(): void {
  effect(() => {
    scanning.value = code.value.includes('T');
    if (stopRuns.peek().length > 0) stopRuns.value = [];
    if (!scanning.peek()) return;
    const controller = new AbortController();
    const timer = setTimeout(() => void scan(controller.signal), SCAN_DELAY);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  });
}

async function scan(abort: AbortSignal): Promise<void> {
  await scanFrames(program.value, checkFrameInBackground, {
    signal: abort,
    onOutcome(time, outcome): void {
      stopRuns.value = addOutcome(stopRuns.value, time, outcome);
    },
  });
  if (!abort.aborted) scanning.value = false;
}

export function goToNextStop(): void {
  const run = nextRun(stopRuns.value, t.value);
  if (run) goTo(run.first);
}
