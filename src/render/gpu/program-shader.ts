import type { ProgramInfo } from 'twgl.js';
import { toTabulatedGlsl } from '../../compiler/glsl-tables';
import { whyUnfitForGpu } from '../../compiler/gpu-limits';
import { ALL_OPTIMISATIONS, mayStop, toRoutine } from '../../compiler/pipeline';
import type { Outcome } from '../../language/outcome';
import type { Program } from '../../language/program';
import { createPixels, explainStop, type Frame, finishFrame, NO_STOP } from '../frame';
import { Picture } from '../picture';
import { knownNotToStop } from '../stops';
import { link, unlink } from './link';
import type { Pipeline } from './pipeline';
import { StopSearch } from './stop-search';
import { deleteTables, fillTables, type Tables } from './tables';
import type { Target } from './target';

/** One program, linked for the GPU. Its methods reject if the context is lost or the GPU is found to be wrong. */
export class ProgramShader {
  private disposed = false;
  /** Its owner, and each picture that has yet to be painted. */
  private holders = 1;

  static async create(gpu: Pipeline, program: Program, optimisations = ALL_OPTIMISATIONS): Promise<ProgramShader> {
    const routine = toRoutine(program, optimisations);
    const objection = whyUnfitForGpu(routine);
    if (objection) throw new Error(objection);
    const { cells, tables } = toTabulatedGlsl(program, routine, optimisations);
    const shader = await link(gpu.context, cells);
    try {
      return new ProgramShader(gpu, program, shader, await fillTables(gpu, tables), mayStop(routine));
    } catch (error) {
      unlink(gpu.context, shader);
      throw error;
    }
  }

  private constructor(
    private readonly gpu: Pipeline,
    readonly program: Program,
    private readonly shader: ProgramInfo,
    private readonly tables: Tables,
    private readonly mayStop: boolean,
  ) {}

  /** A frame that stays on the GPU. Only its verdict is read back, and not even that if it is known. */
  async picture(t: number): Promise<Picture> {
    const { gpu, program } = this;
    while (gpu.queue.full) await gpu.queue.room();
    if (!this.mayStop || knownNotToStop(program, t)) {
      this.check();
      this.holders++;
      const pass = { gpu, shader: this.shader, uniforms: { ...this.tables, t }, release: (): void => this.release() };
      return new Picture({ program, t, outcome: { kind: 'ok' }, engine: 'gpu' }, pass);
    }
    const target = this.drawCells(t);
    try {
      return new Picture({ program, t, outcome: await this.judge(target, t), engine: 'gpu' }, { gpu, target });
    } catch (error) {
      gpu.cellTargets.giveBack(target);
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
    if (!this.disposed) this.release();
    this.disposed = true;
  }

  private release(): void {
    const { context } = this.gpu;
    if (--this.holders > 0) return;
    unlink(context, this.shader);
    deleteTables(context, this.tables);
  }

  private check(): void {
    this.gpu.context.check();
    if (this.disposed) throw new Error('the shader was replaced');
  }

  private drawCells(t: number): Target {
    this.check();
    const cells = this.gpu.cellTargets.borrow();
    this.gpu.draw(this.shader, { ...this.tables, t }, cells);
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
