import { createFramebufferInfo } from 'twgl.js';
import type { TableShader } from '../../compiler/glsl-tables';
import { SIZE } from '../../language/limits';
import type { Context } from './context';
import { link, unlink } from './link';
import type { Pipeline } from './pipeline';

/** A program's tables, by the name of their sampler. */
export type Tables = Readonly<Record<string, WebGLTexture>>;

export async function fillTables(gpu: Pipeline, shaders: readonly TableShader[]): Promise<Tables> {
  const { context } = gpu;
  const { gl } = context;
  const tables: Record<string, WebGLTexture> = {};
  try {
    for (const { uniform, height, source } of shaders) {
      const shader = await link(context, source);
      const integers = { internalFormat: gl.RGBA32I, minMag: gl.NEAREST, wrap: gl.CLAMP_TO_EDGE };
      const framebuffer = createFramebufferInfo(gl, [integers], SIZE, height);
      tables[uniform] = framebuffer.attachments[0];
      gpu.draw(shader, {}, { framebuffer });
      gl.deleteFramebuffer(framebuffer.framebuffer);
      unlink(context, shader);
      // A software driver does most of its compiling at the first draw, and two at once would stall the page.
      await context.finished();
    }
    return tables;
  } catch (error) {
    deleteTables(context, tables);
    throw error;
  }
}

export function deleteTables(context: Context, tables: Tables): void {
  if (!context.lost) for (const texture of Object.values(tables)) context.gl.deleteTexture(texture);
}
