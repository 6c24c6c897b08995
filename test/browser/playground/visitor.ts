import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'puppeteer-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { compile, renderFrame } from '../../../src';
import { launchBrowser } from '../../support/browser';
import { sha256 } from '../../support/conformance';
import { cellsOnCanvas, imageOnCanvas, WEIGHING_ERROR, worstError } from '../../support/screen';
import { serveFolder } from '../../support/static-server';
import { Profile } from './profile';

export const LAPTOP = { width: 1280, height: 800 };
export const PHONE = { width: 360, height: 740, isMobile: true, hasTouch: true };

/**
 * Serves the built site under a sub-path, and returns `visit(address, options)`. Each visit finds an empty profile.
 *
 * - `viewport`: a laptop's by default.
 * - `moving`: unless set, the page is asked for reduced motion, so that frames stand still.
 * - `media`: other media features, such as `{ 'prefers-color-scheme': 'light' }`.
 * - `gpu`: unless set, there is no WebGL2 and the CPU draws, which is far cheaper than a software GPU.
 * - `prepare(page)`: runs before the page loads. It costs a new tab.
 * - `site`, `serviceWorker`: another server's address, and whether the site may store itself. They cost a new profile.
 */
export function usePlayground() {
  let browser: Browser;
  let server: Awaited<ReturnType<typeof serveFolder>>;
  let shared: Profile;
  let sharedInUse = false;
  beforeAll(async () => {
    const launching = launchBrowser({ stack: 'swiftshader', args: ['--disable-gpu-compositing'] });
    [browser, server] = await Promise.all([launching, serveFolder('dist')]);
    shared = await Profile.create(browser);
  });
  afterAll(async () => {
    await shared?.close();
    await Promise.all([browser?.close(), server?.close()]);
  });

  return async (address = '', { site, ...options } = {}) => {
    const apart = sharedInUse || site || options.serviceWorker;
    const profile = apart ? await Profile.create(browser) : shared;
    profile.site = site ?? `${server.url}site/`;
    sharedInUse ||= !apart;
    onTestFinished(async () => {
      sharedInUse &&= apart;
      await (apart ? profile.close() : profile.wipe(profile.site));
      expect(profile.errors.splice(0)).toEqual([]);
    });
    return Visitor.open(profile, address, options);
  };
}

function withoutWebgl() {
  for (const { prototype } of [HTMLCanvasElement, OffscreenCanvas]) {
    const { getContext } = prototype;
    prototype.getContext = function (kind, options) {
      return kind === 'webgl2' ? null : getContext.call(this, kind, options);
    };
  }
}

const plainTabs = new WeakSet();
const POLL = { interval: 15 };

/** One tab, used as a person would. */
class Visitor {
  static async open(profile, address, options = {}) {
    const { viewport = LAPTOP, moving = false, media, gpu = false, serviceWorker = false, prepare } = options;
    const page = await profile.tab({ reusable: !prepare && !gpu && !serviceWorker && !viewport.hasTouch });
    if (!plainTabs.has(page)) {
      plainTabs.add(page);
      // Storing the whole site in each profile would take longer than most tests.
      if (!serviceWorker) await page.evaluateOnNewDocument('delete Navigator.prototype.serviceWorker');
      if (!gpu) await page.evaluateOnNewDocument(withoutWebgl);
    }
    const features = { 'prefers-reduced-motion': moving ? 'no-preference' : 'reduce', ...media };
    const visitor = Object.assign(new Visitor(), { profile, page, site: profile.site, touch: viewport.hasTouch });
    await Promise.all([page.setViewport(viewport), visitor.emulateMedia(features)]);
    await prepare?.(page);
    await page.goto(profile.site + address);
    await visitor.ready();
    return visitor;
  }

  /** Puppeteer's own method refuses `forced-colors`. */
  emulateMedia(features) {
    const list = Object.entries(features).map(([name, value]) => ({ name, value }));
    return this.page._client().send('Emulation.setEmulatedMedia', { features: list });
  }

  newTab(address = '', options = {}) {
    return Visitor.open(this.profile, address, options);
  }

  ready() {
    return this.page.waitForSelector('#picture[data-code]');
  }

  async reload() {
    await this.page.reload();
    await this.ready();
  }

  /** Presses keys such as `Control+a`. */
  async keys(...chords) {
    for (const chord of chords) {
      const keys = chord.split('+');
      for (const key of keys) await this.page.keyboard.down(key);
      for (const key of keys.reverse()) await this.page.keyboard.up(key);
    }
  }

  type(text) {
    return this.page.keyboard.type(text);
  }

  /** Types over the whole program. */
  async write(text) {
    await this.page.focus('.cm-content');
    await this.keys('Control+a');
    await this.type(text);
  }

  async allowClipboard() {
    const permissions = ['clipboard-read', 'clipboard-write', 'clipboard-sanitized-write'];
    await this.profile.context.overridePermissions(new URL(this.site).origin, permissions);
  }

  async paste(text) {
    await this.allowClipboard();
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.keys('Control+v');
  }

  clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  /** The button with this label; while a dialog is open, the one in it. */
  button(label) {
    const named = `@aria-label="${label}" or *[@class="label"]="${label}"`;
    return this.page.waitForSelector(`::-p-xpath(//button[${named}][ancestor::dialog or not(//dialog)])`);
  }

  async press(label) {
    const button = await this.button(label);
    await (this.touch ? button.tap() : button.click());
  }

  /** Opens a dialog by its button or key, and waits for it. */
  async openDialog(title, key) {
    await (key ? this.keys(key) : this.press(title));
    await this.page.waitForSelector(`::-p-xpath(//dialog[@open]//h2[.="${title}"])`);
  }

  async box(selector) {
    return (await this.page.waitForSelector(selector)).boundingBox();
  }

  async cellPoint(x, y) {
    const box = await this.box('#picture');
    return [box.x + ((x + 0.5) / 256) * box.width, box.y + ((255.5 - y) / 256) * box.height];
  }

  texts(selector) {
    return this.page.$$eval(selector, (elements) => elements.map((element) => element.textContent));
  }

  /** For `expect`: the text of all that match, polled. */
  sees(selector) {
    return expect.poll(async () => (await this.texts(selector)).join('\n'), POLL);
  }

  seesSource() {
    return this.sees('.cm-line');
  }

  /** The program and frame that the canvas shows, polled. */
  seesFrame() {
    return expect.poll(() => this.frame(), POLL);
  }

  frame() {
    return this.page.$eval('#picture', ({ dataset }) => ({ code: dataset.code, t: Number(dataset.t) }));
  }

  pixels(selector = '#picture') {
    return cellsOnCanvas(this.page, selector);
  }

  /** For a canvas too small to give each cell a pixel of its own: whether it shows this frame, polled. */
  seesScaled(source, t = 0, selector = '#picture') {
    const { pixels } = renderFrame(compile(source), t, { engine: 'interpreter' });
    return expect.poll(async () => worstError(await imageOnCanvas(this.page, selector), pixels) < WEIGHING_ERROR);
  }

  /** The hash of a canvas, polled. */
  seesPicture(selector) {
    return expect.poll(async () => sha256(await this.pixels(selector)));
  }

  /** Lets the screen refresh so many times, for checking that something stays as it is. */
  async refreshes(count) {
    await this.page.evaluate(async (times) => {
      for (let done = 0; done < times; done++) await new Promise(requestAnimationFrame);
    }, count);
  }

  files() {
    return readdirSync(this.profile.folder);
  }

  async downloaded(name) {
    await expect.poll(() => this.files(), { timeout: 60_000 }).toContain(name);
    return readFileSync(join(this.profile.folder, name));
  }

  /** The path of a file among the downloads, which is written first if `contents` are given. */
  file(name, contents) {
    const path = join(this.profile.folder, name);
    if (contents) writeFileSync(path, contents);
    return path;
  }

  async drop(path) {
    const session = await this.page.createCDPSession();
    const { x, y } = await this.box('.cm-content');
    const drag = { x: x + 30, y: y + 20, data: { items: [], files: [path], dragOperationsMask: 1 } };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await session.send('Input.dispatchDragEvent', { type, ...drag });
  }
}
