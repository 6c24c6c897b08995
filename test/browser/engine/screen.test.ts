import { describe, expect, test } from 'vitest';
import * as library from '../../../src';
import { STACK } from '../../support/browser';
import { takeScreenshot, WEIGHING_ERROR, worstError } from '../../support/screen';
import { enginePage } from './engine-page';

const engine = enginePage({ fresh: false });

const STRIPES = 'XN1&N255*YN1&N255*XY^T^';
const interpreted = (code, t) => library.renderFrame(library.compile(code), t, { engine: 'interpreter' }).pixels;

/** Empties the page, and shows frame 7 on a canvas for each setting. */
function showAll(settings) {
  return engine.run(async (settings) => {
    unmountAll();
    window.views = settings.map(({ code, style = '', size, cpu, ...options }) => {
      const canvas = document.body.appendChild(document.createElement('canvas'));
      canvas.style.cssText = style;
      if (size) [canvas.width, canvas.height] = size;
      return mount({ canvas, direct: true, compileDelay: cpu ? 1e9 : 0, ...options });
    });
    return Promise.all(
      views.map(async (view, index) => {
        const loading = view.renderer.load(compile(settings[index].code));
        if (!settings[index].cpu) await loading;
        return (await view.show(7)).engine;
      }),
    );
  }, settings);
}

async function screens() {
  const boxes = await engine.run(async () => {
    await painted();
    return views.map(({ canvas }) => canvas.getBoundingClientRect().toJSON());
  });
  return boxes.map(await takeScreenshot(engine.page));
}

const errorsOf = async (settings) =>
  (await screens()).map((image, index) => worstError(image, interpreted(settings[index].code, 7)));
const onBothEngines = (settings) => settings.flatMap((setting) => [setting, { ...setting, cpu: true }]);
const enginesFor = (settings) => settings.map(({ cpu }) => (cpu ? 'cpu' : 'gpu'));
const square = (side) => `width: ${side}px; height: ${side}px`;

test('a picture, an error and a halt are exact on the screen, at whole scales', async () => {
  await engine.page.setViewport({ width: 1536, height: 1024 });
  const codes = [STRIPES, 'XY^T+', 'XY^XYN3*+N200=[W]T'];
  const settings = [
    ...onBothEngines(codes.map((code) => ({ code }))),
    { code: codes[2], style: square(768) },
    { code: codes[2], style: 'width: 512px; height: 768px', cpu: true },
    { code: STRIPES, style: 'width: 256px; height: 512px' },
  ];
  expect(await showAll(settings)).toEqual(enginesFor(settings));
  expect(await errorsOf(settings)).toEqual(settings.map(() => 0));
});

describe.each([1, 1.25, 2])('at a pixel ratio of %d', (deviceScaleFactor) => {
  test('cells are even, whether they are larger than pixels or smaller', async () => {
    await engine.page.setViewport({ width: 1000, height: 720, deviceScaleFactor });
    const styles = [square(388), 'width: 100px; height: 300px', square(60)];
    const settings = onBothEngines(styles.map((style) => ({ code: STRIPES, style })));
    expect(await showAll(settings)).toEqual(enginesFor(settings));
    for (const error of await errorsOf(settings)) expect(error).toBeLessThan(WEIGHING_ERROR);
  });
});

test('a 2D canvas of any size has even cells too', async () => {
  await engine.page.setViewport({ width: 1000, height: 640 });
  const settings = [
    [640, 600],
    [100, 77],
  ].map((size) => ({ code: STRIPES, size, direct: false }));
  await showAll(settings);
  for (const error of await errorsOf(settings)) expect(error).toBeLessThan(WEIGHING_ERROR);
});

test('a still picture follows its box and the pixel ratio, and keeps its place in the layout', async () => {
  await engine.page.setViewport({ width: 800, height: 400 });
  const settings = [
    { code: STRIPES },
    { code: STRIPES, style: 'width: 25%' },
    { code: STRIPES, style: 'max-width: 25%' },
  ];
  await showAll(settings);
  const sides = async () =>
    (await screens()).flatMap(({ width, height }) => (width === height ? width : [width, height]));
  expect(await sides()).toEqual([256, 200, 200]);
  await engine.page.setViewport({ width: 1200, height: 400, deviceScaleFactor: 2 });
  await engine.run(() => until(() => views[1].canvas.width === 600));
  expect(await sides()).toEqual([512, 600, 512]);
  for (const error of await errorsOf(settings)) expect(error).toBeLessThan(WEIGHING_ERROR);
  expect(await engine.run(() => views.map(({ frames }) => frames.length))).toEqual([1, 1, 1]);
});

test.each(['bitmaprenderer', 'OffscreenCanvas'])('without %s, a direct canvas is 2D and as even', async (missing) => {
  await engine.reopen();
  await engine.page.setViewport({ width: 1000, height: 400 });
  await engine.run((missing) => {
    if (missing === 'OffscreenCanvas') window.OffscreenCanvas = undefined;
    else spy.refused.push(missing);
  }, missing);
  const settings = [...onBothEngines([{ code: STRIPES, style: square(300) }]), { code: 'XY^XT=[W]' }];
  expect(await showAll(settings)).toEqual(enginesFor(settings));
  for (const error of await errorsOf(settings)) expect(error).toBeLessThan(WEIGHING_ERROR);
  expect(await engine.run(() => views.every(({ canvas }) => canvas.getContext('2d')))).toBe(true);
  await engine.reopen();
});

const EVERY_KIND = onBothEngines([{ code: STRIPES }, { code: 'XY^XT=[W]', direct: false }]);

test('a paused picture outlives its context', async () => {
  await engine.page.setViewport({ width: 1024, height: 256 });
  await showAll(EVERY_KIND);
  await engine.run(() => {
    spy.loser.loseContext();
    return until(() => views[0].frames.at(-1).engine === 'cpu');
  });
  expect(await errorsOf(EVERY_KIND)).toEqual([0, 0, 0, 0]);
  await engine.reopen();
});

// Only Chromium lets a test end its GPU process.
if (STACK !== 'firefox') {
  test.each(['with', 'without'])('every canvas repaints after the GPU process ends, %s WebGL2', async (how) => {
    await engine.reopen();
    await engine.page.setViewport({ width: 1024, height: 256 });
    if (how === 'without') await engine.run(() => spy.refused.push('webgl2'));
    await showAll(EVERY_KIND);
    await engine.run(async () => {
      await painted();
      window.restored = new Promise((resolve) => views[2].canvas.addEventListener('contextrestored', resolve));
    });
    await (await engine.browser.target().createCDPSession()).send('Browser.crashGpuProcess');
    await engine.run(() => restored.then(() => null));
    await expect.poll(() => errorsOf(EVERY_KIND)).toEqual([0, 0, 0, 0]);
  });
}
