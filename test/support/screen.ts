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

/** Runs in the page: the bytes of a canvas of any kind, or of the middle pixel of each of its cells. */
function copyCanvas(canvas, onlyMiddles) {
  const { width, height } = canvas;
  const copy = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  copy.drawImage(canvas, 0, 0);
  let words = new Int32Array(copy.getImageData(0, 0, width, height).data.buffer);
  const middle = (cell, side) => Math.floor(((cell + 0.5) * side) / 256);
  const cellAt = (_, at) => words[middle(at >> 8, height) * width + middle(at & 255, width)];
  if (onlyMiddles) words = new Int32Array(65536).map(cellAt);
  const bytes = new Uint8Array(words.buffer);
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return { width, height, base64: btoa(text) };
}

/** What a canvas holds, at its own size. Cheaper than a screenshot, and nothing can cover it. */
export async function imageOnCanvas(page, selector) {
  const { base64, ...size } = await page.$eval(selector, copyCanvas, false);
  return { ...size, pixels: Buffer.from(base64, 'base64') };
}

/** The 256×256 cells of a canvas on which each has a pixel to itself. */
export async function cellsOnCanvas(page, selector) {
  const { base64, width } = await page.$eval(selector, copyCanvas, true);
  if (width !== 256 && width < 512) throw new Error(`At ${width} pixels cells are blended: use worstError().`);
  return Buffer.from(base64, 'base64');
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
