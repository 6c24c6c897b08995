import { checkCoordinate } from '../language/limits';
import type { Outcome } from '../language/outcome';
import { checkProgram, type Program } from '../language/program';
import { renderFrameInBackground } from './cpu/background';
import type { Frame } from './frame';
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
  const surface = new Surface(canvas);
  let program: Program;
  let wanted: number | undefined;
  let busy = false;
  return {
    engine: 'cpu',
    reason: 'The CPU draws every frame.',
    async load(next: Program): Promise<void> {
      checkProgram(next);
      program = next;
    },
    async draw(t: number): Promise<void> {
      checkCoordinate('t', t);
      wanted = t;
      if (busy) return;
      busy = true;
      while (wanted !== undefined) {
        const request = { program, t: wanted };
        wanted = undefined;
        const { pixels, outcome } = await renderFrameInBackground(request.program, request.t);
        surface.showPixels(pixels);
        options.onFrame?.({ ...request, outcome, engine: 'cpu' });
      }
      busy = false;
    },
    read: (t: number): Promise<Frame> => renderFrameInBackground(program, t),
    dispose(): void {
      wanted = undefined;
    },
  };
}
