import type { ProgramInfo } from 'twgl.js';
import { routineToGlsl } from '../../compiler/glsl';
import { mayStop, toRoutine } from '../../compiler/pipeline';
import { SIZE } from '../../language/limits';
import type { Outcome } from '../../language/outcome';
import type { Program } from '../../language/program';
import { frameInterval } from '../../language/trace';
import { explainStop, type Frame, NO_STOP } from '../frame';
import type { Surface } from '../surface';
import { link } from './link';
import type { Pipeline, Workspace } from './pipeline';
import { Target } from './target';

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

  /** The picture is only presented once its outcome is known, so a frame that errs is never seen as one. */
  show(t: number, surface: Surface): Promise<Outcome> {
    const { pipeline } = this;
    return pipeline.withWorkspace(async (workspace) => {
      const outcome = explainStop(this.program, t, await this.paint(t, workspace));
      pipeline.present(workspace, outcome);
      surface.showImage(pipeline.context.gl.canvas);
      pipeline.context.check();
      return outcome;
    });
  }

  read(t: number): Promise<Frame> {
    const { pipeline } = this;
    return pipeline.withWorkspace(async (workspace) => {
      const outcome = explainStop(this.program, t, await this.paint(t, workspace));
      workspace.picture ??= new Target(pipeline.context, SIZE);
      pipeline.present(workspace, outcome, workspace.picture);
      return { pixels: await workspace.picture.read(), interval: frameInterval(this.program, t), outcome };
    });
  }

  /** Every cell's own colour, transparent where it stops, and the first stop as the search found it. */
  readCells(t: number): Promise<{ pixels: Frame['pixels']; firstStop: number }> {
    return this.pipeline.withWorkspace(async (workspace) => {
      const painted = this.paint(t, workspace);
      const [firstStop, pixels] = await Promise.all([painted, workspace.cells.read()]);
      return { pixels, firstStop };
    });
  }

  dispose(): void {
    const { context } = this.pipeline;
    if (context.lost) return;
    // A program in use is not freed until another takes its place.
    context.gl.useProgram(null);
    context.gl.deleteProgram(this.shader.program);
  }

  /** Queues the work at once, and gives the rank of the first stop when the GPU is done. */
  private async paint(t: number, workspace: Workspace): Promise<number> {
    const { pipeline } = this;
    pipeline.paint(this.shader, t, workspace);
    if (this.mayStop) pipeline.startSearch(workspace);
    await pipeline.context.finished();
    return this.mayStop ? pipeline.searchResult(workspace) : NO_STOP;
  }
}
