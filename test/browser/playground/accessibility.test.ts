import axe from 'axe-core';
import { expect, test } from 'vitest';
import { LAPTOP, PHONE, usePlayground } from './visitor';

const visit = usePlayground();

async function audit(user, state) {
  const violations = await user.page.evaluate(async () => {
    const results = await window.axe.run({ resultTypes: ['violations'] });
    return results.violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(', ')}`);
  });
  const overflow = await user.page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect.soft({ state, violations, overflow }).toEqual({ state, violations: [], overflow: 0 });
}

test.each([
  ['laptop', 'light', LAPTOP],
  ['phone', 'dark', PHONE],
])('on a %s in the %s scheme, axe finds nothing and nothing spills sideways', async (_, scheme, viewport) => {
  const media = { 'prefers-color-scheme': scheme };
  const user = await visit('', { viewport, media, prepare: (page) => page.evaluateOnNewDocument(axe.source) });
  await audit(user, 'first visit');

  await user.write('XN2[N1+] TN9%/ ; errs');
  await user.keys('Escape');
  await user.page.waitForSelector('.stop-mark');
  for (const [key, panel] of Object.entries({ i: '.inspector', r: '.reference', o: '.shader', p: '.keypad' })) {
    await user.keys(key);
    await user.page.waitForSelector(panel);
    await audit(user, panel);
  }

  const dialogs = { m: 'Menu', g: 'Gallery', 'Control+s': 'My pieces', h: 'Share', e: 'Export', '?': 'Shortcuts' };
  for (const [key, title] of Object.entries(dialogs)) {
    await user.openDialog(title, key);
    await audit(user, title);
    await user.keys('Escape');
    await user.page.waitForSelector('dialog', { hidden: true });
  }

  await user.keys('u');
  await user.page.waitForSelector('.tutorial');
  await audit(user, 'tutorial');
});

test('a dialog gives the focus back to the button that opened it', async () => {
  const user = await visit('#X');
  await (await user.button('Share')).focus();
  await user.openDialog('Share', 'Enter');
  await user.keys('Escape');
  await user.sees(':focus').toBe('Share');
});

test.each([
  [360, 640],
  [740, 360],
  [820, 1180],
  [1366, 650],
  [3840, 2160],
])('at %i × %i the picture is square and large, with the code in view', async (width, height) => {
  const user = await visit('#XYx', { viewport: { width, height } });
  const picture = await user.box('#picture');
  expect(picture.width).toBeCloseTo(picture.height, 0);
  expect(picture.width).toBeGreaterThan(0.65 * Math.min(width, height));
  for (const part of ['#picture', '.transport', '.cm-line', '.tool-bar']) {
    expect(await (await user.page.$(part)).isIntersectingViewport({ threshold: 0.99 }), part).toBe(true);
  }
});
