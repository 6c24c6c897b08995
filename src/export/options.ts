import type { Layout, Look } from '../render/looks/names';

export const FORMATS = ['png', 'apng', 'gif', 'ppm', 'rgba', 'video'] as const;
export type ExportFormat = (typeof FORMATS)[number];

export interface ExportOptions {
  /** The default is `png`. `video` is MP4 or WebM, as the browser can. */
  format?: ExportFormat;
  /** Pixels along each side of a cell: a whole number from 1, the default, to 16. */
  scale?: number;
  /** In place of `scale`: the picture's sides in pixels, each from 16 to 8192. One number gives a square. */
  size?: number | readonly [width: number, height: number];
  /** How the canvas covers a `size`. The default is `fit`. */
  layout?: Layout;
  /** One of the visualiser's looks. All but `crisp`, the default, need WebGL2, and their pixels are not exact. */
  look?: Look;
  /** Exports this one frame. The default for `png` and `ppm` is 0. */
  t?: number;
  /** The first and last frame of an animated format. The default is all that the program has. */
  frames?: readonly [first: number, last: number];
  /** Keeps one frame in this many, and shows it for as long as they all would take. The default is 1. */
  step?: number;
  /** How many times as fast it plays, from 0.01 to 64. The default is 1. */
  speed?: number;
  /** The most colours in a GIF's palette, from 2 to 256, the default. */
  colours?: number;
  /** Hides the bands of a GIF with a pattern that stays in place. */
  dither?: boolean;
  /** The most bytes that the file may have. Scale, frames and colours are given up until it fits. */
  maxSize?: number;
  /** Called after each frame. */
  onProgress?(done: number, total: number): void;
  /** Called with a sentence when the file will not be quite what was asked for. The default is `console.warn`. */
  onWarning?(message: string): void;
  /** Aborting it ends the export with the signal's reason. */
  signal?: AbortSignal;
}

export const MAX_SCALE = 16;
export const MIN_SIDE = 16;
export const MAX_SIDE = 8192;
export const MIN_SPEED = 0.01;
export const MAX_SPEED = 64;
export const MAX_COLOURS = 256;
