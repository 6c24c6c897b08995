import { expect, test } from 'vitest';
import * as library from '../../../src';
import { whyUnfitForGpu } from '../../../src/compiler/gpu-limits';
import { toRoutine } from '../../../src/compiler/pipeline';
import { costliest, FAMILIES, longestForGpu } from '../../support/costly-programs';
import { edgePrograms } from '../../support/edge-programs';
import { galleryCodes, mutantCase } from '../../support/mutants';
import { assertNoMismatch } from '../../support/programs';
import { IN_SWEEP, shareOf } from '../../support/sampling';
import { TABULATED } from '../../support/tabulated-programs';
import { enginePage } from './engine-page';

const engine = enginePage({ fresh: false });
const mismatch = (code, t) => engine.run((...args) => gpuMismatch(...args), code, t);
/** For long programs: every cell against the emitted JavaScript, and 2048 against the interpreter. */
const sampledMismatch = (code, t) => engine.run((...args) => gpuMismatch(...args), code, t, 2048);
/**
 * The compiler's sweep holds the emitted JavaScript to the interpreter in every cell of these same programs. The
 * interpreter is slow, so the three stacks share that proof, and compare every cell with the JavaScript.
 */
const sharedMismatch = IN_SWEEP ? (code, t) => engine.run((...args) => gpuMismatch(...args), code, t, 256) : mismatch;
const fitsGpu = (code) => !whyUnfitForGpu(toRoutine(library.compile(code)));

test('generated programs match the interpreter in every cell', async () => {
  const compare = (code, t) => (fitsGpu(code) ? sharedMismatch(code, t) : null);
  const runs = IN_SWEEP ? { seed: 1, numRuns: 120 } : { seed: 5, numRuns: 8 };
  await expect(assertNoMismatch(compare, { ...runs, unbiased: true })).resolves.toBeUndefined();
});

test('mutated gallery pieces match', async () => {
  const compare = (code, t) => (fitsGpu(code) ? sampledMismatch(code, t) : null);
  const runs = IN_SWEEP ? { seed: 4, numRuns: 20 } : { seed: 5, numRuns: 2 };
  await expect(assertNoMismatch(compare, runs, mutantCase)).resolves.toBeUndefined();
});

test.each(shareOf(edgePrograms, 16))('edge %#', async (code) => expect(await sharedMismatch(code, 0), code).toBeNull());

test.each(shareOf(TABULATED, 3))('$code, with tables', async ({ code }) => expect(await mismatch(code, 77)).toBeNull());

test.each(shareOf(galleryCodes, 16))('gallery piece %# runs on the GPU', async (code) =>
  expect(await sampledMismatch(code, 200), code).toBeNull(),
);

const SHORTER_NEST = `XYT${'XN3%['.repeat(8)}${'R*X-Y'.repeat(10)}${']'.repeat(8)}`;

const HARDEST = [
  ['eight loops round a short body', () => SHORTER_NEST],
  ['the costliest program', () => longestForGpu(costliest)],
  ...Object.entries(FAMILIES).map(([name, grow]) => [`the longest for the GPU of: ${name}`, () => longestForGpu(grow)]),
];

test.each(shareOf(HARDEST, 16))('%s', async (_, make) => expect(await mismatch(make(), 3)).toBeNull());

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
