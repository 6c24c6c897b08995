import { SIZE } from '../language/limits';
import type { Program } from '../language/program';
import type { Frame } from '../render/frame';
import type { Job } from './encode';
import { estimateBytes } from './estimate';
import type { Film } from './film';
import { fitWarnings, predictFit } from './fit';
import type { ExportFormat, ExportOptions } from './options';
import type { Bytes } from './picture';
import { checkScale, type ExportPlan, planExport } from './plan';
import { prepare } from './prepare';
import { durationOf, shotsInFile } from './timing';
import type { VideoType } from './video/video';
import { optionWarnings, paceWarnings } from './warnings';
import { describeSides } from './words';

/** What an export would give. */
export interface ExportEstimate {
  /** Judged from a sample of the frames. */
  bytes: number;
  /** In ms. */
  duration: number;
  /** Counted before equal ones are merged. */
  frames: number;
  width: number;
  height: number;
  warnings: string[];
}

const MEDIA_TYPES: Record<Exclude<ExportFormat, 'video'>, string> = {
  png: 'image/png',
  apng: 'image/apng',
  gif: 'image/gif',
  ppm: 'image/x-portable-pixmap',
  rgba: 'application/octet-stream',
};

/** Which kind of video can be made here at this scale, if any. */
export async function probeVideo(scale = 1): Promise<VideoType | undefined> {
  checkScale(scale);
  return findVideoType({ width: SIZE * scale, height: SIZE * scale });
}

/** The file, piece by piece. Frames are rendered only as pieces are taken; bad options throw at once. */
export function exportChunks(program: Program, options: ExportOptions = {}): AsyncIterable<Bytes> {
  const job = createJob(program, options);
  return (async function* (): AsyncGenerator<Bytes> {
    yield* (await begin(job, options)).chunks;
  })();
}

/** The whole file, with its media type. */
export async function exportBlob(program: Program, options: ExportOptions = {}): Promise<Blob> {
  const { plan, chunks } = await begin(createJob(program, options), options);
  const type = plan.format === 'video' ? await requireVideo(plan) : MEDIA_TYPES[plan.format];
  const parts: Blob[] = [];
  // A browser may move a blob to disk, which it cannot do with an array.
  for await (const chunk of chunks) parts.push(new Blob([chunk]));
  return new Blob(parts, { type });
}

/** The size and length of an export, and its warnings, for a small part of its work. */
export async function estimateExport(program: Program, options: ExportOptions = {}): Promise<ExportEstimate> {
  const job = createJob(program, options);
  const { maxSize } = job.plan;
  const fit =
    maxSize === undefined ? { plan: job.plan, bytes: await estimateBytes(job) } : await predictFit(job, maxSize);
  const { plan, bytes } = fit;
  const shots = shotsInFile(program, plan);
  const warnings = [
    ...optionWarnings(options, job.plan),
    ...fitWarnings(job.plan, fit, maxSize ?? Number.POSITIVE_INFINITY),
    ...paceWarnings(program, plan),
  ];
  return { bytes, duration: durationOf(shots), frames: shots.length, width: plan.width, height: plan.height, warnings };
}

function createJob(program: Program, options: ExportOptions): Job {
  const plan = planExport(program, options);
  return { program, plan, signal: options.signal, onProgress: options.onProgress, encodeVideo, applyLook };
}

function begin(job: Job, options: ExportOptions): ReturnType<typeof prepare> {
  const { onWarning = (message: string): void => console.warn(`fxyt: ${message}`) } = options;
  for (const message of optionWarnings(options, job.plan)) onWarning(message);
  return prepare(job, onWarning);
}

async function applyLook(pixels: Frame['pixels'], plan: ExportPlan): Promise<Frame['pixels']> {
  return (await import('../render/looks/apply')).applyLook(pixels, plan);
}

async function encodeVideo(film: Film): Promise<Bytes> {
  const type = await requireVideo(film.plan);
  return (await import('./video/webcodecs')).encodeWithWebCodecs(film, type);
}

async function findVideoType(sides: { width: number; height: number }): Promise<VideoType | undefined> {
  if (typeof VideoEncoder === 'undefined') return undefined;
  return (await import('./video/webcodecs')).findVideoType(sides);
}

async function requireVideo(plan: ExportPlan): Promise<VideoType> {
  const type = await findVideoType(plan);
  if (type) return type;
  if (await probeVideo(1)) {
    throw new Error(`No video encoder here takes ${describeSides(plan)} pixels. Lower the scale, or use APNG or GIF.`);
  }
  throw new Error('There is no video encoder (WebCodecs) here. Export an APNG or a GIF instead.');
}
