import type { ProgramInfo } from 'twgl.js';
import { routineToGlsl } from '../../compiler/glsl';
import { mayStop, toRoutine } from '../../compiler/pipeline';
import type { Program } from '../../language/program';
import { type Frame, finishFrame } from '../frame';
import { link } from './link';
import type { Pipeline } from './pipeline';

/** One program, linked for the GPU. Its methods reject if the context is lost or the GPU is found to be wrong. */
export class ProgramShader {
  static async create(pipeline: Pipeline, program: Program): Promise<ProgramShader> {
    const routine = toRoutine(program);
    const shader = await link(pipeline.context, routineToGlsl(program, routine));
    return new ProgramShader(pipeline, program, shader, mayStop(routine));
  }

  private constructor(
    private readonly pipeline: Pipeline,
    readonly program: Program,
    private readonly shader: ProgramInfo,
    private readonly mayStop: boolean,
  ) {}

  async render(t: number, pixels: Frame['pixels']): Promise<Frame> {
    return finishFrame(this.program, t, pixels, await this.paint(t, pixels));
  }

  /** Paints every cell its own colour, or transparent where it stops. Gives the rank of the first stop. */
  async paint(t: number, pixels: Frame['pixels']): Promise<number> {
    const collect = this.pipeline.submit(this.shader, t, this.mayStop);
    await this.pipeline.context.finished();
    return collect(pixels);
  }

  dispose(): void {
    const { context } = this.pipeline;
    if (context.lost) return;
    // A program in use is not freed until another takes its place.
    context.gl.useProgram(null);
    context.gl.deleteProgram(this.shader.program);
  }
}
