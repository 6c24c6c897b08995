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
  /** Milliseconds spent in the current frame. */
  private spent = 0;
  /** Refreshes spent in it, which is what ends a frame of interval 0. */
  private refreshes = 0;

  reset(): void {
    this.spent = this.refreshes = 0;
  }

  /** The frame to show `elapsed` ms after the previous call, given that `t` is showing. Call it once per refresh. */
  advance(timeline: Timeline, t: number, elapsed: number, speed = 1): number {
    this.spent += elapsed * speed;
    this.refreshes += speed;
    for (let current = t; ; ) {
      const interval = timeline.interval(current);
      if (interval === 0 ? this.refreshes < 1 : this.spent < interval) return current;
      const next = timeline.after(current);
      if (next === undefined || (current !== t && !timeline.canSkip(current))) {
        this.reset();
        return current;
      }
      this.spent = interval === 0 ? 0 : Math.min(this.spent - interval, MAX_LAG);
      this.refreshes = interval === 0 ? this.refreshes - 1 : 0;
      current = next;
    }
  }
}
