import { neverStops } from '../compiler/pipeline';
import { FRAME_COUNT } from '../language/limits';
import type { Outcome } from '../language/outcome';
import type { Program } from '../language/program';
import { frameInterval } from '../language/trace';
import type { Timeline } from './clock';
import { scanFrames } from './cpu/background';

/** What is known so far about one program's frames. */
export class ProgramTimeline implements Timeline {
  private readonly intervals: number[] = [];
  private readonly faultFree = new Array<boolean | undefined>(FRAME_COUNT);
  private scan?: AbortController;

  constructor(
    readonly program: Program,
    private readonly loops: () => boolean,
  ) {}

  interval(t: number): number {
    this.intervals[t] ??= frameInterval(this.program, t);
    return this.intervals[t];
  }

  after(t: number): number | undefined {
    if (t + 1 < this.program.frameCount) return t + 1;
    return this.loops() ? 0 : undefined;
  }

  /** The first question starts the search, so playback at a pace that never skips pays for none. */
  canSkip(t: number): boolean {
    if (!this.scan && this.faultFree[t] === undefined) {
      this.scan = new AbortController();
      if (neverStops(this.program)) this.faultFree.fill(true);
      else void scanFrames(this.program, (frame, outcome) => this.record(frame, outcome), this.scan.signal);
    }
    return this.faultFree[t] === true;
  }

  record(t: number, outcome: Outcome): void {
    this.faultFree[t] = outcome.kind === 'ok';
  }

  dispose(): void {
    this.scan?.abort();
  }
}
