import {
  type BufferInfo,
  bindFramebufferInfo,
  createBufferInfoFromArrays,
  drawBufferInfo,
  type ProgramInfo,
  setBuffersAndAttributes,
  setUniforms,
} from 'twgl.js';
import search from '../../../shaders/first-stop.frag?raw';
import searchColumns from '../../../shaders/first-stop-in-column.frag?raw';
import present from '../../../shaders/present.frag?raw';
import presentSmall from '../../../shaders/present-small.frag?raw';
import presentStop from '../../../shaders/present-stop.frag?raw';
import { SIZE } from '../../language/limits';
import type { Size } from '../canvas';
import type { Context } from './context';
import { link } from './link';
import { Queue } from './queue';
import { Target, TargetPool } from './target';

const SOURCES = { searchColumns, search, presentStop, present, presentSmall };

type Shaders = Readonly<Record<keyof typeof SOURCES, ProgramInfo>>;
export type Uniforms = Record<string, unknown>;

/** What all programs share on one context: the hand-written shaders, the targets, and the way to draw a pass. */
export class Pipeline {
  readonly queue: Queue;
  readonly cellTargets: TargetPool;
  readonly verdictTargets: TargetPool;
  /** Each column's first stop, between the two passes of a search. */
  readonly columns: Target;
  private readonly triangle: BufferInfo;

  static async create(context: Context): Promise<Pipeline> {
    const linking = Object.entries(SOURCES).map(async ([name, source]) => [name, await link(context, source)]);
    const shaders = Object.fromEntries(await Promise.all(linking));
    context.check();
    return new Pipeline(context, shaders);
  }

  private constructor(
    readonly context: Context,
    readonly shaders: Shaders,
  ) {
    const { gl } = context;
    gl.disable(gl.DITHER);
    this.queue = new Queue(context);
    this.cellTargets = new TargetPool(context, SIZE);
    this.verdictTargets = new TargetPool(context, 1);
    this.columns = new Target(context, 16);
    this.triangle = createBufferInfoFromArrays(gl, { position: { numComponents: 2, data: [-1, -1, 3, -1, -1, 3] } });
    // Every pass shares the vertex shader, so the attribute is set once for all.
    setBuffersAndAttributes(gl, shaders.search, this.triangle);
  }

  /** Covers `target` with a fragment shader; null is the context's own canvas. */
  draw(shader: ProgramInfo, uniforms: Uniforms, target: Pick<Target, 'framebuffer'> | null): void {
    const { gl } = this.context;
    bindFramebufferInfo(gl, target?.framebuffer);
    gl.useProgram(shader.program);
    setUniforms(shader, uniforms);
    drawBufferInfo(gl, this.triangle);
    this.queue.noteDraw();
  }

  /** Draws a frame's last pass on the context's hidden canvas, which holds it until the end of the task. */
  drawOnCanvas(shader: ProgramInfo, uniforms: Uniforms, { width, height }: Size): HTMLCanvasElement | OffscreenCanvas {
    const { canvas } = this.context.gl;
    if (canvas.width !== width) canvas.width = width;
    if (canvas.height !== height) canvas.height = height;
    this.draw(shader, uniforms, null);
    this.queue.endFrame();
    return canvas;
  }
}
