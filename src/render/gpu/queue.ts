import type { Context } from './context';

/** Browsers report a finished frame a few milliseconds late, so a quick GPU is kept busy only by many. */
const MAX_FRAMES = 16;
/** A fence costs a software driver as much as a light frame, so frames that come in a rush share one. */
const FRAMES_PER_FENCE = 4;
/** Frames are in a rush until this many ms after the last fence. */
const RUSH = 4;
/** Where a frame is still unfinished after this many ms, the GPU is slow, and one more behind it is enough. */
const PATIENCE = 30;

/** Bounds the frames that the GPU has been given and has not finished, where nothing else waits for them. */
export class Queue {
  private readonly batches: { fence: WebGLSync | null; frames: number; time: number }[] = [];
  private unfenced = 0;
  private lastFenced = 0;
  private drawn = false;

  constructor(private readonly context: Context) {}

  get full(): boolean {
    const { batches, context } = this;
    while (batches.length > 0 && context.hasPassed(batches[0].fence)) {
      context.gl.deleteSync(batches[0].fence);
      batches.shift();
    }
    if (batches.length === 0) return false;
    const frames = batches.reduce((sum, batch) => sum + batch.frames, this.unfenced);
    return frames >= (performance.now() - batches[0].time > PATIENCE ? 2 : MAX_FRAMES);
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
    const time = performance.now();
    if (++this.unfenced < FRAMES_PER_FENCE && time - this.lastFenced < RUSH) return;
    // A fence stands for all before it, so one who never asks for room cannot make the list grow.
    const merged = this.full && this.batches.length > 1 ? this.batches.pop() : undefined;
    if (merged) this.context.gl.deleteSync(merged.fence);
    this.batches.push({ fence: this.context.fence(), frames: this.unfenced + (merged?.frames ?? 0), time });
    this.unfenced = 0;
    this.lastFenced = time;
  }
}
