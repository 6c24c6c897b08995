import type { Program } from '../language/program';
import { CONTEXT_LOST } from './gpu/context';
import { type DeviceWatcher, device } from './gpu/device';
import type { ProgramShader } from './gpu/program-shader';
import { sleep } from './sleep';

/** One loss during a compile may be chance. After two the shader is the likely cause, and more could cost the page its GPU. */
const MAX_LOSSES = 2;

/** Keeps a verified shader for the current program whenever the GPU allows one, and knows why when it does not. */
export class EngineChoice implements DeviceWatcher {
  shader?: ProgramShader;
  reason = 'No program is loaded.';
  /** Settles when the latest attempt at a shader has ended, one way or another. */
  settled: Promise<void> = Promise.resolve();

  private program?: Program;
  private attempt?: AbortController;
  private lossesWhileCompiling = 0;

  constructor(private readonly onChange: () => void) {
    device.watchers.add(this);
  }

  prepare(program: Program, delay: number): Promise<void> {
    if (program !== this.program) this.lossesWhileCompiling = 0;
    this.program = program;
    this.attempt?.abort();
    this.attempt = new AbortController();
    const { signal } = this.attempt;
    this.choose(undefined, 'The CPU draws while the shader compiles.');
    this.settled = new Promise((resolve) => {
      signal.addEventListener('abort', () => resolve());
      void this.compile(program, delay, signal).then(resolve);
    });
    return this.settled;
  }

  /** Nothing if there is no shader, or if it fails; in which case it is not used again. */
  async tryGpu<Result>(job: (shader: ProgramShader) => Promise<Result>): Promise<Result | undefined> {
    const { shader } = this;
    try {
      return shader && (await job(shader));
    } catch (error) {
      if (shader === this.shader) this.fallBack((error as Error).message);
      return undefined;
    }
  }

  onLost(): void {
    this.attempt?.abort();
    if (this.program) this.fallBack(CONTEXT_LOST);
  }

  onRestored(): void {
    if (this.lossesWhileCompiling >= MAX_LOSSES) this.fallBack(`${CONTEXT_LOST} twice while this shader compiled`);
    else if (this.program) void this.prepare(this.program, 0);
  }

  dispose(): void {
    device.watchers.delete(this);
    this.attempt?.abort();
    this.shader?.dispose();
    this.shader = undefined;
  }

  private async compile(program: Program, delay: number, signal: AbortSignal): Promise<void> {
    // Even with no delay, this lets the CPU start on the first frame before the context is created.
    await sleep(delay);
    const wasLost = device.lost;
    const result = await device.createShader(program, signal).catch((error: Error) => error);
    if (device.lost && !wasLost && program === this.program) this.lossesWhileCompiling++;
    if (signal.aborted) {
      if (!(result instanceof Error)) result.dispose();
    } else if (result instanceof Error) {
      this.fallBack(result.message);
    } else {
      this.lossesWhileCompiling = 0;
      this.choose(result, 'The GPU draws through WebGL2.');
    }
  }

  private fallBack(cause: string): void {
    this.choose(undefined, `The CPU draws because ${cause}.`);
  }

  private choose(shader: ProgramShader | undefined, reason: string): void {
    this.shader?.dispose();
    this.shader = shader;
    if (reason === this.reason) return;
    this.reason = reason;
    this.onChange();
  }
}
