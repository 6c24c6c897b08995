import axe from 'axe-core';
import { decode } from 'fast-png';
import type { Browser, BrowserContext } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { compile, encodeLink } from '../../../src/index';
import { launchBrowser } from '../../support/browser';
import { serveFolder } from '../../support/static-server';

export const CANVAS = '.visualiser canvas';
/** Red is x, green is y and blue is t, so a pixel names its own cell and frame. */
export const COORDINATES = 'XYT';
export const PHONE = { width: 360, height: 740, isMobile: true, hasTouch: true };

/** Gives a test file `open(options)`, which visits the built site afresh. Uncaught errors fail the test. */
export function useSite(args = []) {
  let browser: Browser;
  let server: Awaited<ReturnType<typeof serveFolder>>;
  let context: BrowserContext;
  let uncaught: string[];

  beforeAll(async () => {
    [browser, server] = await Promise.all([launchBrowser({ args }), serveFolder('dist/site')]);
  });
  afterEach(async () => {
    await context.close();
    expect(uncaught).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  return async function open({
    source = COORDINATES,
    query = 'view=visualiser',
    viewport = { width: 800, height: 600 },
    motion = 'no-preference',
    saved = {},
    permissions = undefined,
    prepare = () => {},
  } = {}) {
    context = await browser.createBrowserContext();
    // Whatever is not granted here is refused.
    if (permissions) await context.overridePermissions(server.url, permissions);
    const page = await context.newPage();
    uncaught = [];
    page.on('pageerror', (error) => uncaught.push(error.message));
    await page.setViewport(viewport);
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: motion }]);
    await page.evaluateOnNewDocument(storePieces, Object.entries(saved));
    await page.evaluateOnNewDocument(prepare);
    await page.goto(`${server.url}?${query}#${encodeLink(compile(source))}`);
    if (query.includes('visualiser')) await opened(page);
    return page;
  };
}

function storePieces(pieces) {
  for (const [index, [name, source]] of pieces.entries()) {
    // The newest is listed first.
    localStorage.setItem(`fxyt:piece:${index}`, JSON.stringify({ version: 1, name, source, modified: 100 - index }));
  }
}

export const opened = (page) => page.waitForSelector(`${CANVAS}[data-t]`);
export const closed = (page) => page.waitForSelector('.visualiser', { hidden: true });
export const button = (name) => `.visualiser button[aria-label="${name}"]`;
export const shownT = (page) => page.$eval(CANVAS, (canvas) => Number(canvas.dataset.t));
export const text = (page, selector) => page.$eval(`.visualiser ${selector}`, (element) => element.textContent);
export const title = (page) => text(page, 'h1');
export const alert = (page) => text(page, '[role=alert]');
export const choose = (page, label) => page.locator(`.visualiser-panel ::-p-text(${label})`).click();

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** What is really on the screen, as a function from a pixel to its colour. */
export async function look(page) {
  const { data, width, channels } = decode(await page.screenshot({ captureBeyondViewport: false }));
  return (x, y) => [0, 1, 2].map((channel) => data[(y * width + x) * channels + channel]);
}

export async function violations(page) {
  await page.evaluate(axe.source);
  return page.evaluate(async () => (await window.axe.run()).violations);
}
