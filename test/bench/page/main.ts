import { compile, renderFrame } from '../../../src';
import { ALL_OPTIMISATIONS } from '../../../src/compiler/pipeline';
import { createPainter } from '../../../src/render/cpu/painters';
import { DirectSurface } from '../../../src/render/direct-surface';
import { createPixels, findFirstStop, finishFrame, NO_STOP } from '../../../src/render/frame';
import { device } from '../../../src/render/gpu/device';
import { ProgramShader } from '../../../src/render/gpu/program-shader';
import { createRenderer } from '../../../src/webgl';
import { percentile, timeFrames } from '../timing';

const without = (name) => ({ ...ALL_OPTIMISATIONS, [name]: false });

/**
 * Milliseconds per frame through the public interface: 256 frames, each `draw` awaited to `onFrame`, then a `read`
 * so that the GPU has finished. Gives the first pass over the frames, and the median of those after it.
 */
async function play(program, { direct, side = 256, passes = 4 }) {
  let onFrame = null;
  const canvas = document.body.appendChild(
    Object.assign(document.createElement('canvas'), { width: side, height: side }),
  );
  const renderer = createRenderer(canvas, { direct, onFrame: (frame) => onFrame(frame) });
  await renderer.load(program);
  const times = [];
  for (let pass = 0; pass < passes; pass++) {
    const start = performance.now();
    for (let t = 0; t < 256; t++) {
      const frame = await new Promise((resolve) => {
        onFrame = resolve;
        renderer.draw(t);
      });
      if (frame.engine !== 'gpu' || frame.t !== t) throw new Error(`Frame ${t}: ${renderer.reason}`);
    }
    await renderer.read(255);
    times.push((performance.now() - start) / 256);
  }
  renderer.dispose();
  canvas.remove();
  return { first: times[0], later: percentile(times.slice(1), 0.5) };
}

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
  play,

  /** The steps of a direct renderer, which has no way to switch an optimisation off. */
  async gpu(program, off) {
    const shader = await ProgramShader.create(await device.open(), program, without(off));
    const canvas = document.body.appendChild(document.createElement('canvas'));
    const surface = new DirectSurface(canvas);
    const times = [];
    for (let pass = 0; pass < 3; pass++) {
      const start = performance.now();
      for (let t = 0; t < 64; t++) surface.show(await shader.picture(t * 4));
      await shader.render(0);
      times.push((performance.now() - start) / 64);
    }
    for (const made of [surface, shader]) made.dispose();
    canvas.remove();
    return percentile(times, 0.5);
  },
};

const gl = new OffscreenCanvas(1, 1).getContext('webgl2');
window.driver = gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL);
window.measure = (engine, code, setting) => engines[engine](compile(code), setting);
