export const CONTEXT_LOST = 'the WebGL context was lost';

let channel: MessageChannel | undefined;
const sleepers: (() => void)[] = [];

/** Browsers hold a timer set by a timer to at least 4 ms. Passing through a message first keeps it to 1 ms. */
function nextPoll(): Promise<void> {
  if (!channel) {
    channel = new MessageChannel();
    channel.port1.onmessage = (): void => {
      setTimeout(() => {
        for (const wake of sleepers.splice(0)) wake();
      }, 1);
    };
  }
  if (sleepers.length === 0) channel.port2.postMessage(null);
  return new Promise((resolve) => sleepers.push(resolve));
}

/** A WebGL context until it is lost. A restored one has none of the old objects, so it gets a new `Context`. */
export class Context {
  private over = false;

  constructor(readonly gl: WebGL2RenderingContext) {}

  get lost(): boolean {
    return this.over || this.gl.isContextLost();
  }

  end(): void {
    this.over = true;
  }

  check(): void {
    if (this.lost) throw new Error(CONTEXT_LOST);
  }

  /** WebGL reports progress only between tasks, so the one way to wait without blocking is to poll. */
  async until(done: () => boolean): Promise<void> {
    do {
      await nextPoll();
      this.check();
    } while (!done());
  }

  /** Signals once the GPU has done all that it has been given so far. */
  fence(): WebGLSync | null {
    const fence = this.gl.fenceSync(this.gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    this.gl.flush();
    return fence;
  }

  hasPassed(fence: WebGLSync | null): boolean {
    return fence !== null && this.gl.getSyncParameter(fence, this.gl.SYNC_STATUS) === this.gl.SIGNALED;
  }

  /** Settles once the GPU has done all that it has been given. */
  async finished(): Promise<void> {
    this.check();
    const fence = this.fence();
    await this.until(() => this.hasPassed(fence));
    this.gl.deleteSync(fence);
  }
}
