import { on } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { renderFrames } from '../export/frames';
import type { GifFrame } from '../export/gif/frame';
import { encodeGif } from '../export/gif/gif';
import { type ExportOptions, type ExportPlan, planExport } from '../export/options';
import type { Bytes } from '../export/picture';
import type { Program } from '../language/program';

/** Each thread costs memory, and more than this wait for frames to be rendered. */
const MAX_THREADS = 4;
/** Frames times their area, in frames at scale 1. A smaller job is done before threads have warmed up. */
const MIN_WORK = 1024;
/** Built beside dist/cli.js. */
const WORKER_FILE = 'cli-gif-worker.js';

export function threadsPay({ format, count, scale }: ExportPlan): boolean {
  return format === 'gif' && availableParallelism() > 1 && count > 1 && count * scale ** 2 >= MIN_WORK;
}

/** The same bytes as `exportChunks` gives, with frames dealt out to threads in turn. */
export async function* exportGifOnThreads(program: Program, options: ExportOptions): AsyncGenerator<Bytes> {
  const plan = planExport(program, options);
  const threads = Array.from({ length: Math.min(availableParallelism(), MAX_THREADS) }, () => {
    const worker = new Worker(new URL(WORKER_FILE, import.meta.url), { workerData: plan.scale });
    return { worker, replies: on(worker, 'message') };
  });
  let turn = 0;
  async function encode(frame: GifFrame): Promise<Bytes> {
    const { worker, replies } = threads[turn++ % threads.length];
    worker.postMessage(frame, [frame.picture.pixels.buffer]);
    return (await replies.next()).value[0];
  }
  try {
    yield* encodeGif(renderFrames(program, plan, options), plan.scale, { capacity: threads.length * 2, encode });
  } finally {
    await Promise.all(threads.map(({ worker }) => worker.terminate()));
  }
}
