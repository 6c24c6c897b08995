import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { launchBrowser } from '../../support/browser';
import { servePage } from '../../support/page-server';

const isWebglWarning = (text) =>
  /^WebGL|GL_|GL Driver|performance warning/.test(text) && !/context.{1,5}lost/i.test(text);

/** Firefox reports what a policy refuses as an error of the page, even when the page has caught it. */
const isRefusalByPolicy = (text) => text.startsWith('Content-Security-Policy:');

/** Opens the engine's test page for a file's tests, afresh for each if asked. An uncaught error or a WebGL warning fails the test. */
export function enginePage({ fresh = true, headers = {} } = {}) {
  const handle = { run: (script, ...args) => handle.page.evaluate(script, ...args) };
  let server = null;
  let errors = [];

  beforeAll(async () => {
    server = await servePage('test/browser/engine/page', headers);
    handle.browser = await launchBrowser();
    handle.page = await handle.browser.newPage();
    handle.page.on('pageerror', ({ message }) => isRefusalByPolicy(message) || errors.push(message));
    handle.page.on('console', (message) => isWebglWarning(message.text()) && errors.push(message.text()));
  });
  handle.reopen = async () => {
    await handle.page.setViewport({ width: 800, height: 600 });
    await handle.page.goto(server.url);
  };
  (fresh ? beforeEach : beforeAll)(handle.reopen);
  afterEach(() => {
    const seen = errors;
    errors = [];
    if (seen.length > 0) expect.fail(`The page complained: ${seen.join('; ')}`);
  });
  afterAll(async () => {
    await handle.browser?.close();
    await server?.close();
  });
  return handle;
}
