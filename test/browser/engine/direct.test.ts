import { afterEach, expect, test } from 'vitest';
import { enginePage } from './engine-page';

const engine = enginePage({ fresh: false });

afterEach(() => engine.run(() => unmountAll()));

test('playback reads back one pixel of a frame that may stop, and nothing once it is known not to', async () => {
  const counts = await engine.run(async () => {
    const view = mount({ direct: true });
    const tenFrames = async () => {
      const before = { ...spy.calls, pixels: spy.pixelsRead };
      for (let t = 0; t < 10; t++) await view.show(t);
      const after = { ...spy.calls, pixels: spy.pixelsRead };
      return Object.fromEntries(Object.entries(after).map(([name, count]) => [name, count - before[name]]));
    };
    await view.renderer.load(compile('XYT'));
    const safe = await tenFrames();
    await view.renderer.load(compile('XN2/T+'));
    return { safe, unknown: await tenFrames(), known: await tenFrames() };
  });
  const onePass = { linkProgram: 0, finish: 0, clientWaitSync: 0, drawArrays: 10, readPixels: 0, pixels: 0 };
  expect(counts).toEqual({
    safe: onePass,
    unknown: { ...onePass, drawArrays: 40, readPixels: 10, pixels: 10 },
    known: onePass,
  });
});

test('a frame that errs in its last cell is never handed over as a picture', async () => {
  const corners = await engine.run(async () => {
    const view = mount({ direct: true });
    await view.renderer.load(compile('N9N9XN255=YN255=&T*N9+'));
    const context = view.canvas.getContext('bitmaprenderer');
    const seen = [];
    context.transferFromImageBitmap = (bitmap) => {
      seen.push([...canvasPixels(bitmap).slice(0, 4)]);
      ImageBitmapRenderingContext.prototype.transferFromImageBitmap.call(context, bitmap);
    };
    for (const t of [0, 255, 0, 255]) await view.show(t);
    return seen.join(' ');
  });
  expect(corners).toBe('9,9,9,255 204,0,0,255 9,9,9,255 204,0,0,255');
});

test('a GPU that finishes nothing is given only so many frames, and then the newest', async () => {
  await engine.reopen();
  const { given, shown } = await engine.run(async () => {
    const view = mount({ direct: true, onFrame: ({ t }) => spy.stalled && t < 200 && view.renderer.draw(t + 1) });
    await view.renderer.load(compile('YXT'));
    spy.stalled = true;
    const [before, asked] = [spy.calls.drawArrays, spy.fenceQuestions];
    view.renderer.draw(0);
    await until(() => spy.fenceQuestions > asked + 100);
    const given = spy.calls.drawArrays - before;
    view.renderer.draw(255);
    spy.stalled = false;
    await until(() => view.frames.at(-1).t === 255);
    return { given, shown: view.frames.length };
  });
  expect(given).toBeGreaterThan(0);
  expect(given).toBeLessThanOrEqual(48);
  expect(shown).toBe(given + 2);
});

test('a picture can be shown at a new size after its program has been replaced', async () => {
  const [engineName, actual, expected] = await engine.run(async () => {
    const view = mount({ direct: true, canvas: new OffscreenCanvas(512, 256) });
    const held = [];
    const sink = { takesTextures: true, show: (picture) => held.push(picture) };
    const renderer = createSinkRenderer(sink);
    await renderer.load(compile('XY&T^'));
    renderer.draw(9);
    await until(() => held.length > 0);
    renderer.dispose();
    const surface = new DirectSurface(new OffscreenCanvas(512, 256));
    surface.show(held[0]);
    const actual = await sha256(canvasPixels(surface.canvas));
    surface.dispose();
    await view.renderer.load(compile('XY&T^'));
    await view.show(9);
    return [held[0].frame.engine, actual, await view.hash()];
  });
  expect([engineName, actual]).toEqual(['gpu', expected]);
});

test('the GPU overtakes a frame that a worker never answers', async () => {
  const frame = await engine.run(async () => {
    spy.muteWorkers = true;
    const { setTimeout } = window;
    // With no deadline, only the shader can bring the frame.
    window.setTimeout = (callback, delay) => (delay < 1000 ? setTimeout(callback, delay) : 0);
    const view = mount({ direct: true });
    void view.renderer.load(compile('XY|T^'));
    const { engine, t } = await view.show(4);
    return { engine, t, exact: (await view.hash()) === (await expectedHash('XY|T^', 4)) };
  });
  expect(frame).toEqual({ engine: 'gpu', t: 4, exact: true });
  await engine.reopen();
});

test('without a GPU, a worker that does not answer is replaced, and the frames come', async () => {
  const result = await engine.run(async () => {
    const view = mount({ direct: true, compileDelay: 1e9 });
    void view.renderer.load(compile('XY|T^'));
    spy.muteWorkers = true;
    view.renderer.draw(4);
    await until(() => spy.jobs === 1);
    spy.muteWorkers = false;
    view.renderer.draw(5);
    await until(() => view.frames.at(-1)?.t === 5);
    return [spy.workers > 1, (await view.hash()) === (await expectedHash('XY|T^', 5))];
  });
  expect(result).toEqual([true, true]);
});
