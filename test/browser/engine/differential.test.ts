import { expect, test } from 'vitest';
import { COSTLIEST, HARD_TO_COMPILE } from '../../support/costly-programs';
import { edgePrograms } from '../../support/edge-programs';
import { assertNoMismatch } from '../../support/programs';
import { enginePage } from './engine-page';

const engine = enginePage({ fresh: false });
const mismatch = (code, t) => engine.run((...args) => gpuMismatch(...args), code, t);

test('generated programs match the interpreter in every cell', async () => {
  await expect(assertNoMismatch(mismatch, { seed: 4, numRuns: 120, unbiased: true })).resolves.toBeUndefined();
}, 600_000);

test.each(edgePrograms)('edge %#', async (code) => expect(await mismatch(code, 0), code).toBeNull());

const SHORTER_NEST = `XYT${'XN3%['.repeat(8)}${'R*X-Y'.repeat(10)}${']'.repeat(8)}`;

test.each(Object.entries({ ...HARD_TO_COMPILE, COSTLIEST, 'eight loops round a short body': SHORTER_NEST }))(
  '%s',
  async (_, code) => expect(await mismatch(code, 3)).toBeNull(),
  600_000,
);

test.each([
  ['XY^T+N256%XN128-YN128-*N7%D', 37],
  ['MMXN128-YN128-/N128+C', 0],
])('the Shadertoy form of %s draws the same picture', async (code, t) => {
  const [actual, expected] = await engine.run(
    async (code, t) => {
      const canvas = new OffscreenCanvas(256, 256);
      const gl = canvas.getContext('webgl2', { antialias: false });
      const program = gl.createProgram();
      const vertex = 'void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }';
      const fragment = `precision highp float;
        const vec3 iResolution = vec3(256, 256, 1); const float iTime = ${t / 10 + 0.05}; const int iFrame = 0;
        ${toShadertoy(compile(code))}
        out vec4 result; void main() { mainImage(result, gl_FragCoord.xy); }`;
      for (const [type, source] of [
        [gl.VERTEX_SHADER, vertex],
        [gl.FRAGMENT_SHADER, fragment],
      ]) {
        const shader = gl.createShader(type);
        gl.shaderSource(shader, `#version 300 es\n${source}`);
        gl.compileShader(shader);
        gl.attachShader(program, shader);
      }
      gl.linkProgram(program);
      gl.useProgram(program);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
      const copy = new OffscreenCanvas(256, 256);
      copy.getContext('2d').drawImage(canvas, 0, 0);
      return [await sha256(canvasPixels(copy)), await expectedHash(code, t)];
    },
    code,
    t,
  );
  expect(actual).toBe(expected);
});
