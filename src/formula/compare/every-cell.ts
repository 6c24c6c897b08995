import { FRAME_COUNT, SIZE } from '../../language/limits';
import { sleep } from '../../render/sleep';
import { animationOf, type Cell, spreadFrames } from '../../stack-code/checker';
import type { Lanes } from '../graph/operations';
import { TapePlayer } from '../measure/player';
import { INPUT_BITS, type Tape } from '../measure/tape';
import type { Accuracy, CheckOptions } from '../result';
import { CLOSE, Tally } from './tally';

export interface FrameReport {
  readonly tally: Tally;
  /** Some of the cells that stop, and of those that are further off than was allowed. */
  readonly stopped: Cell[];
  readonly astray: Cell[];
}

/** Rows that are evaluated together. More would fall out of the processor's cache. */
const BAND = 4;
/** Frames that share the work that does not depend on t. Between two batches, other tasks get a turn. */
const BATCH = 8;
const EXAMPLES = 48;

/** Compares a program with a formula in every cell of every frame. A cell that stops is off by 255. */
export async function* compareFrames(
  tape: Tape,
  code: string,
  allowed: number,
  { signal, onProgress }: CheckOptions,
): AsyncGenerator<FrameReport> {
  const animation = animationOf(code);
  const moves = animation.frameCount > 1 || tape.colour.some(({ inputs }) => inputs & INPUT_BITS.t);
  const frames = spreadFrames(moves ? FRAME_COUNT : 1);
  const player = new TapePlayer(tape, BAND * SIZE);
  const channels = tape.colour.map((entry) => player.valuesOf(entry));
  player.inputs.x.set(Array.from(player.inputs.x, (_, lane) => lane % SIZE));
  player.play();

  for (let done = 0; done < frames.length; done += BATCH) {
    await sleep(0);
    signal?.throwIfAborted();
    const batch = frames.slice(done, done + BATCH).map((t) => ({ t, pixels: animation.paint(t).slice() }));
    const reports = batch.map((): FrameReport => ({ tally: new Tally(), stopped: [], astray: [] }));
    for (let top = 0; top < SIZE; top += BAND) {
      for (let row = 0; row < BAND; row++) player.inputs.y.fill(SIZE - 1 - top - row, row * SIZE, (row + 1) * SIZE);
      batch.forEach(({ t, pixels }, at) => {
        player.inputs.t.fill(t);
        player.play(at === 0 ? INPUT_BITS.y | INPUT_BITS.t : INPUT_BITS.t);
        compareBand(channels, pixels, top * SIZE, t, allowed, reports[at]);
      });
    }
    onProgress?.(done + batch.length, frames.length);
    yield* reports;
  }
}

function compareBand(
  [red, green, blue]: Lanes[],
  pixels: Int32Array,
  start: number,
  t: number,
  allowed: number,
  report: FrameReport,
): void {
  const { counts } = report.tally;
  let same = 0;
  for (let lane = 0; lane < red.length; lane++) {
    const word = pixels[start + lane];
    if (word === (0xff000000 | (blue[lane] << 16) | (green[lane] << 8) | red[lane])) {
      same += 3;
      continue;
    }
    const r = word === 0 ? 255 : Math.abs((word & 255) - (red[lane] | 0));
    const g = word === 0 ? 255 : Math.abs(((word >> 8) & 255) - (green[lane] | 0));
    const b = word === 0 ? 255 : Math.abs(((word >> 16) & 255) - (blue[lane] | 0));
    counts[r]++;
    counts[g]++;
    counts[b]++;
    if (r <= allowed && g <= allowed && b <= allowed) continue;
    const examples = word === 0 ? report.stopped : report.astray;
    // Past the first few, each takes some earlier one's place, so that they come from all over the frame.
    const place = examples.length < EXAMPLES ? examples.length : (start + lane) % 1021;
    if (place < EXAMPLES) examples[place] = { x: lane % SIZE, y: SIZE - 1 - Math.floor((start + lane) / SIZE), t };
  }
  counts[0] += same;
}

/** Sums up the reports of all frames. */
export function accuracyOf(reports: readonly FrameReport[]): Accuracy {
  const all = new Tally();
  for (const { tally } of reports) all.add(tally);
  return all.accuracy(true, Math.min(...reports.map(({ tally }) => tally.shareWithin(CLOSE))));
}
