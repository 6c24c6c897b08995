import {
  type BufferInfo,
  bindFramebufferInfo,
  createBufferInfoFromArrays,
  drawBufferInfo,
  type ProgramInfo,
  setBuffersAndAttributes,
  setUniforms,
} from 'twgl.js';
import firstStopSource from '../../../shaders/first-stop.frag?raw';
import firstStopInColumnSource from '../../../shaders/first-stop-in-column.frag?raw';
import presentSource from '../../../shaders/present.frag?raw';
import { SIZE } from '../../language/limits';
import type { Outcome } from '../../language/outcome';
import { fillFor, NO_STOP } from '../frame';
import type { Context } from './context';
import { link } from './link';
import { Target } from './target';

/** What one frame occupies until it has been shown or read. */
export interface Workspace {
  readonly cells: Target;
  readonly firstStop: Target;
  /** Only reading a frame needs it. */
  picture?: Target;
}

/** The passes of a frame: paint the cells, search them for the first stop, present. */
export class Pipeline {
  private readonly triangle: BufferInfo;
  private readonly columns: Target;
  private readonly idle: Workspace[] = [];

  static async create(context: Context): Promise<Pipeline> {
    const [searchColumns, search, present] = await Promise.all(
      [firstStopInColumnSource, firstStopSource, presentSource].map((source) => link(context, source)),
    );
    context.check();
    return new Pipeline(context, { searchColumns, search, present });
  }

  private constructor(
    readonly context: Context,
    private readonly shaders: Record<'searchColumns' | 'search' | 'present', ProgramInfo>,
  ) {
    const { gl } = context;
    gl.disable(gl.DITHER);
    this.columns = new Target(context, 16);
    this.triangle = createBufferInfoFromArrays(gl, { position: { numComponents: 2, data: [-1, -1, 3, -1, -1, 3] } });
    // Every pass shares the vertex shader, so the attribute is set once for all.
    setBuffersAndAttributes(gl, shaders.present, this.triangle);
  }

  /** Lends a workspace, so that there are only ever as many as there are frames in flight. */
  async withWorkspace<Result>(use: (workspace: Workspace) => Promise<Result>): Promise<Result> {
    this.context.check();
    const workspace = this.idle.pop() ?? {
      cells: new Target(this.context, SIZE),
      firstStop: new Target(this.context, 1),
    };
    try {
      return await use(workspace);
    } finally {
      this.idle.push(workspace);
    }
  }

  paint(shader: ProgramInfo, t: number, { cells }: Workspace): void {
    this.draw(shader, { t }, cells);
  }

  startSearch({ cells, firstStop }: Workspace): void {
    this.draw(this.shaders.searchColumns, { cells: cells.texture }, this.columns);
    this.draw(this.shaders.search, { columns: this.columns.texture }, firstStop);
    firstStop.startRead();
  }

  /** The rank of the first cell that stops. */
  searchResult({ firstStop }: Workspace): number {
    const [x, y, , alpha] = firstStop.collect();
    return alpha === 0 ? x * SIZE + y : NO_STOP;
  }

  /** Without a target, the picture goes to the context's own canvas. */
  present({ cells }: Workspace, outcome: Outcome, target?: Target): void {
    const { from, colour } = fillFor(outcome);
    this.draw(this.shaders.present, { cells: cells.texture, fillFrom: from, fill: colour }, target);
  }

  private draw(shader: ProgramInfo, uniforms: Record<string, unknown>, target?: Target): void {
    const { gl } = this.context;
    bindFramebufferInfo(gl, target?.framebuffer ?? null);
    gl.useProgram(shader.program);
    setUniforms(shader, uniforms);
    drawBufferInfo(gl, this.triangle);
  }
}
