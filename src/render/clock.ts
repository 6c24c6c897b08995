/** What the clock needs to know about a program's frames. */
export interface Timeline {
  /** Milliseconds from frame `t` to the next. */
  interval(t: number): number;
  /** The frame after `t`, or nothing at the end. */
  after(t: number): number | undefined;
  /** Whether `t` may be passed over unseen: a frame that might stop must be shown. */
  canSkip(t: number): boolean;
}

/** After a longer stall than this, playback carries on from where it was instead of leaping ahead. */
const MAX_LAG = 1000;

/** Turns elapsed time into frame numbers, so that the pace is the same at any refresh rate. */
export class Clock {
  /** Time spent in the current frame. */
  private spent = 0;

  reset(): void {
    this.spent = 0;
  }

  /** The frame to show `elapsed` ms after the previous call, given that `t` is showing. Call it once per refresh. */
  advance(timeline: Timeline, t: number, elapsed: number): number {
    this.spent += elapsed;
    let current = t;
    for (;;) {
      const interval = timeline.interval(current);
      if (this.spent < interval) return current;
      const next = timeline.after(current);
      // Interval 0 means one refresh, so such a frame is never passed over either.
      if (next === undefined || (current !== t && (interval === 0 || !timeline.canSkip(current)))) {
        this.spent = 0;
        return current;
      }
      this.spent = interval === 0 ? 0 : Math.min(this.spent - interval, MAX_LAG);
      if (interval === 0) return next;
      current = next;
    }
  }
}
