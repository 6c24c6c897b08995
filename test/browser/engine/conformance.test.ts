import { expect, test } from 'vitest';
import { STACK } from '../../support/browser';
import { conformanceCases, demanded, sha256 as hashOf } from '../../support/conformance';
import { shareOf } from '../../support/sampling';
import { takeScreenshot } from '../../support/screen';
import { enginePage } from './engine-page';

const engine = enginePage({ fresh: false });

/** So many share a screenshot. */
const [COLUMNS, ROWS] = [4, 3];

const cases = shareOf(conformanceCases, 19);
const batches = Array.from({ length: Math.ceil(cases.length / (COLUMNS * ROWS)) }, (_, index) =>
  cases.slice(index * COLUMNS * ROWS, (index + 1) * COLUMNS * ROWS),
);

test(`the driver is the one that ${STACK} names`, async () => {
  const driver = await engine.run(() => {
    const gl = new OffscreenCanvas(1, 1).getContext('webgl2');
    return gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL);
  });
  expect(driver).toMatch(STACK === 'swiftshader' ? /SwiftShader/ : /llvmpipe/);
});

/** Runs in the page. The canvases join it only at the end, so that it is composed once. */
async function showEach(batch) {
  unmountAll();
  const canvases = batch.map(() => document.createElement('canvas'));
  const results = [];
  for (const [index, { code, t }] of batch.entries()) {
    const view = mount({ canvas: canvases[index], direct: true });
    await view.renderer.load(compile(code));
    const drawsBefore = spy.calls.drawArrays;
    const shown = await view.show(t);
    const { pixels, interval, outcome } = await view.renderer.read(t);
    results.push({
      read: { ...outcome, interval, sha256: await sha256(pixels) },
      shown: { ...shown.outcome, interval },
      proof: { reason: view.renderer.reason, engine: shown.engine, cpuJobs: spy.jobs },
      draws: spy.calls.drawArrays - drawsBefore,
    });
  }
  document.body.append(...canvases);
  await painted();
  const boxes = canvases.map((canvas) => canvas.getBoundingClientRect().toJSON());
  return { results, boxes, glError: spy.contexts.at(-1).getError() };
}

test.each(batches.map((batch) => [batch[0].name, batch]))(
  'the GPU shows and reads %s and those after it',
  async (_, batch) => {
    await engine.page.setViewport({ width: COLUMNS * 256, height: ROWS * 256 });
    const { results, boxes, glError } = await engine.run(showEach, batch);
    const cut = await takeScreenshot(engine.page);
    expect(glError).toBe(0);
    for (const [index, testCase] of batch.entries()) {
      const { read, shown, proof, draws } = results[index];
      const name = `${testCase.name} at t = ${testCase.t}`;
      expect(proof, name).toEqual({ reason: 'The GPU draws through WebGL2.', engine: 'gpu', cpuJobs: 0 });
      expect(draws, name).toBeGreaterThanOrEqual(2);
      expect(read, name).toMatchObject(demanded(testCase));
      expect({ ...shown, sha256: hashOf(cut(boxes[index]).pixels) }, name).toMatchObject(demanded(testCase));
    }
  },
);
