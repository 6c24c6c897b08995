import type { ProgramInfo } from 'twgl.js';
import { routineToGlsl } from '../../compiler/glsl';
import { whyUnfitForGpu } from '../../compiler/gpu-limits';
import { mayStop, toRoutine } from '../../compiler/pipeline';
import type { Outcome } from '../../language/outcome';
import type { Program } from '../../language/program';
import { createPixels, explainStop, type Frame, finishFrame, NO_STOP } from '../frame';
import { Picture } from '../picture';
import { knownNotToStop } from '../stops';
import { link } from './link';
import type { Pipeline } from './pipeline';
import { StopSearch } from './stop-search';
import type { Target } from './target';

/** One program, linked for the GPU. Its methods reject if the context is lost or the GPU is found to be wrong. */
export class ProgramShader {
  private disposed = false;

  static async create(gpu: Pipeline, program: Program): Promise<ProgramShader> {
    const routine = toRoutine(program);
    const objection = whyUnfitForGpu(routine);
    if (objection) throw new Error(objection);
    const shader = await link(gpu.context, routineToGlsl(program, routine));
    return new ProgramShader(gpu, program, shader, mayStop(routine));
  }

  private constructor(
    private readonly gpu: Pipeline,
    readonly program: Program,
    private readonly shader: ProgramInfo,
    private readonly mayStop: boolean,
  ) {}

  /** A frame that stays on the GPU. Only its verdict is read back, and not even that if it is known. */
  async picture(t: number): Promise<Picture> {
    const { gpu, program } = this;
    while (gpu.queue.full) await gpu.queue.room();
    const cells = this.drawCells(t);
    try {
      const safe = !this.mayStop || knownNotToStop(program, t);
      const outcome: Outcome = safe ? { kind: 'ok' } : await this.judge(cells, t);
      return new Picture({ program, t, outcome, engine: 'gpu' }, undefined, { gpu, target: cells });
    } catch (error) {
      gpu.cellTargets.giveBack(cells);
      throw error;
    }
  }

  /** A frame that is read back. */
  async render(t: number): Promise<Frame> {
    const pixels = createPixels();
    return finishFrame(this.program, t, pixels, await this.paint(t, pixels));
  }

  /** Paints every cell its own colour, or transparent where it stops. Gives the rank of the first stop. */
  async paint(t: number, pixels: Frame['pixels']): Promise<number> {
    const cells = this.drawCells(t);
    const search = this.mayStop ? new StopSearch(this.gpu, cells) : undefined;
    try {
      cells.startRead();
      await this.gpu.context.finished();
      cells.collect(pixels);
      return search?.collect() ?? NO_STOP;
    } finally {
      search?.release();
      this.gpu.cellTargets.giveBack(cells);
    }
  }

  dispose(): void {
    this.disposed = true;
    const { context } = this.gpu;
    if (context.lost) return;
    // A program in use is not freed until another takes its place.
    context.gl.useProgram(null);
    context.gl.deleteProgram(this.shader.program);
  }

  private drawCells(t: number): Target {
    this.gpu.context.check();
    if (this.disposed) throw new Error('the shader was replaced');
    const cells = this.gpu.cellTargets.borrow();
    this.gpu.draw(this.shader, { t }, cells);
    return cells;
  }

  /** Finds how the frame ends, and paints that over its cells. */
  private async judge(cells: Target, t: number): Promise<Outcome> {
    const search = new StopSearch(this.gpu, cells);
    try {
      await this.gpu.context.finished();
      const outcome = explainStop(this.program, t, search.collect());
      if (outcome.kind !== 'ok') search.paintStop(outcome.kind === 'halt');
      return outcome;
    } finally {
      search.release();
    }
  }
}
