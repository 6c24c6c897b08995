import { afterAll, beforeAll, expect, test } from 'vitest';
import { readProgramText } from '../../../src/export';
import { colourError, expectedHash, expectedPixels } from '../../export/decoders';
import { sha256 } from '../../support/conformance';
import { openExportPage } from './harness';

let harness: Awaited<ReturnType<typeof openExportPage>>;
beforeAll(async () => {
  harness = await openExportPage();
});
afterAll(() => harness?.close());

/** Decodes every frame with the browser's own image decoder. */
function decodeImage(base64, type) {
  return harness.page.evaluate(
    async (base64, type) => {
      const decoder = new ImageDecoder({ type, data: Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)) });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const frames = [];
      for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
        const { image } = await decoder.decode({ frameIndex });
        const context = new OffscreenCanvas(image.displayWidth, image.displayHeight).getContext('2d');
        context.drawImage(image, 0, 0);
        const { data } = context.getImageData(0, 0, image.displayWidth, image.displayHeight);
        const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', data));
        const hash = Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
        frames.push({ hash, delay: image.duration / 1000 });
        image.close();
      }
      return frames;
    },
    base64,
    type,
  );
}

/** A video element that is on its way to `seconds`. No event says reliably when its picture has followed. */
function seekVideo({ base64, type }, seconds) {
  return harness.page.evaluateHandle(
    async (url, seconds) => {
      const src = URL.createObjectURL(await (await fetch(url)).blob());
      const video = Object.assign(document.createElement('video'), { muted: true, src });
      await new Promise((resolve, reject) => {
        video.onloadeddata = resolve;
        video.onerror = () => reject(new Error(video.error.message));
      });
      video.currentTime = seconds;
      return video;
    },
    `data:${type};base64,${base64}`,
    seconds,
  );
}

async function pictureOf(element) {
  const encoded = await element.evaluate((video) => {
    const context = new OffscreenCanvas(video.videoWidth, video.videoHeight).getContext('2d');
    context.drawImage(video, 0, 0);
    const { data } = context.getImageData(0, 0, video.videoWidth, video.videoHeight);
    return btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join(''));
  });
  return Buffer.from(encoded, 'base64');
}

test.each([
  ['apng', 'image/png', 'TN20*F XY^ XT+N256% Y ; 波'],
  ['gif', 'image/gif', 'TN20*F XY^T^'],
])('the browser decodes the %s that a worker made', async (format, type, source) => {
  const { base64, progress } = await harness.runExport(source, { format, frames: [2, 4], scale: 2 });
  expect(progress).toBe(3);
  const expected = [2, 3, 4].map((t) => ({ hash: expectedHash(source, t, 2), delay: t * 20 }));
  expect(await decodeImage(base64, type)).toEqual(expected);
});

test('a PNG from a worker is exact, and carries its program', async () => {
  const { base64, bytes } = await harness.runExport('XYN ; 波', { format: 'png' });
  expect((await decodeImage(base64, 'image/png'))[0].hash).toBe(sha256(expectedPixels('XYN')));
  expect(readProgramText(bytes)).toBe('XYN ; 波');
});

test.each(['worker.js', 'no-h264.js'])('video from %s plays, each frame at its time', async (script) => {
  const source = 'TN1+N100*F X Y TN60*C';
  const video = await harness.runExport(source, { format: 'video', frames: [0, 3], scale: 2 }, { script });
  expect(video.type).toMatch(script === 'worker.js' ? /^video\/(mp4|webm)$/ : /^video\/webm$/);
  expect(video.type).toBe(video.probed);
  const element = await seekVideo(video, 0.45);
  expect(await element.evaluate(({ duration }) => duration)).toBeCloseTo(1, 2);
  const expected = expectedPixels(source, 2, 2);
  await expect.poll(async () => colourError(await pictureOf(element), expected)).toBeLessThan(4);
});

test.each(['apng', 'gif', 'video'])('a message cancels %s', async (format) => {
  const { error, progress } = await harness.runExport('XT^YT^XY^', { format, scale: 4 }, { cancel: true });
  expect(error).toMatch(/^AbortError/);
  expect(progress).toBeLessThan(256);
});

test('a frame that halts stops a video', async () => {
  const { error } = await harness.runExport('TN3=[W]', { format: 'video' });
  expect(error).toMatch(/^StopError: Cell \(0, 0\) at t = 3/);
});
