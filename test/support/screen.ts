// What the screen shows, and what it should show.
import { decode } from 'fast-png';
import { STACK } from './browser';

/** The page's pixels, and a function that cuts out a box given in CSS pixels. */
export async function takeScreenshot(page) {
  const { width, data, channels } = decode(
    await page.screenshot(STACK === 'firefox' ? {} : { optimizeForSpeed: true }),
  );
  const ratio = await page.evaluate(() => devicePixelRatio);
  return (box) => {
    const [left, top, right, bottom] = [box.left, box.top, box.right, box.bottom].map((css) => Math.round(css * ratio));
    const pixels = new Uint8ClampedArray((right - left) * (bottom - top) * 4).fill(255);
    for (let y = top, at = 0; y < bottom; y++) {
      for (let x = left; x < right; x++, at += 4) {
        for (let channel = 0; channel < 3; channel++) pixels[at + channel] = data[(y * width + x) * channels + channel];
      }
    }
    return { width: right - left, height: bottom - top, pixels };
  };
}

/** What the screen shows where the element is. */
export async function screenOf(page, selector) {
  const box = await page.$eval(selector, (element) => element.getBoundingClientRect().toJSON());
  return (await takeScreenshot(page))(box);
}

/** For each pixel along a side, the cells that it covers and their shares of it. */
function coverage(length) {
  return Array.from({ length }, (_, pixel) => {
    const [near, far] = [(pixel * 256) / length, ((pixel + 1) * 256) / length];
    const cells = [];
    for (let cell = Math.floor(near); cell < far; cell++) {
      cells.push({ cell, share: (Math.min(far, cell + 1) - Math.max(near, cell)) / (far - near) });
    }
    return cells;
  });
}

/** The most that any channel of `image` differs from the mean of the cells that its pixel covers. */
export function worstError({ width, height, pixels }, cells) {
  const [columns, rows] = [coverage(width), coverage(height)];
  let worst = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      for (let channel = 0; channel < 3; channel++) {
        let mean = 0;
        for (const row of rows[y]) {
          for (const { cell, share } of columns[x])
            mean += row.share * share * cells[(row.cell * 256 + cell) * 4 + channel];
        }
        worst = Math.max(worst, Math.abs(mean - pixels[(y * width + x) * 4 + channel]));
      }
    }
  }
  return worst;
}

/** Samplers weigh in steps of 1/256 along each axis, and then round. */
export const WEIGHING_ERROR = 2.5;
