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
import { SIZE } from '../../language/limits';
import { NO_STOP } from '../frame';
import type { Context } from './context';
import { link } from './link';
import { Target } from './target';

/** What one frame occupies until it has been collected. */
interface Workspace {
  readonly cells: Target;
  readonly firstStop: Target;
}

/** Puts a frame's cells into `pixels`, and gives the rank of the first that stops. Call it once. */
export type Collect = (pixels: Uint8ClampedArray) => number;

/** The passes of a frame: paint the cells, search them for the first stop, and copy both out. */
export class Pipeline {
  private readonly triangle: BufferInfo;
  private readonly columns: Target;
  /** Workspaces are lent out, so there are only ever as many as there have been frames in flight. */
  private readonly idle: Workspace[] = [];

  static async create(context: Context): Promise<Pipeline> {
    const [searchColumns, search] = await Promise.all([
      link(context, firstStopInColumnSource),
      link(context, firstStopSource),
    ]);
    context.check();
    return new Pipeline(context, searchColumns, search);
  }

  private constructor(
    readonly context: Context,
    private readonly searchColumns: ProgramInfo,
    private readonly search: ProgramInfo,
  ) {
    const { gl } = context;
    gl.disable(gl.DITHER);
    this.columns = new Target(context, 16);
    this.triangle = createBufferInfoFromArrays(gl, { position: { numComponents: 2, data: [-1, -1, 3, -1, -1, 3] } });
    // Every pass shares the vertex shader, so the attribute is set once for all.
    setBuffersAndAttributes(gl, search, this.triangle);
  }

  /** Queues a frame. Collecting it blocks unless the GPU has finished. */
  submit(shader: ProgramInfo, t: number, mayStop: boolean): Collect {
    const { context } = this;
    context.check();
    const workspace = this.idle.pop() ?? { cells: new Target(context, SIZE), firstStop: new Target(context, 1) };
    const { cells, firstStop } = workspace;
    this.draw(shader, { t }, cells);
    if (mayStop) {
      this.draw(this.searchColumns, { cells: cells.texture }, this.columns);
      this.draw(this.search, { columns: this.columns.texture }, firstStop);
      firstStop.startRead();
    }
    cells.startRead();

    return (pixels) => {
      this.idle.push(workspace);
      cells.collect(pixels);
      if (!mayStop) return NO_STOP;
      const stop = new Uint8ClampedArray(4);
      firstStop.collect(stop);
      const [x, y, , alpha] = stop;
      return alpha === 0 ? x * SIZE + y : NO_STOP;
    };
  }

  private draw(shader: ProgramInfo, uniforms: Record<string, unknown>, target: Target): void {
    const { gl } = this.context;
    bindFramebufferInfo(gl, target.framebuffer);
    gl.useProgram(shader.program);
    setUniforms(shader, uniforms);
    drawBufferInfo(gl, this.triangle);
  }
}
