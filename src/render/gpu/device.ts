import type { Program } from '../../language/program';
import { createHiddenCanvas } from '../surface';
import { Context } from './context';
import { Pipeline } from './pipeline';
import type { ProgramShader } from './program-shader';
import { createVerifiedShader, selfTest } from './verify';

export const CONTEXT_ATTRIBUTES: WebGLContextAttributes = {
  alpha: false,
  antialias: false,
  depth: false,
  stencil: false,
};

export interface DeviceWatcher {
  onLost(): void;
  onRestored(): void;
}

/** The page's one WebGL context. Browsers keep only a few alive, so every renderer shares it. */
class Device {
  readonly watchers = new Set<DeviceWatcher>();
  /** Not yet asked for while undefined; null if the browser gave none. */
  private gl?: WebGL2RenderingContext | null;
  private context?: Context;
  private pipeline?: Promise<Pipeline>;
  private queue: Promise<unknown> = Promise.resolve();

  get lost(): boolean {
    return this.context?.lost ?? false;
  }

  /** Shaders are made one at a time, so frames get through between them and abandoned ones are never begun. */
  createShader(program: Program, signal: AbortSignal): Promise<ProgramShader> {
    const shader = this.queue.then(async () => {
      signal.throwIfAborted();
      return createVerifiedShader(await this.start(), program);
    });
    this.queue = shader.catch(() => undefined);
    return shader;
  }

  private start(): Promise<Pipeline> {
    if (this.gl === undefined) this.gl = this.createGl();
    if (!this.gl) throw new Error('this browser offers no WebGL2');
    this.context ??= new Context(this.gl);
    this.context.check();
    this.pipeline ??= createTestedPipeline(this.context);
    return this.pipeline;
  }

  private createGl(): WebGL2RenderingContext | null {
    const canvas = createHiddenCanvas() as HTMLCanvasElement;
    canvas.addEventListener('webglcontextlost', (event) => {
      // Without this, the browser never restores the context.
      event.preventDefault();
      this.context?.end();
      for (const watcher of this.watchers) watcher.onLost();
    });
    canvas.addEventListener('webglcontextrestored', () => {
      this.context = this.pipeline = undefined;
      for (const watcher of this.watchers) watcher.onRestored();
    });
    return canvas.getContext('webgl2', CONTEXT_ATTRIBUTES);
  }
}

async function createTestedPipeline(context: Context): Promise<Pipeline> {
  const pipeline = await Pipeline.create(context);
  await selfTest(pipeline);
  return pipeline;
}

export const device = new Device();
