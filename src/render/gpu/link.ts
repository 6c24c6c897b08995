import { createProgramInfoFromProgram, type ProgramInfo } from 'twgl.js';
import coverSource from '../../../shaders/cover.vert?raw';
import { CONTEXT_LOST, type Context } from './context';

/**
 * Links a fragment shader without blocking. twgl's own async link never settles if the context is lost,
 * and leaves its shaders undeleted.
 */
export async function link(context: Context, fragmentSource: string): Promise<ProgramInfo> {
  context.check();
  const { gl } = context;
  const program = gl.createProgram();
  const shaders = [
    attach(gl, program, gl.VERTEX_SHADER, coverSource),
    attach(gl, program, gl.FRAGMENT_SHADER, fragmentSource),
  ];
  gl.linkProgram(program);

  // Asking for the link status waits for the link. With no extension, a fence at least lets the queue reach it first.
  const parallel = gl.getExtension('KHR_parallel_shader_compile');
  if (parallel) await context.until(() => gl.getProgramParameter(program, parallel.COMPLETION_STATUS_KHR));
  else await context.finished();

  const linked = gl.getProgramParameter(program, gl.LINK_STATUS);
  const log = linked ? '' : gl.getShaderInfoLog(shaders[1]) || gl.getProgramInfoLog(program);
  context.check();
  for (const shader of shaders) {
    gl.detachShader(program, shader);
    gl.deleteShader(shader);
  }
  if (linked) return createProgramInfoFromProgram(gl, program);
  gl.deleteProgram(program);
  throw new Error(`a shader did not link (${log?.trim().split('\n')[0] || 'the driver gave no reason'})`);
}

export function unlink(context: Context, { program }: ProgramInfo): void {
  if (context.lost) return;
  // A program in use is not freed until another takes its place.
  context.gl.useProgram(null);
  context.gl.deleteProgram(program);
}

function attach(gl: WebGL2RenderingContext, program: WebGLProgram, type: GLenum, source: string): WebGLShader {
  const shader = gl.createShader(type);
  if (!shader) throw new Error(CONTEXT_LOST);
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  gl.attachShader(program, shader);
  return shader;
}
