import type { Program } from '../language/program';
import { frameInterval } from '../language/trace';
import type { Timeline } from './clock';
import { checkFrameInBackground } from './cpu/background';
import { knownNotToStop, scanFrames } from './stops';

/** One program's frames, as the clock sees them. */
export class ProgramTimeline implements Timeline {
  private readonly intervals: number[] = [];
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
    if (knownNotToStop(this.program, t)) return true;
    if (!this.scan) {
      this.scan = new AbortController();
      void scanFrames(this.program, checkFrameInBackground, { signal: this.scan.signal });
    }
    return false;
  }

  dispose(): void {
    this.scan?.abort();
  }
}
