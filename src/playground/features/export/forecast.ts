import { useSignal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import type { ExportEstimate, ExportOptions } from '../../../export';
import type { Program } from '../../../language/program';
import { messageOf } from '../../core/words';
import { inWorker } from './background';

export interface Forecast {
  readonly estimate?: ExportEstimate;
  /** The bytes of the same frames as a video, where that is far smaller. */
  readonly videoBytes?: number;
  /** Why the export would fail. */
  readonly problem?: string;
}

/** Long enough for a number to be typed. */
const DELAY = 250;
/** Video is suggested for a file of more than this many bytes, if it is this many times smaller. */
const HEAVY = 1e6;
const FAR_SMALLER = 4;

/** What an export would give, as it becomes known. `asVideo` is the video to compare it with, if any. */
export function useForecast(program: Program, options: ExportOptions | undefined, asVideo?: ExportOptions): Forecast {
  const question = JSON.stringify([program.source, options, asVideo]);
  const answer = useSignal<Forecast & { question?: string }>({});
  useEffect(() => {
    if (!options) return;
    const controller = new AbortController();
    const tell = (forecast: Forecast): void => {
      if (!controller.signal.aborted) answer.value = { ...forecast, question };
    };
    const timer = setTimeout(() => {
      inWorker(async (jobs) => {
        const estimate = await jobs.estimateExport(program, options);
        tell({ estimate });
        if (!asVideo || estimate.bytes < HEAVY) return;
        // Where video cannot be made, there is only nothing to suggest.
        const video = await jobs.estimateExport(program, asVideo).catch(() => undefined);
        if (video && video.bytes * FAR_SMALLER <= estimate.bytes) tell({ estimate, videoBytes: video.bytes });
      }, controller.signal).catch((error) => tell({ problem: messageOf(error) }));
    }, DELAY);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [question]);
  return answer.value.question === question ? answer.value : {};
}
