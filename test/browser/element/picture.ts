import { compile, renderFrame } from '../../../src/index';
import { sha256 } from '../../support/conformance';

/** The hash of the frame that the interpreter makes. */
export const expectedPicture = (source, t = 0) =>
  sha256(renderFrame(compile(source), t, { engine: 'interpreter' }).pixels);

/** The hash of what a 256×256 canvas holds. */
export const shownPicture = (page, selector) =>
  page.$eval(selector, async (canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, 256, 256);
    const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', data));
    return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
  });

export const waitForRefreshes = (page, count) =>
  page.evaluate(async (count) => {
    for (let refresh = 0; refresh < count; refresh++) await new Promise(requestAnimationFrame);
  }, count);
