import { checkCoordinate } from '../language/limits';
import { checkProgram, type Program } from '../language/program';

export type ExportFormat = 'png' | 'apng' | 'gif' | 'ppm' | 'rgba' | 'video';

export interface ExportOptions {
  /** The default is `png`. `video` is MP4 or WebM, as the browser can. */
  format?: ExportFormat;
  /** Pixels along each side of a cell: a whole number from 1, the default, to 16. */
  scale?: number;
  /** Exports this one frame. The default for `png` and `ppm` is 0. */
  t?: number;
  /** The first and last frame of an animated format. The default is all that the program has. */
  frames?: readonly [first: number, last: number];
  /** Called after each frame. */
  onProgress?(done: number, total: number): void;
  /** Aborting it ends the export with the signal's reason. */
  signal?: AbortSignal;
}

/** Options that have been checked, with their defaults filled in. */
export interface ExportPlan {
  readonly format: ExportFormat;
  readonly scale: number;
  readonly first: number;
  readonly count: number;
}

export const MAX_SCALE = 16;

const FORMATS: readonly ExportFormat[] = ['png', 'apng', 'gif', 'ppm', 'rgba', 'video'];

export function checkScale(scale: number): void {
  if (!Number.isInteger(scale) || scale < 1 || scale > MAX_SCALE) {
    throw new RangeError(`The scale must be a whole number from 1 to ${MAX_SCALE}, not ${scale}.`);
  }
}

export function planExport(program: Program, options: ExportOptions): ExportPlan {
  checkProgram(program);
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`Expected options such as { format: 'gif' }, not ${options}.`);
  }
  const { format = 'png', scale = 1, t, frames } = options;
  if (!FORMATS.includes(format)) throw new RangeError(`Unknown format "${format}"; use ${FORMATS.join(', ')}.`);
  checkScale(scale);
  const still = format === 'png' || format === 'ppm';
  if (frames === undefined) {
    if (t !== undefined) checkCoordinate('t', t);
    return { format, scale, first: t ?? 0, count: still || t !== undefined ? 1 : program.frameCount };
  }
  if (t !== undefined) throw new RangeError('Choose one frame or a range of frames, not both.');
  if (!Array.isArray(frames) || frames.length !== 2) throw new TypeError('Expected frames as [first, last].');
  const [first, last] = frames;
  checkCoordinate('t', first);
  checkCoordinate('t', last);
  if (first > last) throw new RangeError(`The first frame, ${first}, comes after the last, ${last}.`);
  if (still && first < last) {
    throw new RangeError(`A ${format.toUpperCase()} holds one frame. Use APNG or GIF for a range.`);
  }
  return { format, scale, first, count: last - first + 1 };
}
