import { expect, test } from 'vitest';
import { decodePng } from '../../export/decoders';
import { usePlayground } from './visitor';

const visit = usePlayground();

/** The colours that the screen shows for an element, row by row. */
async function coloursOf(user, selector) {
  const clip = await user.box(selector);
  const { width, height, data } = decodePng(await user.page.screenshot({ clip, captureBeyondViewport: false }));
  const at = (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
  return (across, down) => at(Math.floor(across * width), Math.floor(down * height));
}

const brightness = ([red, green, blue]) => (red + green + blue) / 3;

test('the page, the editor and the dialogs follow the colour scheme', async () => {
  const user = await visit('#X');
  for (const [scheme, isLight] of Object.entries({ light: true, dark: false })) {
    await user.emulateMedia({ 'prefers-color-scheme': scheme });
    for (const part of ['.header', '.editor', '.dialog-head']) {
      if (part === '.dialog-head') await user.openDialog('Share');
      expect(brightness((await coloursOf(user, part))(0.55, 0.5)) > 128, `${part} in ${scheme}`).toBe(isLight);
    }
    await user.keys('Escape');
    await user.page.waitForSelector('dialog', { hidden: true });
  }
});

test('under forced colours the sliders show, as do the current command, panel, format and Loop', async () => {
  const user = await visit('#XYxT', { media: { 'forced-colors': 'active', 'prefers-color-scheme': 'light' } });
  await user.page.mouse.click(...(await user.cellPoint(40, 40)));
  await user.page.waitForSelector('.current-step');
  for (const slider of ['.timeline input', '.stepper input']) {
    expect(brightness((await coloursOf(user, slider))(0.5, 0.5)), slider).toBeLessThan(128);
  }
  const isMarked = async (selector) => brightness((await coloursOf(user, selector))(0.5, 0.12)) < 128;
  for (const part of ['.current-step', '.tool-bar [aria-expanded=true]', '.transport [aria-pressed=true]']) {
    expect(await isMarked(part), part).toBe(true);
  }
  expect(await isMarked('.tool-bar [aria-expanded=false]')).toBe(false);
  await user.openDialog('Export');
  expect(await isMarked('.segments label:has(:checked)')).toBe(true);
  expect(await isMarked('.segments label:not(:has(:checked))')).toBe(false);
});

/** The names of those of `parts` that are cut off, scrolled away or covered. */
function hiddenAmong(parts) {
  return parts.filter((part) => {
    const elements = [...document.querySelectorAll(part)];
    const isSeen = (element) => {
      const { left, right, top, bottom, width } = element.getBoundingClientRect();
      const middle = [(left + right) / 2, (top + bottom) / 2];
      const points = [
        [middle[0], top + 2],
        [middle[0], bottom - 2],
        [left + 2, middle[1]],
        [right - 2, middle[1]],
      ];
      return width > 0 && points.every((point) => element.contains(document.elementFromPoint(...point)));
    };
    return elements.length === 0 || !elements.every(isSeen);
  });
}

test('on small screens the tutorial, the keypad and an error all fit, with the code and the picture', async () => {
  const user = await visit('#X', { viewport: { width: 900, height: 700, isMobile: true, hasTouch: true } });
  await user.press('Tutorial');
  await user.page.waitForSelector('.lesson-picker select');
  await user.page.select('.lesson-picker select', '6');
  await user.press('Keypad');
  await user.press('+ add');
  await user.sees('.message p').toContain('needs 2 values');
  const parts = ['.lesson', '.task', '.tutorial button:enabled', '.guilty', '.message p', '.message button'];
  parts.push('.keypad button', '.tool-bar button', '.picture', '.play');
  // The last two are 1280 × 720 and 1366 × 680 at 200% zoom.
  for (const [width, height] of [
    [740, 360],
    [360, 620],
    [640, 360],
    [683, 340],
  ]) {
    await user.page.setViewport({ width, height, isMobile: true, hasTouch: true });
    await expect.poll(() => user.page.evaluate(hiddenAmong, parts), { message: `${width} × ${height}` }).toEqual([]);
    const key = await user.box('.keypad .editing');
    expect(Math.min(key.width, key.height)).toBeGreaterThanOrEqual(24);
    expect((await user.box('.picture')).width).toBeGreaterThanOrEqual(80);
  }
});
