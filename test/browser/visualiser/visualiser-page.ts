import axe from 'axe-core';
import type { Browser } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { compile, encodeLink } from '../../../src/index';
import { launchBrowser } from '../../support/browser';
import { takeScreenshot } from '../../support/screen';
import { serveFolder } from '../../support/static-server';
import { Profile } from '../playground/profile';

export const CANVAS = '.visualiser canvas';
/** Red is x, green is y and blue is t, so a pixel names its own cell and frame. */
export const COORDINATES = 'XYT';
export const PHONE = { width: 360, height: 740, isMobile: true, hasTouch: true };
export const IDLE_DELAY = 3000;

/**
 * Gives a test file `open(options)`, which visits the built site with nothing stored. Uncaught errors fail the test.
 * Without `gpu` the page has no WebGL2, and is several times cheaper to run.
 */
export function useSite({ gpu = false, args = [] } = {}) {
  let browser: Browser;
  let server: Awaited<ReturnType<typeof serveFolder>>;
  let profile: Profile;
  let undo = [];

  beforeAll(async () => {
    const flags = gpu ? args : ['--disable-gpu-compositing', ...args];
    [browser, server] = await Promise.all([launchBrowser({ args: flags }), serveFolder('dist/site')]);
    profile = await Profile.create(browser);
  });
  const tidy = async () => {
    const steps = undo.splice(0);
    await Promise.all(steps.map((step) => step()));
    if (steps.length > 0) await profile.wipe(server.url);
  };
  afterEach(async () => {
    await tidy();
    expect(profile.errors.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await profile?.close();
    await Promise.all([browser?.close(), server?.close()]);
  });

  return async function open({
    source = COORDINATES,
    query = 'view=visualiser',
    // Cells of whole pixels, so that the crisp canvas holds the 256×256 frame.
    viewport = { width: 640, height: 512 },
    motion = 'no-preference',
    media = {},
    saved = {},
    remembered = undefined,
    permissions = undefined,
    prepare = () => {},
  } = {}) {
    await tidy();
    // Whatever is not granted here is refused.
    if (permissions) await profile.context.overridePermissions(server.url, permissions);
    const page = await profile.tab({ reusable: !viewport.hasTouch });
    const features = Object.entries({ 'prefers-reduced-motion': motion, ...media });
    const [, , ...scripts] = await Promise.all([
      page.setViewport(viewport),
      page
        ._client()
        .send('Emulation.setEmulatedMedia', { features: features.map(([name, value]) => ({ name, value })) }),
      page.evaluateOnNewDocument(setUp, Object.entries(saved), remembered, gpu),
      page.evaluateOnNewDocument(prepare),
    ]);
    undo = scripts.map(
      ({ identifier }) =>
        () =>
          page.removeScriptToEvaluateOnNewDocument(identifier),
    );
    await page.goto(`${server.url}?${query}#${encodeLink(compile(source))}`);
    if (query.includes('visualiser')) await opened(page);
    return Object.assign(page, { downloads: profile.folder });
  };
}

function setUp(pieces, remembered, gpu) {
  for (const { prototype } of gpu ? [] : [HTMLCanvasElement, OffscreenCanvas]) {
    prototype.getContext = new Proxy(prototype.getContext, {
      apply: (getContext, canvas, [kind, options]) =>
        kind === 'webgl2' ? null : getContext.call(canvas, kind, options),
    });
  }
  // Storing the whole site for offline use would take longer than most tests.
  delete Navigator.prototype.serviceWorker;
  for (const [index, [name, source]] of pieces.entries()) {
    // The newest is listed first.
    localStorage.setItem(`fxyt:piece:${index}`, JSON.stringify({ version: 1, name, source, modified: 100 - index }));
  }
  if (remembered) localStorage.setItem('fxyt:visualiser', JSON.stringify(remembered));

  // The visualiser's long waits, for the controls and for the next piece, end only when a test says so.
  const { setTimeout: set, clearTimeout: clear } = window;
  window.waits = new Map();
  window.setTimeout = (action, delay) => {
    if (![3000, 5000, 15_000].includes(delay)) return set(action, delay);
    const id = set(() => {});
    waits.set(id, { action, delay });
    return id;
  };
  window.clearTimeout = (id) => waits.delete(id) || clear(id);
}

/** Ends the page's waits of `delay` ms, once there is one. */
export const elapse = (page, delay) =>
  page.waitForFunction(
    (delay) => [...waits].filter(([id, wait]) => wait.delay === delay && waits.delete(id) && [wait.action()]).length,
    {},
    delay,
  );

export const opened = (page) => page.waitForSelector(`${CANVAS}[data-t]`);
export const closed = (page) => page.waitForSelector('.visualiser', { hidden: true });
export const wearing = (page, look) => page.waitForSelector(`${CANVAS}[data-look=${look}]`);
export const button = (name) => `.visualiser button[title="${name}"]`;
export const shownT = (page) => page.$eval(CANVAS, (canvas) => Number(canvas.dataset.t));
export const text = (page, selector) => page.$eval(`.visualiser ${selector}`, (element) => element.textContent);
export const title = (page) => text(page, 'h1');
export const alert = (page) => text(page, '[role=alert]');
export const choose = async (page, label) =>
  (await page.waitForSelector(`.visualiser-panel ::-p-text(${label})`)).click();
export const chosen = (page) =>
  page.$$eval('.visualiser :checked', (inputs) => inputs.map((input) => input.labels[0].textContent));
export const hideControls = (page) => page.addStyleTag({ content: '.visualiser-overlay { display: none !important }' });

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** The hash of what the canvas holds, to compare with `expectedPicture`. */
export const shownPicture = (page) =>
  page.$eval(CANVAS, async (canvas) => {
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d', { willReadFrequently: true });
    copy.drawImage(canvas, 0, 0);
    const digest = await crypto.subtle.digest('SHA-256', copy.getImageData(0, 0, canvas.width, canvas.height).data);
    return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
  });

/** Starts to collect the colour of the canvas's middle at every paint. Returns the function that gives them. */
export async function watchColours(page) {
  await page.$eval(CANVAS, (canvas) => {
    window.colours = [];
    const copy = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
    const note = () => {
      copy.drawImage(canvas, -canvas.width >> 1, -canvas.height >> 1);
      colours.push([...copy.getImageData(0, 0, 1, 1).data.slice(0, 3)]);
    };
    new MutationObserver(note).observe(canvas, { attributeFilter: ['data-t'] });
  });
  return () => page.evaluate(() => colours);
}

/** What is really on the screen once it has caught up, with a function from a pixel to its colour. */
export async function screen(page) {
  const box = await page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    return { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  });
  const image = (await takeScreenshot(page))(box);
  const at = (x, y) => [0, 1, 2].map((channel) => image.pixels[(y * image.width + x) * 4 + channel]);
  return { ...image, at };
}

export async function violations(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  return page.evaluate(async () => (await window.axe.run('.visualiser', { resultTypes: ['violations'] })).violations);
}
