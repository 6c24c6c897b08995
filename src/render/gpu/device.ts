import { SIZE } from '../../language/limits';
import type { Program } from '../../language/program';
import { type Canvas, createHiddenCanvas } from '../canvas';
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
  onRestored?(): void;
}

/** The page's one WebGL context. Browsers keep only a few alive, so every renderer shares it. */
class Device {
  readonly watchers = new Set<DeviceWatcher>();
  /** Not yet asked for while undefined; null if the browser gave none. */
  private gl?: WebGL2RenderingContext | null;
  private context?: Context;
  private opening?: Promise<Pipeline>;
  private opened?: Pipeline;
  private queue: Promise<unknown> = Promise.resolve();

  get lost(): boolean {
    return this.context?.lost ?? false;
  }

  /** The pipeline, while there is one that has passed its self-test. A restored context gets a new one. */
  get gpu(): Pipeline | undefined {
    return this.opened?.context.lost ? undefined : this.opened;
  }

  /** Shaders are made one at a time, so frames get through between them and abandoned ones are never begun. */
  createShader(program: Program, signal: AbortSignal): Promise<ProgramShader> {
    const shader = this.queue.then(async () => {
      signal.throwIfAborted();
      return createVerifiedShader(await this.open(), program);
    });
    this.queue = shader.catch(() => undefined);
    return shader;
  }

  /** Rejects with the reason that there is no pipeline, worded to follow "because". */
  async open(): Promise<Pipeline> {
    // Only an OffscreenCanvas can hand over its picture without a copy, but some have no WebGL.
    if (this.gl === undefined) {
      const offscreen = typeof OffscreenCanvas === 'undefined' ? null : this.createGl(new OffscreenCanvas(SIZE, SIZE));
      this.gl = offscreen ?? this.createGl(createHiddenCanvas());
    }
    if (!this.gl) throw new Error('this browser offers no WebGL2');
    this.context ??= new Context(this.gl);
    this.context.check();
    this.opening ??= createTestedPipeline(this.context);
    this.opened = await this.opening;
    return this.opened;
  }

  private createGl(canvas: Canvas): WebGL2RenderingContext | null {
    canvas.addEventListener('webglcontextlost', (event) => {
      // Without this, the browser never restores the context.
      event.preventDefault();
      this.context?.end();
      for (const watcher of this.watchers) watcher.onLost();
    });
    canvas.addEventListener('webglcontextrestored', () => {
      this.context = this.opening = this.opened = undefined;
      for (const watcher of this.watchers) watcher.onRestored?.();
    });
    try {
      return (canvas as HTMLCanvasElement).getContext('webgl2', CONTEXT_ATTRIBUTES);
    } catch {
      // An OffscreenCanvas throws at a kind of context that it has not heard of.
      return null;
    }
  }
}

async function createTestedPipeline(context: Context): Promise<Pipeline> {
  const pipeline = await Pipeline.create(context);
  await selfTest(pipeline);
  return pipeline;
}

export const device = new Device();
