import { SIZE } from '../../language/limits';
import type { Shot } from '../timing';

export type VideoType = 'video/mp4' | 'video/webm';

export interface Sides {
  readonly width: number;
  readonly height: number;
}

/** The ms from one frame that stands alone to the next. */
export const KEY_FRAME_INTERVAL = 5000;

/** Far more than film needs: every cell may differ from its neighbours, and from the frame before. */
export function bitrateFor({ width, height }: Sides): number {
  return Math.round(12e6 * Math.sqrt(Math.sqrt(width * height) / SIZE));
}

/** Frames a second, where they come fastest. */
export function peakFrameRate(shots: readonly Shot[]): number {
  // The last one's duration delays no other.
  const followed = shots.length > 1 ? shots.slice(0, -1) : shots;
  return 1000 / Math.min(...followed.map(({ duration }) => duration));
}

export function isSteady(shots: readonly Shot[]): boolean {
  return shots.every(({ duration }) => duration === shots[0].duration);
}
