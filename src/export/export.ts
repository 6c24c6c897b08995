import { SIZE } from '../language/limits';
import type { Program } from '../language/program';
import { renderFrames } from './frames';
import { encodeGif } from './gif/gif';
import { checkScale, type ExportFormat, type ExportOptions, type ExportPlan, planExport } from './options';
import type { Bytes } from './picture';
import { encodeApng, encodePng } from './png/png';
import { encodePpm, encodeRgba } from './raw';

export type VideoType = 'video/mp4' | 'video/webm';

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
  if (typeof VideoEncoder === 'undefined') return undefined;
  const { findVideoType } = await import('./video');
  return findVideoType(SIZE * scale);
}

/** The file, piece by piece. Frames are rendered only as pieces are taken; bad options throw at once. */
export function exportChunks(program: Program, options: ExportOptions = {}): AsyncIterable<Bytes> {
  return encode(program, planExport(program, options), options);
}

/** The whole file, with its media type. */
export async function exportBlob(program: Program, options: ExportOptions = {}): Promise<Blob> {
  const plan = planExport(program, options);
  const type = plan.format === 'video' ? await requireVideo(plan.scale) : MEDIA_TYPES[plan.format];
  const parts: Blob[] = [];
  // A browser may move a blob to disk, which it cannot do with an array.
  for await (const chunk of encode(program, plan, options)) parts.push(new Blob([chunk]));
  return new Blob(parts, { type });
}

async function* encode(program: Program, plan: ExportPlan, options: ExportOptions): AsyncGenerator<Bytes> {
  const { format, scale, count } = plan;
  const { source } = program;
  const frames = renderFrames(program, plan, options);
  switch (format) {
    case 'png':
      for await (const frame of frames) yield await encodePng(frame, { scale, source });
      break;
    case 'ppm':
      for await (const frame of frames) yield encodePpm(frame, scale);
      break;
    case 'rgba':
      for await (const frame of frames) yield encodeRgba(frame, scale);
      break;
    case 'apng':
      yield* encodeApng(frames, count, { scale, source });
      break;
    case 'gif':
      yield* encodeGif(frames, scale);
      break;
    case 'video': {
      const type = await requireVideo(scale);
      const { encodeVideo } = await import('./video');
      yield await encodeVideo(frames, scale, type);
    }
  }
  options.signal?.throwIfAborted();
}

async function requireVideo(scale: number): Promise<VideoType> {
  const type = await probeVideo(scale);
  if (type) return type;
  if (scale > 1 && (await probeVideo(1))) {
    throw new Error(`No video encoder here takes ${SIZE * scale} pixels a side. Lower the scale, or use APNG or GIF.`);
  }
  throw new Error('There is no video encoder (WebCodecs) here. Export an APNG or a GIF instead.');
}
