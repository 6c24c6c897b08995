import { compile, renderFrame } from '../../../src';
import { routineToGlsl } from '../../../src/compiler/glsl';
import { ALL_OPTIMISATIONS, mayStop, toRoutine } from '../../../src/compiler/pipeline';
import { createPainter } from '../../../src/render/cpu/painters';
import { createPixels, findFirstStop, finishFrame, NO_STOP } from '../../../src/render/frame';
import { Context } from '../../../src/render/gpu/context';
import { CONTEXT_ATTRIBUTES } from '../../../src/render/gpu/device';
import { link } from '../../../src/render/gpu/link';
import { Pipeline } from '../../../src/render/gpu/pipeline';
import { createHiddenCanvas, Surface } from '../../../src/render/surface';
import { createRenderer } from '../../../src/webgl';
import { timeFrames } from '../timing';

const newCanvas = () => document.body.appendChild(document.createElement('canvas'));
const without = (name) => ({ ...ALL_OPTIMISATIONS, [name]: false });

const gl = createHiddenCanvas().getContext('webgl2', CONTEXT_ATTRIBUTES);
const ready = Pipeline.create(new Context(gl));

const engines = {
  interpreter: (program) => timeFrames((t) => renderFrame(program, t, { engine: 'interpreter' })),

  /** The same steps as `renderFrame`, which also allocates each frame's pixels. */
  javascript(program, off) {
    const paint = createPainter(program, without(off));
    const pixels = createPixels();
    return timeFrames((t) => {
      const searches = paint(new Int32Array(pixels.buffer), t) || off === 'proveSafe';
      finishFrame(program, t, pixels, searches ? findFirstStop(pixels) : NO_STOP);
    });
  },

  renderFrame: (program) => timeFrames((t) => renderFrame(program, t)),

  /** The renderer's passes, with the thread blocking where the renderer would poll. */
  async gpu(program, off) {
    const pipeline = await ready;
    const routine = toRoutine(program, without(off));
    const shader = await link(pipeline.context, routineToGlsl(program, routine));
    const searches = off === 'proveSafe' || mayStop(routine);
    const canvas = newCanvas();
    const surface = new Surface(canvas);
    const pixels = createPixels();
    const milliseconds = await timeFrames((t) => {
      const collect = pipeline.submit(shader, t, searches);
      surface.showPixels(finishFrame(program, t, pixels, collect(pixels)).pixels);
      // Reading a pixel of the page's canvas proves that the frame has arrived there.
      canvas.getContext('2d').getImageData(0, 0, 1, 1);
    });
    canvas.remove();
    return milliseconds;
  },

  /** From `draw` to `onFrame`, idle waits included. */
  async latency(program) {
    let shown = null;
    const canvas = newCanvas();
    const renderer = createRenderer(canvas, { onFrame: () => shown() });
    await renderer.load(program);
    const milliseconds = await timeFrames(
      (t) =>
        new Promise((resolve) => {
          shown = resolve;
          renderer.draw(t);
        }),
    );
    if (renderer.engine !== 'gpu') throw new Error(renderer.reason);
    renderer.dispose();
    canvas.remove();
    return milliseconds;
  },
};

window.driver = gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL);
window.measure = (engine, code, off) => engines[engine](compile(code), off);
