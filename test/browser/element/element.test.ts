import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { embedSnippet } from '../../../src/element/snippet';
import { compile, renderFrame } from '../../../src/index';
import { sha256 } from '../../support/conformance';
import { takeScreenshot, WEIGHING_ERROR, worstError } from '../../support/screen';
import { SCRIPT, useEmbedPages } from './embed-pages';
import { expectedPicture, shownPicture, waitForRefreshes } from './picture';

/** One frame a refresh, so that a few refreshes tell playing from resting. */
const MOVING = 'NF XY^T+N256%';
const HALTS_AT_3 = 'NF TN3=[W] X';

const embed = (code, attributes = '') => `<fxyt-canvas code="${code}" ${attributes}></fxyt-canvas>`;
const picture = (page, host = 'fxyt-canvas') => shownPicture(page, `${host} >>> canvas`);
const read = (page, name, host = 'fxyt-canvas') => page.$eval(host, (element, name) => element[name], name);
const assign = (page, values) =>
  page.$eval('fxyt-canvas', (element, values) => void Object.assign(element, values), values);
const heard = (page) => page.evaluate(() => window.heard);
const message = (page) => page.$eval('fxyt-canvas >>> [part=message]', (element) => element.textContent);

async function moves(page, host) {
  const before = await read(page, 't', host);
  await waitForRefreshes(page, 12);
  return (await read(page, 't', host)) !== before;
}

describe('<fxyt-canvas>', () => {
  const open = useEmbedPages();

  test.each([
    ['source', 'xy ^ ; a comment', SCRIPT],
    ['a link', 'https://example.org/#XYx', SCRIPT],
    ['a module script', 'XY^', '<script type="module" src="element.js"></script>'],
    ['a script loaded twice', 'XY^', SCRIPT + SCRIPT],
  ])('draws from %s', async (_, code, script) => {
    const page = await open(embed(code), { script });
    await expect.poll(() => picture(page)).toBe(expectedPicture('XY^'));
    expect(await heard(page)).toEqual([]);
  });

  test('the snippet works as pasted, whatever symbols the program has', async () => {
    const source = 'XY<XY>&T+N256% ; "quoted" </fxyt-canvas>';
    const page = await open(embedSnippet(compile(source), 'fxyt-canvas.js?a="&b'), { script: '' });
    await expect.poll(() => read(page, 't')).toBeGreaterThan(0);
    expect(await read(page, 'code')).toBe('XY<XY>&T+N256%');
    expect(await read(page, 'controls')).toBe(true);
    expect(await page.$eval('fxyt-canvas >>> a', (link) => link.href)).toBe(`${page.url()}#XYlXYgaTsN256r`);
  });

  test('follows its attributes and properties', async () => {
    const page = await open(embed(MOVING, 't="40"'));
    await expect.poll(() => picture(page)).toBe(expectedPicture(MOVING, 40));
    expect(await moves(page)).toBe(false);
    await assign(page, { code: 'XT^' });
    await expect.poll(() => picture(page)).toBe(expectedPicture('XT^', 40));
    await page.$eval('fxyt-canvas', (element) => element.setAttribute('t', '9'));
    await expect.poll(() => picture(page)).toBe(expectedPicture('XT^', 9));
    await assign(page, { t: 200, code: MOVING });
    await expect.poll(() => picture(page)).toBe(expectedPicture(MOVING, 200));
    await assign(page, { autoplay: true });
    await expect.poll(() => moves(page)).toBe(true);
    await page.$eval('fxyt-canvas', (element) => element.pause());
    expect(await moves(page)).toBe(false);
    await expect.poll(() => picture(page)).toBe(expectedPicture(MOVING, await read(page, 't')));
  });

  test('keeps properties that were set before the script loaded', async () => {
    const early = `<script>Object.assign(document.querySelector('fxyt-canvas'), { code: 'XT^', t: 7 })</script>`;
    const page = await open(`<fxyt-canvas></fxyt-canvas>${early}`);
    await expect.poll(() => picture(page)).toBe(expectedPicture('XT^', 7));
  });

  test('has controls for pointer and keyboard that axe accepts', async () => {
    const page = await open(embed(MOVING, 'controls alt="Sliding squares"') + embed('+') + embed('X?'));
    await page.locator('fxyt-canvas >>> button').click();
    await expect.poll(() => moves(page)).toBe(true);
    await page.keyboard.press('Space');
    expect(await read(page, 'paused')).toBe(true);
    for (const key of ['Tab', 'End', 'ArrowLeft']) await page.keyboard.press(key);
    await expect.poll(() => picture(page)).toBe(expectedPicture(MOVING, 254));
    expect(await page.$('aria/Sliding squares')).not.toBeNull();
    await page.evaluate(axe.source);
    expect(await page.evaluate(async () => (await window.axe.run()).violations)).toEqual([]);
  });

  test.each([
    ['unreadable text', embed('XY&lt;b>'), { kind: 'source', line: 1, column: 4 }, '"b" is not a command'],
    ['an error', embed('X+'), { kind: 'error', error: 'stack-underflow', position: 2 }, 'needs 2 values'],
    ['a halt', embed(HALTS_AT_3, 'autoplay'), { kind: 'halt', t: 3, stack: [] }, 'halted'],
    ['a t out of range', embed('X', 't="256"'), { kind: 'attribute' }, 'from 0 to 255, not 256'],
    ['a t that is no number', embed('X', 't="soon"'), { kind: 'attribute' }, '"soon"'],
  ])('reports %s once, and recovers', async (_, body, detail, words) => {
    const page = await open(body);
    await expect.poll(() => heard(page)).toMatchObject([detail]);
    expect(await message(page)).toContain(words);
    await waitForRefreshes(page, 12);
    expect(await heard(page)).toEqual([await read(page, 'error')]);
    await assign(page, { code: 'XY&', t: 0 });
    await expect.poll(() => picture(page)).toBe(expectedPicture('XY&'));
    expect([await message(page), await read(page, 'error')]).toEqual(['', null]);
  });

  test('stays at a halt until play() starts it again', async () => {
    const page = await open(embed(HALTS_AT_3, 'autoplay t="3"'));
    await expect.poll(() => heard(page)).toHaveLength(1);
    expect([await moves(page), await read(page, 'paused')]).toEqual([false, true]);
    await page.$eval('fxyt-canvas', (element) => element.play());
    await expect.poll(() => heard(page)).toHaveLength(2);
  });

  test('waits for play() under reduced motion', async () => {
    const page = await open(embed(MOVING, 'autoplay'), { motion: 'reduce' });
    await expect.poll(() => picture(page)).toBe(expectedPicture(MOVING));
    expect(await moves(page)).toBe(false);
    await page.$eval('fxyt-canvas', (element) => element.play());
    await expect.poll(() => moves(page)).toBe(true);
  });

  test('plays on when moved, and rests while removed', async () => {
    const page = await open(embed(MOVING, 'autoplay'));
    const element = await page.$('fxyt-canvas');
    await element.evaluate((element) => document.body.prepend(element));
    await expect.poll(() => moves(page)).toBe(true);
    const t = await element.evaluate((element) => element.remove() ?? element.t);
    await waitForRefreshes(page, 12);
    expect(await element.evaluate((element) => document.body.append(element) ?? element.t)).toBe(t);
    await expect.poll(() => moves(page)).toBe(true);
  });

  test('fifty on a page all draw, and those off screen rest', async () => {
    const sources = Array.from({ length: 50 }, (_, index) => `${MOVING} N${index}`);
    const page = await open(sources.map((code, index) => embed(code, `id="e${index}" autoplay`)).join(''));
    await expect.poll(() => moves(page, '#e0')).toBe(true);
    expect(await read(page, 't', '#e49')).toBe(0);
    await page.$eval('#e49', (element) => element.scrollIntoView());
    await expect.poll(() => moves(page, '#e49')).toBe(true);
    expect(await moves(page, '#e0')).toBe(false);
    await page.$$eval('fxyt-canvas', (elements) => elements.map((element) => element.pause()));
    for (const [index, source] of sources.entries()) {
      const expected = expectedPicture(source, await read(page, 't', `#e${index}`));
      await expect.poll(() => picture(page, `#e${index}`)).toBe(expected);
    }
  });

  test.each(["default-src 'self'", "default-src 'self'; require-trusted-types-for 'script'"])(
    'draws, plays and keeps its styles under %s',
    async (policy) => {
      const page = await open(embed(MOVING, 'controls t="5"'), { policy, gpu: true });
      await expect.poll(() => picture(page)).toBe(expectedPicture(MOVING, 5));
      expect([await read(page, 'offsetWidth'), await read(page, 'offsetHeight')]).toEqual([256, 256]);
      await page.locator('fxyt-canvas >>> button').click();
      await expect.poll(() => moves(page)).toBe(true);
    },
  );

  test('plays with no cell leaving the GPU, even and square in a box of any shape', async () => {
    const code = 'NF XN1&N255* YT^ D';
    const page = await open(embed(code, 'autoplay style="width: 400px; height: 300px"'), { gpu: true });
    const count = (name) => page.evaluate((name) => spy.calls[name], name);
    await expect.poll(() => count('drawArrays')).toBeGreaterThan(20);
    const [reads, jobs] = [await count('readPixels'), await page.evaluate(() => spy.jobs)];
    await expect.poll(() => moves(page)).toBe(true);
    await page.$eval('fxyt-canvas', (element) => element.pause());
    expect([await count('readPixels'), await page.evaluate(() => spy.jobs)]).toEqual([reads, jobs]);
    const { left, top, bottom } = await page.$eval('fxyt-canvas', (host) => host.getBoundingClientRect().toJSON());
    const { pixels } = renderFrame(compile(code), await read(page, 't'), { engine: 'interpreter' });
    const square = async () => (await takeScreenshot(page))({ left: left + 50, right: left + 350, top, bottom });
    await expect.poll(async () => worstError(await square(), pixels)).toBeLessThan(WEIGHING_ERROR);
  });

  test('unreadable code blanks the picture', async () => {
    const page = await open(embed('XY^'));
    await expect.poll(() => picture(page)).toBe(expectedPicture('XY^'));
    await assign(page, { code: 'X?' });
    expect(await picture(page)).toBe(sha256(new Uint8Array(256 * 256 * 4)));
  });

  test('leaves a playing picture clear until a mouse, a key or a finger wants the controls', async () => {
    const page = await open(embed(MOVING, 'autoplay controls'));
    const opacity = () =>
      expect.poll(() => page.$eval('fxyt-canvas >>> .controls', (bar) => getComputedStyle(bar).opacity));
    const { x, y } = await (await page.$('fxyt-canvas')).boundingBox();
    await opacity().toBe('0');

    await page.mouse.move(x + 100, y + 100);
    await opacity().toBe('1');
    await opacity().toBe('0');
    await page.mouse.move(0, 0);

    await page.keyboard.press('Tab');
    await opacity().toBe('1');
    await page.evaluate(() => document.activeElement.blur());
    await opacity().toBe('0');

    // The first tap is where the pause button will be.
    await page.touchscreen.tap(x + 18, y + 238);
    await opacity().toBe('1');
    expect(await read(page, 'paused')).toBe(false);
    await page.$eval('fxyt-canvas', (element) => element.pause());
    await opacity().toBe('1');
  });

  test.each([
    [
      'the playground that it is given',
      'XY^',
      'playground="https://example.org/art/#old"',
      'https://example.org/art/#XYx',
    ],
    ['the original page by default', 'XY^T^', '', 'https://susam.net/fxyt.html#XYxTx'],
    ['no script', 'X', 'playground="javascript:void 0"', 'https://susam.net/fxyt.html#X'],
    ['nothing where the original cannot open it', `T${'DP'.repeat(128)}`, '', null],
  ])('links to %s', async (_, code, attributes, href) => {
    const page = await open(embed(code, `controls ${attributes}`));
    expect(await page.$eval('fxyt-canvas >>> a', (link) => (link.offsetWidth > 0 ? link.href : null))).toBe(href);
  });
});

test('importing it where there is no DOM does nothing', async () => {
  expect(Object.keys(await import('../../../dist/element.js'))).toEqual([]);
});
