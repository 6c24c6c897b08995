import type { Context } from './context';

/** Browsers report a finished frame a few milliseconds late, so a quick GPU is kept busy only by several. */
const MAX_FRAMES = 8;
/** Where a frame is still unfinished after this many ms, the GPU is slow, and one more behind it is enough. */
const PATIENCE = 20;

/** Bounds the frames that the GPU has been given and has not finished, where nothing else waits for them. */
export class Queue {
  private readonly frames: { fence: WebGLSync | null; time: number }[] = [];
  private unmarked = false;

  constructor(private readonly context: Context) {}

  get full(): boolean {
    const { frames, context } = this;
    while (frames.length > 0 && context.hasPassed(frames[0].fence)) {
      context.gl.deleteSync(frames[0].fence);
      frames.shift();
    }
    return frames.length >= MAX_FRAMES || (frames.length >= 2 && performance.now() - frames[0].time > PATIENCE);
  }

  /** Settles when there was room a moment ago; another may have taken it since. Rejects if the context is lost. */
  async room(): Promise<void> {
    if (this.full) await this.context.until(() => !this.full);
  }

  noteDraw(): void {
    this.unmarked = true;
  }

  /** Counts what has been drawn since the last call as one frame. */
  endFrame(): void {
    if (!this.unmarked || this.context.lost) return;
    this.unmarked = false;
    // The newest fence stands for all before it, so one who never asks for room cannot make the list grow.
    if (this.full) this.context.gl.deleteSync(this.frames.pop()?.fence ?? null);
    this.frames.push({ fence: this.context.fence(), time: performance.now() });
  }
}
