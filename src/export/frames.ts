import { describeStop } from '../language/diagnostics';
import { SIZE } from '../language/limits';
import type { Stop } from '../language/outcome';
import type { Program } from '../language/program';
import { renderFrame } from '../render/cpu/render-frame';
import type { ExportOptions, ExportPlan } from './options';
import type { TimedPicture } from './picture';

/** A frame erred or halted, so there is nothing to export. */
export class StopError extends Error {
  override readonly name = 'StopError';
  readonly outcome: Stop;

  constructor(program: Program, outcome: Stop) {
    super(describeStop(program, outcome));
    this.outcome = outcome;
  }
}

/** The longest that an export keeps its thread between frames, in ms. A request to cancel arrives as an event. */
const TIME_SLICE = 50;

/** Renders each frame only when the encoder asks for it. */
export async function* renderFrames(
  program: Program,
  { first, count }: Pick<ExportPlan, 'first' | 'count'>,
  { onProgress, signal }: ExportOptions,
): AsyncGenerator<TimedPicture> {
  let sliceStart = performance.now();
  for (let done = 0; done < count; ) {
    if (performance.now() - sliceStart > TIME_SLICE) {
      await new Promise((resolve) => setTimeout(resolve));
      sliceStart = performance.now();
    }
    signal?.throwIfAborted();
    const { pixels, interval, outcome } = renderFrame(program, first + done);
    if (outcome.kind !== 'ok') throw new StopError(program, outcome);
    yield { width: SIZE, height: SIZE, pixels, interval };
    done++;
    onProgress?.(done, count);
  }
}
