import { FRAME_COUNT } from '../../language/limits';
import type { Layer } from '../../render/looks/compositor';
import type { ShownFrame } from '../../render/shown-frame';

/**
 * Smooth motion: each frame dissolves in from the one before, over its own interval. Trailing the player by a frame
 * means that a frame's outcome is known before any of it is seen.
 */
export class Tween<Picture extends { readonly frame: ShownFrame }> {
  current?: Picture;
  private previous?: Picture;
  private interval = 0;
  /** How far the dissolve has come, which passes 1 while the next frame is awaited. */
  private phase = 0;
  private lastStep = 0;

  get moving(): boolean {
    return this.previous !== undefined && this.phase < 1;
  }

  get layers(): Layer<Picture>[] {
    const { previous, current, phase } = this;
    if (!current) return [];
    if (!previous || phase >= 1) return [{ source: current, weight: 1 }];
    if (phase <= 0) return [{ source: previous, weight: 1 }];
    return [
      { source: previous, weight: 1 - phase },
      { source: current, weight: phase },
    ];
  }

  /** `interval` is how long the dissolve should take at full speed; 0 is a cut. */
  add(picture: Picture, interval: number): void {
    const blends = interval > 0 && this.current && areNeighbours(this.current.frame, picture.frame);
    // Frames arrive on refreshes, not on time. Carrying over what was left of the last dissolve keeps the motion even.
    this.phase = blends && this.previous ? Math.min(0, Math.max(this.phase - 1, -this.lastStep)) : 0;
    this.previous = blends ? this.current : undefined;
    this.current = picture;
    this.interval = interval;
  }

  /** `elapsed` is in the program's milliseconds. */
  advance(elapsed: number): void {
    if (!this.previous) return;
    this.lastStep = elapsed / this.interval;
    this.phase += this.lastStep;
  }

  /** Cuts to the current frame. */
  settle(): void {
    this.previous = undefined;
  }

  holds(picture: Picture): boolean {
    return picture === this.current || picture === this.previous;
  }
}

function areNeighbours(before: ShownFrame, after: ShownFrame): boolean {
  const bothRun = before.outcome.kind === 'ok' && after.outcome.kind === 'ok';
  return bothRun && before.program === after.program && after.t === (before.t + 1) % FRAME_COUNT;
}
