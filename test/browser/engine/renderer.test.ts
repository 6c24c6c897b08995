import { afterEach, expect, test } from 'vitest';
import { enginePage } from './engine-page';

const engine = enginePage({ fresh: false });

afterEach(() => engine.run(() => unmountAll()));

test('the CPU draws while the shader compiles, and then the GPU does', async () => {
  const result = await engine.run(async () => {
    const changes = [];
    const view = mount({ compileDelay: 1e6, onEngine: (...change) => changes.push(change) });
    const first = view.renderer.load(compile('XYT'));
    const early = [(await view.show(5)).engine, (await view.hash()) === (await expectedHash('XYT', 5))];
    view.renderer.dispose();
    await first;
    const second = mount({ onEngine: (...change) => changes.push(change) });
    await second.renderer.load(compile('XYT'));
    return { early, late: (await second.show(5)).engine, changes };
  });
  const compiling = ['cpu', 'The CPU draws while the shader compiles.'];
  expect(result).toEqual({
    early: ['cpu', true],
    late: 'gpu',
    changes: [compiling, compiling, ['gpu', 'The GPU draws through WebGL2.']],
  });
});

test('a new t links nothing and makes no blocking call, and a safe program is not searched', async () => {
  const result = await engine.run(async () => {
    const view = mount();
    const callsForTenFrames = async (code) => {
      await view.renderer.load(compile(code));
      const before = { ...spy.calls };
      for (let t = 0; t < 10; t++) await view.show(t);
      return Object.fromEntries(Object.entries(spy.calls).map(([name, count]) => [name, count - before[name]]));
    };
    return { safe: await callsForTenFrames('XYT'), risky: await callsForTenFrames('XT+') };
  });
  const none = { linkProgram: 0, finish: 0, clientWaitSync: 0 };
  expect(result).toEqual({
    safe: { ...none, drawArrays: 10, readPixels: 10 },
    risky: { ...none, drawArrays: 30, readPixels: 20 },
  });
});

test('a frame that errs is never on the canvas as a picture', async () => {
  const corners = await engine.run(async () => {
    const view = mount();
    await view.renderer.load(compile('N9N9XN255=YN255=&T*N9+'));
    const context = view.canvas.getContext('2d');
    const seen = [];
    context.putImageData = (...args) => {
      CanvasRenderingContext2D.prototype.putImageData.apply(context, args);
      seen.push([...context.getImageData(0, 255, 1, 1).data]);
    };
    await view.show(0);
    await view.show(255);
    return seen;
  });
  expect(corners).toEqual([
    [9, 9, 9, 255],
    [204, 0, 0, 255],
  ]);
});

test('a later load settles an earlier one, and the last draw wins', async () => {
  const result = await engine.run(async () => {
    const view = mount();
    const loads = ['X', 'Y', 'XY^', 'XYT'].map((code) => {
      const loading = view.renderer.load(compile(code));
      for (let t = 0; t <= 50; t++) view.renderer.draw(t);
      return loading;
    });
    await Promise.all(loads);
    await until(() => view.frames.at(-1)?.t === 50);
    // The first frame asked for is shown too, unless the GPU overtakes it.
    return [view.renderer.engine, view.frames.length <= 2, (await view.hash()) === (await expectedHash('XYT', 50))];
  });
  expect(result).toEqual(['gpu', true, true]);
});

test.each(['gpu', 'cpu'])('the %s keeps cells sharp on a larger canvas, on or off screen', async (kind) => {
  const result = await engine.run(async (kind) => {
    const onScreen = Object.assign(document.createElement('canvas'), { width: 768, height: 768 });
    const cells = renderFrame(compile('XY^XY&YN2%N255*')).pixels;
    const wrongBytes = [];
    for (const canvas of [onScreen, new OffscreenCanvas(768, 768)]) {
      const view = mount({ canvas, compileDelay: kind === 'cpu' ? 1e9 : 0 });
      const loading = view.renderer.load(compile('XY^XY&YN2%N255*'));
      if (kind === 'gpu') await loading;
      const { engine } = await view.show(0);
      const cellByte = (at) =>
        cells[(Math.floor(at / 3072 / 3) * 256 + Math.floor(((at >> 2) % 768) / 3)) * 4 + (at & 3)];
      wrongBytes.push([engine, canvasPixels(canvas).filter((byte, at) => byte !== cellByte(at)).length]);
    }
    return [wrongBytes, onScreen.style.imageRendering];
  }, kind);
  expect(result).toEqual([
    [
      [kind, 0],
      [kind, 0],
    ],
    'pixelated',
  ]);
});

test('forty renderers share one context and each shows its own program', async () => {
  const result = await engine.run(async () => {
    const codes = Array.from({ length: 40 }, (_, index) => `XY^N${index}T+`);
    const views = codes.map((_, index) => mount({ direct: index % 2 === 0 }));
    await Promise.all(views.map((view, index) => view.renderer.load(compile(codes[index]))));
    const frames = await Promise.all(views.map((view) => view.show(9)));
    const right = await Promise.all(
      views.map(async (view, at) => (await view.hash()) === (await expectedHash(codes[at], 9))),
    );
    return [spy.contexts.length, frames.filter((frame) => frame.engine === 'gpu').length, right.filter(Boolean).length];
  });
  expect(result).toEqual([1, 40, 40]);
});

test('misuse gets a clear error', async () => {
  const messages = await engine.run(() => {
    const { renderer } = mount();
    const taken = document.createElement('canvas');
    taken.getContext('bitmaprenderer');
    const drawnOn = document.createElement('canvas');
    drawnOn.getContext('webgl');
    const attempts = [
      () => renderer.draw(0),
      () => renderer.load('XY^'),
      () => renderer.draw(256),
      () => mount({ canvas: taken }),
      () => mount({ canvas: drawnOn, direct: true }),
      () => mount({ canvas: null }),
      () => [renderer.dispose(), renderer.load(compile('X'))],
    ];
    return attempts.map((attempt) => {
      try {
        return attempt();
      } catch (error) {
        return error.message;
      }
    });
  });
  const causes = [
    'call load() first',
    'compile() first',
    'from 0 to 255',
    'another kind of context',
    'another kind of context',
    'Expected a canvas',
    'disposed',
  ];
  expect(messages).toEqual(causes.map((cause) => expect.stringContaining(cause)));
});
