import { expect, test } from 'vitest';
import { STACK } from '../../support/browser';
import { conformanceCases, demanded } from '../../support/conformance';
import { enginePage } from './engine-page';

const engine = enginePage({ fresh: false });

test(`the driver is the one that ${STACK} names`, async () => {
  const driver = await engine.run(() => {
    const gl = new OffscreenCanvas(1, 1).getContext('webgl2');
    return gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL);
  });
  expect(driver).toMatch(STACK === 'swiftshader' ? /SwiftShader/ : /llvmpipe/);
});

test.each(conformanceCases)('$name at t = $t on the GPU', async (testCase) => {
  const result = await engine.run(async ({ code, t }) => {
    window.view ??= mount();
    await view.renderer.load(compile(code));
    const drawsBefore = spy.calls.drawArrays;
    const { pixels, interval, outcome } = await view.renderer.read(t);
    const shown = await view.show(t);
    return {
      read: { ...outcome, interval, sha256: await sha256(pixels) },
      shown: { ...shown.outcome, interval, sha256: await view.hash() },
      proof: {
        reason: view.renderer.reason,
        engine: shown.engine,
        cpuJobs: spy.jobs,
        glError: spy.contexts[0].getError(),
      },
      draws: spy.calls.drawArrays - drawsBefore,
    };
  }, testCase);

  expect(result.proof).toEqual({ reason: 'The GPU draws through WebGL2.', engine: 'gpu', cpuJobs: 0, glError: 0 });
  expect(result.draws).toBeGreaterThanOrEqual(2);
  expect(result.read).toMatchObject(demanded(testCase));
  expect(result.shown).toMatchObject(demanded(testCase));
});
