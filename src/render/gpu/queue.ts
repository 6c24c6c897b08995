import type { Context } from './context';

/** The GPU may be given as many frames as it was seen to finish in this many ms, so that is how far it can lag. */
const WINDOW = 64;
const MIN_FRAMES = 3;
/** Browsers report a finished frame a few milliseconds late, so a quick GPU is kept busy only by many. */
const MAX_FRAMES = 48;
/** A fence costs a software driver as much as a light frame, so in a long queue frames share one. */
const FENCES_PER_QUEUE = 4;

/** Bounds the frames that the GPU has been given and has not finished, where nothing else waits for them. */
export class Queue {
  private readonly pending: { fence: WebGLSync | null; frames: number }[] = [];
  private finished: { time: number; frames: number }[] = [];
  private allowed = MIN_FRAMES;
  private unfenced = 0;
  private drawn = false;

  constructor(private readonly context: Context) {}

  get full(): boolean {
    const { pending, context } = this;
    const time = performance.now();
    while (pending.length > 0 && context.hasPassed(pending[0].fence)) {
      const [{ fence, frames }] = pending.splice(0, 1);
      context.gl.deleteSync(fence);
      this.finished.push({ time, frames });
    }
    this.finished = this.finished.filter((batch) => time - batch.time < WINDOW);
    this.allowed = Math.min(Math.max(countFrames(this.finished), MIN_FRAMES), MAX_FRAMES);
    return pending.length > 0 && countFrames(pending) + this.unfenced >= this.allowed;
  }

  /** Settles when there was room a moment ago; another may have taken it since. Rejects if the context is lost. */
  async room(): Promise<void> {
    if (this.full) await this.context.until(() => !this.full);
  }

  noteDraw(): void {
    this.drawn = true;
  }

  /** Counts what has been drawn since the last call as one frame. */
  endFrame(): void {
    if (!this.drawn || this.context.lost) return;
    this.drawn = false;
    if (++this.unfenced < Math.floor(this.allowed / FENCES_PER_QUEUE)) return;
    // A fence stands for all before it, so one who never asks for room cannot make the list grow.
    const merged = this.full && this.pending.length >= FENCES_PER_QUEUE ? this.pending.pop() : undefined;
    if (merged) this.context.gl.deleteSync(merged.fence);
    this.pending.push({ fence: this.context.fence(), frames: this.unfenced + (merged?.frames ?? 0) });
    this.unfenced = 0;
  }
}

function countFrames(batches: readonly { frames: number }[]): number {
  return batches.reduce((sum, { frames }) => sum + frames, 0);
}
