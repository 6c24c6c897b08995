import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, Page } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser } from '../../support/browser';
import { serveFolder } from '../../support/static-server';

export const SCRIPT = '<script src="fxyt-canvas.js" defer></script>';

/** Gives a test file `open(body)`, which shows HTML beside the built script. Uncaught errors fail the test. */
export function useEmbedPages(headers = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'fxyt-embed-'));
  let browser: Browser;
  let server: Awaited<ReturnType<typeof serveFolder>>;
  let page: Page;
  let uncaught: string[];

  beforeAll(async () => {
    copyFileSync('dist/site/fxyt-canvas.js', join(folder, 'fxyt-canvas.js'));
    copyFileSync('dist/element.js', join(folder, 'element.js'));
    [browser, server] = await Promise.all([launchBrowser(), serveFolder(folder, headers)]);
  });
  afterEach(async () => {
    await page.close();
    expect(uncaught).toEqual([]);
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), server?.close()]);
    rmSync(folder, { recursive: true });
  });

  return async function open(body, { script = SCRIPT, motion = 'no-preference' } = {}) {
    const html = `<!doctype html><html lang="en"><title>Embed</title><main><h1>Embed</h1>${body}</main>${script}`;
    writeFileSync(join(folder, 'index.html'), html);
    page = await browser.newPage();
    uncaught = [];
    page.on('pageerror', (error) => uncaught.push(error.message));
    await page.setCacheEnabled(false);
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: motion }]);
    await page.evaluateOnNewDocument(() => {
      window.heard = [];
      addEventListener('error', (event) => heard.push(event.detail), true);
    });
    await page.goto(server.url);
    return page;
  };
}
