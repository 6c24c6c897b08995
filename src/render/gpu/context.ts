export const CONTEXT_LOST = 'the WebGL context was lost';

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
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
      await sleep(1);
      this.check();
    } while (!done());
  }

  /** Settles once the GPU has done all that it has been given. */
  async finished(): Promise<void> {
    this.check();
    const { gl } = this;
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    if (!fence) throw new Error(CONTEXT_LOST);
    gl.flush();
    await this.until(() => gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.SIGNALED);
    gl.deleteSync(fence);
  }
}
