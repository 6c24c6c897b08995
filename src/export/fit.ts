import { concessionsOf, describeConcessions } from './concessions';
import { encode, type Job } from './encode';
import { estimateBytes } from './estimate';
import { type Bytes, lengthOf } from './picture';
import type { ExportPlan } from './plan';
import { describeBytes } from './words';

export interface Fit {
  readonly plan: ExportPlan;
  readonly bytes: number;
}

/** A plan whose estimate is over the limit by less than this is worth encoding, to be sure. */
const DOUBT = 1.15;

/** The file that gives up least to be at most `limit` bytes. Estimates say where to look, and real files decide. */
export async function fitWithin(job: Job, limit: number): Promise<Fit & { chunks: Bytes[] }> {
  const plans = concessionsOf(job.plan);
  const estimate = estimatorFor(job, plans);
  let best: (Fit & { chunks: Bytes[] }) | undefined;
  let correction = 1;
  // Plans before `from` are too large, and the one at `to` fits.
  for (let from = 0, to = plans.length; from < to; ) {
    const likely = await firstWhere(from, to, async (index) => (await estimate(index)) * correction <= limit * DOUBT);
    if (likely === to && best) break;
    const index = Math.min(likely, to - 1);
    const chunks: Bytes[] = [];
    for await (const chunk of encode({ ...job, plan: plans[index] })) chunks.push(chunk);
    const bytes = lengthOf(chunks);
    if (bytes <= limit) {
      best = { plan: plans[index], bytes, chunks };
      to = index;
    } else if (index === plans.length - 1) {
      throw new RangeError(describeRefusal(job.plan, { plan: plans[index], bytes }, limit));
    } else {
      from = index + 1;
    }
    if (from < to) correction = bytes / (await estimate(index));
  }
  return best as Fit & { chunks: Bytes[] };
}

/** What `fitWithin` is likely to choose, by estimates alone. If nothing fits, it is the smallest. */
export async function predictFit(job: Job, limit: number): Promise<Fit> {
  const plans = concessionsOf(job.plan);
  const estimate = estimatorFor(job, plans);
  const index = await firstWhere(0, plans.length - 1, async (each) => (await estimate(each)) <= limit);
  return { plan: plans[index], bytes: await estimate(index) };
}

/** A sentence on what was given up, if anything. */
export function fitWarnings(asked: ExportPlan, fit: Fit, limit: number): string[] {
  if (fit.bytes > limit) return [describeRefusal(asked, fit, limit)];
  if (fit.plan === asked) return [];
  return [`To fit in ${describeBytes(limit)}, it gives up ${describeConcessions(asked, fit.plan)}.`];
}

function describeRefusal(asked: ExportPlan, smallest: Fit, limit: number): string {
  const given = smallest.plan === asked ? '' : ` even after giving up ${describeConcessions(asked, smallest.plan)}`;
  const other = asked.format === 'video' ? '' : ', or try video';
  const advice = asked.count > 1 ? ` Choose a shorter range of frames${other}.` : '';
  return `It cannot fit in ${describeBytes(limit)}: it takes ${describeBytes(smallest.bytes)}${given}.${advice}`;
}

function estimatorFor(job: Job, plans: readonly ExportPlan[]): (index: number) => Promise<number> {
  const estimates: Promise<number>[] = [];
  return (index) => {
    estimates[index] ??= estimateBytes({ ...job, plan: plans[index] });
    return estimates[index];
  };
}

/** The first index before `to` that passes, or else `to`. It bisects, once the likeliest answer is ruled out. */
async function firstWhere(from: number, to: number, passes: (index: number) => Promise<boolean>): Promise<number> {
  let [low, high] = [from, to];
  for (let index = from; low < high; index = (low + high) >> 1) {
    if (await passes(index)) high = index;
    else low = index + 1;
  }
  return low;
}
