import { encode, filmOf, type Job } from './encode';
import type { Film } from './film';
import { sum } from './grid';
import { durationOf, type Shot } from './timing';
import { KEY_FRAME_INTERVAL } from './video/video';

const RUNS = 4;
/** Frames after the first of each run. */
const RUN_LENGTH = 4;

/** The bytes that the file will have, judged by really encoding a few short runs of frames. */
export async function estimateBytes(job: Job): Promise<number> {
  const film = filmOf({ ...job, onProgress: undefined });
  const { shots } = film;
  if (shots.length <= RUNS * (RUN_LENGTH + 2)) return measure(job, film, shots);

  const openings: number[] = [];
  const changes: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    // The runs start at different places in a cycle of 16 frames, since many programs change only on some.
    const start = Math.min(Math.floor((run * shots.length) / RUNS) + run * RUN_LENGTH, shots.length - RUN_LENGTH - 1);
    const opening = await measure(job, film, shots.slice(start, start + 1));
    openings.push(opening);
    changes.push(Math.max((await measure(job, film, shots.slice(start, start + RUN_LENGTH + 1))) - opening, 0));
  }
  const keyFrames = job.plan.format === 'video' ? Math.ceil(durationOf(shots) / KEY_FRAME_INTERVAL) : 1;
  const whole = Math.min(keyFrames, shots.length);
  return Math.round((whole * sum(openings) + ((shots.length - whole) * sum(changes)) / RUN_LENGTH) / RUNS);
}

async function measure(job: Job, film: Film, shots: readonly Shot[]): Promise<number> {
  let bytes = 0;
  for await (const chunk of encode(job, { ...film, shots })) bytes += chunk.length;
  return bytes;
}
