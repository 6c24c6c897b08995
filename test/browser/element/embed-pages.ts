import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, Page } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser } from '../../support/browser';
import { serveFolder } from '../../support/static-server';
import { installSpy } from '../engine/page/spy';

export const SCRIPT = '<script src="fxyt-canvas.js" defer></script>';

/**
 * Gives a test file `open(body)`, which shows HTML beside the built script. Uncaught errors fail the test.
 * Unless it is asked for the `gpu`, the page has no WebGL2, since the CPU is far cheaper than a software GPU.
 */
export function useEmbedPages() {
  const folder = mkdtempSync(join(tmpdir(), 'fxyt-embed-'));
  let browser: Browser;
  let server: Awaited<ReturnType<typeof serveFolder>>;
  let page: Page;
  const uncaught: string[] = [];

  beforeAll(async () => {
    copyFileSync('dist/site/fxyt-canvas.js', join(folder, 'fxyt-canvas.js'));
    copyFileSync('dist/element.js', join(folder, 'element.js'));
    const launching = launchBrowser({ stack: 'swiftshader', args: ['--disable-gpu-compositing'] });
    [browser, server] = await Promise.all([launching, serveFolder(folder)]);
    page = await browser.newPage();
    page.on('pageerror', (error) => uncaught.push(error.message));
    await page.setCacheEnabled(false);
    await page.evaluateOnNewDocument(installSpy);
    await page.evaluateOnNewDocument(() => {
      if (!location.search.includes('gpu')) spy.refused.push('webgl2');
      window.heard = [];
      addEventListener('error', (event) => heard.push(event.detail), true);
    });
  });
  afterEach(async () => {
    expect(uncaught.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), server?.close()]);
    rmSync(folder, { recursive: true });
  });

  return async function open(body, { script = SCRIPT, motion = 'no-preference', gpu = false, policy = '' } = {}) {
    const meta = policy && `<meta http-equiv="Content-Security-Policy" content="${policy}">`;
    const html = `<!doctype html><html lang="en">${meta}<title>Embed</title><main><h1>Embed</h1>${body}</main>${script}`;
    writeFileSync(join(folder, 'index.html'), html);
    await page.mouse.move(0, 0);
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: motion }]);
    await page.goto(gpu ? `${server.url}?gpu` : server.url);
    return page;
  };
}
