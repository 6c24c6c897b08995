import { describe, expect, test } from 'vitest';
import { expectedPicture, waitForRefreshes } from '../element/picture';
import {
  alert,
  button,
  CANVAS,
  COORDINATES,
  choose,
  closed,
  elapse,
  IDLE_DELAY,
  opened,
  PHONE,
  press,
  screen,
  shownPicture,
  shownT,
  text,
  title,
  useSite,
  violations,
} from './visualiser-page';

const open = useSite();
const isFullscreen = (page) => page.evaluate(() => document.fullscreenElement !== null);
const controlsOpacity = (page) => page.$eval('.visualiser-bottom', (bar) => getComputedStyle(bar).opacity);
const cursor = (page) => page.$eval(CANVAS, (canvas) => getComputedStyle(canvas).cursor);
const OPENER = 'button[title^="Visualiser"]';

describe('opening and closing', () => {
  test('a link opens it playing, and Space holds an exact frame', async () => {
    const source = `N30F ${COORDINATES}`;
    const page = await open({ source });
    await expect.poll(() => shownT(page)).toBeGreaterThan(2);
    await press(page, 'Space');
    await page.waitForSelector(button('Play'));
    const exact = async () => (await shownPicture(page)) === expectedPicture(source, await shownT(page));
    await expect.poll(exact).toBe(true);
    expect(await page.$eval(CANVAS, (canvas) => canvas.dataset.engine)).toMatch(/^[cg]pu$/);
  });

  test('the keyboard opens it in fullscreen, stays inside it, and gets its place back', async () => {
    const page = await open({ query: 't=77', motion: 'reduce' });
    await (await page.waitForSelector(OPENER)).focus();
    await press(page, 'v');
    await opened(page);
    expect(await shownT(page)).toBe(77);
    await expect.poll(() => isFullscreen(page)).toBe(true);
    await press(page, 'f');
    await expect.poll(() => isFullscreen(page)).toBe(false);
    await page.waitForSelector(button('Fullscreen'));

    await page.evaluate(() => {
      window.leaked = [];
      for (const type of ['keydown', 'keyup']) document.addEventListener(type, ({ key }) => leaked.push(key), true);
    });
    const focused = () => page.evaluate(() => document.activeElement.closest('.visualiser *')?.title);
    const visited = [];
    for (let stop = 0; stop < 12; stop++) visited.push(await press(page, 'Tab').then(focused));
    const stops = [
      'Edit this piece',
      'Show the code',
      'Screenshot',
      'Close visualiser',
      'Previous piece',
      'Play',
      'Next piece',
      'Options',
      'Music',
      'Shortcuts',
      'Fullscreen',
    ];
    expect(visited).toEqual([...stops, stops[0]]);
    await page.keyboard.down('Shift');
    expect(await press(page, 'Tab').then(focused)).toBe('Fullscreen');
    await page.keyboard.up('Shift');
    await press(page, 'x', 'g', 'f');
    expect(await page.evaluate(() => leaked)).toEqual([]);

    await expect.poll(() => isFullscreen(page)).toBe(true);
    await press(page, 'Escape');
    await closed(page);
    await expect.poll(() => isFullscreen(page)).toBe(false);
    await expect.poll(() => page.$eval(OPENER, (opener) => opener === document.activeElement)).toBe(true);
  });

  test('touch alone works it on a phone that has no fullscreen', async () => {
    const prepare = () => {
      delete Document.prototype.fullscreenEnabled;
      delete Element.prototype.requestFullscreen;
    };
    const page = await open({ query: '', viewport: PHONE, prepare });
    await (await page.waitForSelector(OPENER)).tap();
    await opened(page);
    expect(await (await page.$('.visualiser')).boundingBox()).toEqual({ x: 0, y: 0, width: 360, height: 740 });
    expect(await page.$(button('Fullscreen'))).toBeNull();

    const before = await title(page);
    await page.touchscreen.touchStart(300, 370);
    await page.touchscreen.touchMove(100, 380);
    // The finger rests before it lifts. Chromium would take the next tap as the end of a fling.
    await new Promise((resolve) => setTimeout(resolve, 200));
    await page.touchscreen.touchEnd();
    await expect.poll(() => title(page)).not.toBe(before);

    // The first tap only reveals the button under it.
    await elapse(page, IDLE_DELAY);
    await expect.poll(() => controlsOpacity(page)).toBe('0');
    await page.tap(button('Close visualiser'));
    await expect.poll(() => controlsOpacity(page)).toBe('1');
    await page.tap(button('Close visualiser'));
    await expect.poll(() => page.$('.visualiser')).toBeNull();
  });

  test.each([
    ['errs', 'N1TN2-/P', 'at t = 2: "/" at line 1, column 7 divides 1 by zero'],
    ['halts', 'W', 'halted'],
  ])('a program that %s stops with its message', async (_, source, message) => {
    const page = await open({ source });
    await expect.poll(() => alert(page)).toContain(message);
    expect(await shownPicture(page)).toBe(expectedPicture(source, await shownT(page)));
    expect(await page.$(button('Play'))).not.toBeNull();
  });
});

describe('the screen', () => {
  test('reduced motion starts it paused, and it lays out sharp cells and repaints on resize', async () => {
    const page = await open({ motion: 'reduce', viewport: { width: 1024, height: 512 } });
    await waitForRefreshes(page, 20);
    expect(await shownT(page)).toBe(0);
    // The middle row of the screen is clear of the controls.
    const row = async (y, ...columns) => {
      const { at } = await screen(page);
      return columns.map((x) => at(x, y).slice(0, 2).join());
    };
    expect(await row(255, 255, 256, 257, 258, 767, 768)).toEqual(['0,0', '0,128', '0,128', '1,128', '255,128', '0,0']);
    await press(page, 'l');
    expect(await row(255, 0, 3, 4, 1023)).toEqual(['0,128', '0,128', '1,128', '255,128']);
    await press(page, 'l');
    expect(await row(245, 510, 511, 512, 513, 767, 768, 769)).toEqual([
      '1,10',
      '0,10',
      '0,10',
      '1,10',
      '255,10',
      '255,10',
      '254,10',
    ]);
    expect(await row(266, 509, 514)).toEqual(['2,10', '2,10']);
    await page.setViewport({ width: 1920, height: 1080 });
    await expect.poll(() => row(519, 0, 959, 961, 962, 1919)).toEqual(['32,10', '0,10', '0,10', '1,10', '32,10']);
  });

  test('the cursor and controls hide when idle, and come back', async () => {
    const page = await open({ motion: 'reduce' });
    for (const wake of [() => page.mouse.move(400, 300), () => press(page, 'Shift')]) {
      await elapse(page, IDLE_DELAY);
      await expect.poll(() => controlsOpacity(page)).toBe('0');
      expect(await cursor(page)).toBe('none');
      await wake();
      await expect.poll(() => controlsOpacity(page)).toBe('1');
      expect(await cursor(page)).not.toBe('none');
    }
  });

  test('it holds a wake lock, takes it again when the tab returns, and lets go on closing', async () => {
    const prepare = () => {
      window.locks = [];
      const request = navigator.wakeLock.request.bind(navigator.wakeLock);
      navigator.wakeLock.request = async (type) => locks[locks.push(await request(type)) - 1];
    };
    const page = await open({ motion: 'reduce', prepare });
    const held = () => page.evaluate(() => locks.map((lock) => !lock.released));
    await expect.poll(held).toEqual([true]);
    await (await page.browserContext().newPage()).bringToFront();
    await expect.poll(held).toEqual([false]);
    await page.bringToFront();
    await expect.poll(held).toEqual([false, true]);
    await press(page, 'Escape');
    await expect.poll(held).toEqual([false, false]);
  });

  test('under forced colours the picture keeps its black, and surfaces and choices can be told apart', async () => {
    const page = await open({
      motion: 'reduce',
      media: { 'forced-colors': 'active', 'prefers-color-scheme': 'light' },
    });
    await press(page, 'o');
    await page.waitForSelector('.visualiser-panel');
    const styles = (selector, property) =>
      page.$$eval(selector, (all, property) => all.map((each) => getComputedStyle(each)[property]), property);
    expect((await screen(page)).at(10, 256)).toEqual([0, 0, 0]);
    expect(new Set(await styles('.visualiser-surface', 'borderTopWidth'))).toEqual(new Set(['1px']));
    for (const [on, off] of [
      ['label:has(:checked)', 'label:not(:has(:checked))'],
      ['[aria-expanded=true]', '[aria-expanded=false]'],
    ]) {
      const [lit] = await styles(`.visualiser ${on}`, 'backgroundColor');
      expect(lit).toBeDefined();
      expect(await styles(`.visualiser ${off}`, 'backgroundColor')).not.toContain(lit);
    }
  });

  test.each([
    ['a phone', PHONE],
    ['a laptop', { width: 1366, height: 768 }],
  ])('every panel fits %s, and axe accepts it', async (_, viewport) => {
    const page = await open({ motion: 'reduce', viewport });
    expect(await violations(page)).toEqual([]);
    await press(page, 'o');
    await choose(page, 'Saved');
    await expect.poll(() => alert(page)).toContain('no saved pieces');
    for (const name of ['Music', 'Options', 'Shortcuts']) {
      await page.click(button(name));
      const panel = await page.waitForSelector(`.visualiser-panel[aria-label=${name}]`);
      expect(await panel.isIntersectingViewport({ threshold: 1 })).toBe(true);
      expect(await violations(page)).toEqual([]);
    }
    expect(await text(page, 'dl')).toContain('SpacePlay or pause');
    await press(page, 'Escape');
    await page.waitForSelector('.visualiser-panel', { hidden: true });
    expect(await page.$('.visualiser')).not.toBeNull();
  });
});
