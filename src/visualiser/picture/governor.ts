/** Milliseconds. A faster screen is welcome to more frames, but no detail is given up for them. */
export const REFRESH = 1000 / 60;
/** Paints are judged in batches of at least this length and number. */
const BATCH_TIME = 400;
const BATCH_PAINTS = 5;
/** A stall or two, as when a shader compiles, says nothing of what a paint costs. */
const FEWEST_LATE = 3;
/** How long to be on time before trying for more detail. It grows with each try that fails. */
const FIRST_PATIENCE = 2000;

/** Finds the first of some steps, each cheaper to paint than the one before, at which frames are on time. */
export class Governor {
  step = 0;

  private batch = emptyBatch();
  /** The mean time between paints at each step that ran late, since the last that was on time. */
  private readonly lateGaps = new Map<number, number>();
  private patience = FIRST_PATIENCE;
  private waited = 0;
  private trying = false;
  private resigned = false;

  /** `tolerance` is the share of the time that may be lost to late frames. */
  constructor(
    private readonly steps: number,
    private readonly tolerance: number,
  ) {}

  /** A paint came `gap` ms after the one before. It was `pressed` if there was something newer to paint all along. */
  note(gap: number, pressed: boolean): void {
    const { batch } = this;
    batch.paints++;
    batch.time += gap;
    if (pressed) batch.lost += gap - REFRESH;
    if (pressed && gap > 1.5 * REFRESH) batch.late++;
    if (batch.paints < BATCH_PAINTS || batch.time < BATCH_TIME) return;

    this.batch = emptyBatch();
    const lostShare = batch.late < FEWEST_LATE ? 0 : batch.lost / batch.time;
    if (lostShare > this.tolerance && !this.resigned) this.lower(batch.time / batch.paints, lostShare);
    else this.wait(batch.time);
  }

  private lower(gap: number, lostShare: number): void {
    if (this.trying) this.patience *= 4;
    const stride = lostShare > 0.6 && !this.trying ? 2 : 1;
    this.trying = false;
    this.waited = 0;
    this.lateGaps.set(this.step, gap);
    if (this.step < this.steps - 1) {
      this.step = Math.min(this.step + stride, this.steps - 1);
      return;
    }
    // The program or the screen itself is slow. Take back whatever detail was given up for nothing.
    this.step = Math.min(...[...this.lateGaps].filter(([, other]) => other < 1.1 * gap).map(([step]) => step));
    this.resigned = true;
    this.patience *= 2;
  }

  private wait(time: number): void {
    this.lateGaps.clear();
    // A try has succeeded once it has lasted.
    this.waited += time;
    if (this.trying && this.waited >= FIRST_PATIENCE) this.patience = FIRST_PATIENCE;
    if (this.waited < this.patience) return;
    this.waited = 0;
    this.trying = !this.resigned && this.step > 0;
    if (this.trying) this.step--;
    this.resigned = false;
  }
}

function emptyBatch(): { paints: number; late: number; time: number; lost: number } {
  return { paints: 0, late: 0, time: 0, lost: 0 };
}
