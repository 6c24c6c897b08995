import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { alert, button, CANVAS, choose, closed, press, text, useSite, violations } from './visualiser-page';

const SAMPLE_RATE = 44_100;
const folder = mkdtempSync(join(tmpdir(), 'fxyt-music-'));
afterAll(() => rmSync(folder, { recursive: true }));

function write(name, bytes) {
  writeFileSync(join(folder, name), bytes);
  return join(folder, name);
}

/** One second of 16-bit mono WAV. */
function wave(sampleAt) {
  const samples = Int16Array.from({ length: SAMPLE_RATE }, (_, index) => 32_767 * sampleAt(index / SAMPLE_RATE));
  const ascii = (letters) => Buffer.from(letters);
  const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  return Buffer.concat([
    ascii('RIFF'),
    words(36 + samples.byteLength),
    ascii('WAVEfmt '),
    words(16, 1 | (1 << 16), SAMPLE_RATE, 2 * SAMPLE_RATE, 2 | (16 << 16)),
    ascii('data'),
    words(samples.byteLength),
    Buffer.from(samples.buffer),
  ]);
}

const sine = (hertz, time) => Math.sin(2 * Math.PI * hertz * time);
const DRUMS = write(
  'drums & <bass>.wav',
  wave((time) => 0.6 * sine(60, time) * Math.exp(-(time % 0.5) * 12) + 0.2 * sine(440, time)),
);
const SILENCE = write(
  'silence.wav',
  wave(() => 0),
);
const NOT_AUDIO = write('notes.mp3', 'These are words, not music.');

const openSite = useSite({
  args: ['--use-fake-device-for-media-stream', `--use-file-for-fake-audio-capture=${DRUMS}`],
});
const INTERVAL = 20;
const open = (options) => openSite({ source: `N${INTERVAL}F XYT`, ...options });

async function pick(page, file, ask = () => press(page, 'a')) {
  const chooser = page.waitForFileChooser();
  // A round trip, so that the page is intercepting the picker before it opens.
  await page.title();
  await ask();
  await (await chooser).accept([file]);
}

/** How fast t runs from one beat to the next, against the program's own pace. */
const pace = (page) =>
  page.$eval(
    CANVAS,
    async (canvas, interval) => {
      const [t, start] = [canvas.dataset.t, performance.now()];
      await new Promise((resolve) => setTimeout(resolve, 500));
      return (((canvas.dataset.t - t + 256) % 256) * interval) / (performance.now() - start);
    },
    INTERVAL,
  );

/** Only a beat takes the meter past half way, and it must fall back for the next to count. */
async function awaitBeats(page, count) {
  await page.waitForSelector('.visualiser-meter div');
  for (let change = 0; change < 2 * count; change++) {
    await page.waitForFunction(
      (high) => new DOMMatrix(document.querySelector('.visualiser-meter div').style.transform).a > 0.5 === high,
      {},
      change % 2 === 0,
    );
  }
}

const slowsToADrift = (page) => expect.poll(() => pace(page)).toBeLessThan(0.25);
const runs = (page) => expect.poll(() => pace(page)).toBeGreaterThan(0.8);

test('an audio file drives the pace, until it is switched off', async () => {
  const page = await open({ motion: 'reduce' });
  await page.mouse.move(400, 300);
  await page.click(button('Music'));
  await pick(page, SILENCE, () => choose(page, 'Audio file'));
  await page.waitForSelector(button('Pause'));
  await slowsToADrift(page);

  await pick(page, DRUMS);
  await expect.poll(() => text(page, '.visualiser-caption')).toContain('drums & <bass>.wav');
  // More beats than the file holds, so it loops.
  await awaitBeats(page, 3);
  await runs(page);
  expect(await violations(page)).toEqual([]);

  await pick(page, SILENCE);
  await slowsToADrift(page);
  await choose(page, 'Off');
  await runs(page);
});

/** As on an iPhone: a file is fetched only on request, and the audio session decides what may be heard. */
function imitateIos() {
  navigator.audioSession = { type: 'auto' };
  window.Audio = class extends Audio {
    constructor(url) {
      super();
      this.preload = 'none';
      this.src = url;
    }
    load() {
      this.preload = 'auto';
      super.load();
    }
  };
}

const audioSession = (page) => page.evaluate(() => navigator.audioSession.type);

test('a file plays on iOS; one that is not audio is named, and the music before it plays on', async () => {
  const page = await open({ prepare: imitateIos, permissions: [] });
  await pick(page, SILENCE);
  await slowsToADrift(page);
  expect(await audioSession(page)).toBe('playback');
  await press(page, 'm');
  await expect.poll(() => alert(page)).toContain('refused');
  expect(await audioSession(page)).toBe('playback');
  await pick(page, NOT_AUDIO);
  await expect.poll(() => alert(page)).toContain('“notes.mp3” could not be decoded');
  expect(await text(page, '.visualiser-caption')).toContain('silence.wav');
});

test('a dropped file plays, and a still program explains itself', async () => {
  const page = await open({ source: 'XY^' });
  const data = { items: [], files: [DRUMS], dragOperationsMask: 1 };
  const session = await page.createCDPSession();
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: 400, y: 300, data });
  await expect.poll(() => alert(page)).toContain('has no T');
  expect(await text(page, '.visualiser-caption')).toContain('drums');
});

test('the microphone drives the pace, can be swapped for another, and is let go on closing', async () => {
  const prepare = () => {
    navigator.audioSession = { type: 'auto' };
    const { mediaDevices } = navigator;
    const request = mediaDevices.getUserMedia.bind(mediaDevices);
    mediaDevices.getUserMedia = async (wanted) => Object.assign(window, { stream: await request(wanted) }).stream;
  };
  const page = await open({ permissions: ['microphone'], prepare });
  await page.mouse.move(400, 300);
  await page.click(button('Music'));
  await choose(page, 'Microphone');
  await awaitBeats(page, 3);
  expect(await audioSession(page)).toBe('play-and-record');

  const first = await page.evaluateHandle(() => stream);
  const other = await page.$eval('.visualiser option:last-child', ({ value, text }) => ({ value, text }));
  await page.select('.visualiser select', other.value);
  await expect.poll(() => page.evaluate(() => stream.getTracks()[0].label)).toBe(other.text);
  await expect.poll(() => page.$eval('.visualiser select', ({ value }) => value)).toBe(other.value);
  expect(await first.evaluate(({ active }) => active)).toBe(false);
  await page.click(button('Close visualiser'));
  await closed(page);
  expect(await page.evaluate(() => stream.active)).toBe(false);
  expect(await audioSession(page)).toBe('auto');
});

test('a refused microphone gets a clear message, and the picture plays on', async () => {
  const page = await open({ permissions: [] });
  await press(page, 'm');
  await expect.poll(() => alert(page)).toContain('Access to the microphone was refused');
  await runs(page);
});
