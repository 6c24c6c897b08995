import { checkCoordinate } from '../language/limits';
import type { Outcome } from '../language/outcome';
import { checkProgram, type Program } from '../language/program';
import { renderFrameInBackground } from './cpu/background';
import { canCompile } from './cpu/painters';
import { EngineChoice } from './engine-choice';
import { createPixels, type Frame } from './frame';
import type { ProgramShader } from './gpu/program-shader';
import { recordOutcome } from './stops';
import { type Canvas, Surface } from './surface';

export type Engine = 'gpu' | 'cpu';

export interface Renderer {
  /** What draws now. */
  readonly engine: Engine;
  /** Why that engine draws, as a sentence for people. */
  readonly reason: string;
  /** Settles once the best engine is ready, or a later load replaces this one. `draw` works at once. */
  load(program: Program): Promise<void>;
  /** Shows the frame as soon as it is made, never waiting for the GPU. A newer call replaces one not yet begun. */
  draw(t: number): void;
  /** The pixels that the current engine made. */
  read(t: number): Promise<Frame>;
  dispose(): void;
}

/** A frame that has reached the canvas. */
export interface ShownFrame {
  program: Program;
  t: number;
  outcome: Outcome;
  engine: Engine;
}

export interface RendererOptions {
  /** Called when a frame reaches the canvas. Just after a `load`, it may be the last one of the program before. */
  onFrame?(frame: ShownFrame): void;
  /** Called when `engine` or `reason` changes. */
  onEngine?(engine: Engine, reason: string): void;
  /** Milliseconds that a program must stay loaded before its shader is compiled. Editors want a few hundred. */
  compileDelay?: number;
}

/** Draws programs on `canvas`, stretched to its size with sharp cells. The canvas is given a 2D context. */
export function createRenderer(canvas: Canvas, options: RendererOptions = {}): Renderer {
  return new CanvasRenderer(new Surface(canvas), options);
}

class CanvasRenderer implements Renderer {
  private readonly choice: EngineChoice;
  private program?: Program;
  /** Reused for every frame that the GPU draws. */
  private pixels?: Frame['pixels'];
  private wanted?: number;
  private drawing = false;
  private disposed = false;

  constructor(
    private readonly surface: Surface,
    private readonly options: RendererOptions,
  ) {
    this.choice = new EngineChoice(() => options.onEngine?.(this.engine, this.reason));
  }

  get engine(): Engine {
    return this.choice.shader ? 'gpu' : 'cpu';
  }

  get reason(): string {
    return this.choice.reason;
  }

  load(program: Program): Promise<void> {
    checkProgram(program);
    if (this.disposed) throw new Error('The renderer has been disposed of.');
    this.program = program;
    return this.choice.prepare(program, this.options.compileDelay ?? 0);
  }

  draw(t: number): void {
    checkCoordinate('t', t);
    this.loaded();
    this.wanted = t;
    if (!this.drawing) void this.drawWanted();
  }

  async read(t: number): Promise<Frame> {
    checkCoordinate('t', t);
    const program = this.loaded();
    return (
      (await this.choice.tryGpu((shader) => shader.render(t, createPixels()))) ?? renderFrameInBackground(program, t)
    );
  }

  dispose(): void {
    this.disposed = true;
    this.wanted = undefined;
    this.choice.dispose();
  }

  private loaded(): Program {
    if (this.disposed) throw new Error('The renderer has been disposed of.');
    if (!this.program) throw new Error('There is no program to draw: call load() first.');
    return this.program;
  }

  /** One frame is in flight at a time, so a slow engine drops frames instead of queueing them. */
  private async drawWanted(): Promise<void> {
    this.drawing = true;
    try {
      while (this.wanted !== undefined) {
        // Where the CPU can only interpret, the shader would be ready before the CPU's frame.
        if (!canCompile()) await this.choice.settled;
        if (this.wanted === undefined) return;
        const t = this.wanted;
        this.wanted = undefined;
        await this.show(this.loaded(), t);
      }
    } finally {
      this.drawing = false;
    }
  }

  private async show(program: Program, t: number): Promise<void> {
    const render = (shader: ProgramShader): Promise<Frame> => {
      this.pixels ??= createPixels();
      return shader.render(t, this.pixels);
    };
    const fromGpu = this.choice.shader && (await this.choice.tryGpu(render));
    const { pixels, outcome } = fromGpu ?? (await renderFrameInBackground(program, t));
    recordOutcome(program, t, outcome);
    // A frame that was in flight must leave the canvas alone, as it may have a new renderer by now.
    if (this.disposed) return;
    this.surface.showPixels(pixels);
    this.options.onFrame?.({ program, t, outcome, engine: fromGpu ? 'gpu' : 'cpu' });
  }
}
