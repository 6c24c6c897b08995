import { expect, test } from 'vitest';
import { compile, encodeLink } from '../../../src';
import { decodeApng, decodeGif, decodePng, expectedHash } from '../../export/decoders';
import { piece } from '../../export/exported';
import { sha256 } from '../../support/conformance';
import { LAPTOP, PHONE, usePlayground } from './visitor';

const visit = usePlayground();

async function chooseExport(user, format, { scale, first, last }) {
  await user.openDialog('Export');
  await user.page.click(`[name=format][value=${format}]`);
  await user.page.select('[name=scale]', String(scale));
  for (const [name, t] of Object.entries({ first, last })) {
    if (t !== undefined) await user.page.locator(`[name=${name}]`).fill(String(t));
  }
}

test('one key saves the exact frame, paused or playing', async () => {
  const user = await visit('?t=77#XYxTY');
  await user.keys('s');
  const paused = decodePng(await user.downloaded('fxyt-t77.png'));
  expect([paused.width, sha256(paused.data)]).toEqual([1024, expectedHash('XY^TY', 77, 4)]);

  await user.press('Play');
  await expect.poll(async () => (await user.frame()).t).toBeGreaterThan(77);
  await user.press('Screenshot');
  const isNew = (name) => name.endsWith('.png') && name !== 'fxyt-t77.png';
  await expect.poll(() => user.files().find(isNew)).toBeDefined();
  const name = user.files().find(isNew);
  const playing = decodePng(await user.downloaded(name));
  expect(sha256(playing.data)).toBe(expectedHash('XY^TY', Number(/\d+/.exec(name)), 4));
});

test('a PNG can be 4096 pixels wide, and dropping it reopens its program', async () => {
  const user = await visit('#X');
  await user.write('XY& ; kept');
  await chooseExport(user, 'png', { scale: 16 });
  await user.press('Save PNG');
  const { width, data } = decodePng(await user.downloaded('fxyt.png'));
  expect([width, sha256(data)]).toEqual([4096, expectedHash('XY&', 0, 16)]);

  const other = await visit('#Y');
  await other.drop(user.file('fxyt.png'));
  await other.seesSource().toBe('XY& ; kept');
});

test('the picture can be copied', async () => {
  const user = await visit('#XYx');
  await user.allowClipboard();
  await chooseExport(user, 'png', { scale: 1 });
  await user.press('Copy');
  await user.sees('.notice p').toBe('Copied the picture.');
  const bytes = await user.page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    return [...new Uint8Array(await (await item.getType('image/png')).arrayBuffer())];
  });
  expect(sha256(decodePng(Uint8Array.from(bytes)).data)).toBe(expectedHash('XY^'));
});

test.each([
  ['APNG', decodeApng],
  ['GIF', decodeGif],
])('an animated %s has the chosen frames and scale', async (label, decode) => {
  const format = label.toLowerCase();
  const user = await visit('#N50FXYxTx');
  await chooseExport(user, format, { scale: 2, first: 10, last: 12 });
  await user.press(`Save ${label}`);
  const { frames } = decode(await user.downloaded(`fxyt.${format}`));
  expect(frames.map(({ data, delay }) => [sha256(data), delay])).toEqual(
    [10, 11, 12].map((t) => [expectedHash('XY^T^', t, 2), 50]),
  );
});

test.each([
  ['laptop', LAPTOP],
  ['phone', PHONE],
])('on a %s, the formats stay where they are, whichever is chosen', async (_, viewport) => {
  const user = await visit('#XYT', { viewport });
  await user.openDialog('Export', 'e');
  const before = await user.box('.segments');
  for (const label of ['APNG', 'GIF', 'Video']) {
    await user.page.click(`[name=format][value=${label.toLowerCase()}]`);
    await user.button(`Save ${label}`);
    expect(await user.box('.segments'), label).toEqual(before);
  }
});

test('a video plays, at the chosen size and length', async () => {
  const user = await visit('#XYT');
  await chooseExport(user, 'video', { scale: 2, first: 0, last: 9 });
  await user.press('Save Video');
  await user.sees('.notice p').toMatch(/^Saved fxyt\.(mp4|webm)$/);
  const bytes = await user.downloaded((await user.texts('.notice p'))[0].replace('Saved ', ''));
  const facts = await user.page.evaluate(
    async (data) => {
      const video = Object.assign(document.createElement('video'), {
        src: URL.createObjectURL(new Blob([Uint8Array.from(data)])),
      });
      await new Promise((resolve, reject) => Object.assign(video, { onloadeddata: resolve, onerror: reject }));
      return [video.videoWidth, video.duration];
    },
    [...bytes],
  );
  expect(facts).toEqual([512, expect.closeTo(1, 1)]);
});

test('with no video encoder it says so, and offers the others', async () => {
  const user = await visit('#XYT', { prepare: (page) => page.evaluateOnNewDocument('delete window.VideoEncoder') });
  await chooseExport(user, 'video', { scale: 1 });
  await user.sees('dialog .warning').toBe('This browser has no video encoder. APNG and GIF work everywhere.');
  expect(await (await user.button('Save Video')).evaluate(({ disabled }) => disabled)).toBe(true);
});

test('an export shows progress and can be cancelled, leaving no file', async () => {
  const user = await visit('#XYxTY');
  await chooseExport(user, 'apng', { scale: 16 });
  await user.press('Save APNG');
  await expect.poll(() => user.page.$eval('progress', ({ value }) => value)).toBeGreaterThan(0);
  await user.press('Cancel');
  await user.sees('.notice p').toBe('Export cancelled.');
  await user.button('Save APNG');
  expect(user.files()).toEqual([]);
});

test.each([
  ['a frame that errs', { first: 0, last: 9 }, 'at t = 5: "/"'],
  ['a backward range', { first: 3, last: 1 }, 'The first frame, 3, comes after the last, 1.'],
])('%s ends the export with its message, and no file', async (_, range, message) => {
  const user = await visit('#N9N5Tdq');
  await chooseExport(user, 'gif', { scale: 1, ...range });
  await user.press('Save GIF');
  await user.sees('.notice p').toContain(message);
  expect(user.files()).toEqual([]);
});

test('animations start smaller than stills, and at the speed of playback', async () => {
  const user = await visit('#XYxTx');
  await user.page.select('select[aria-label="Speed"]', '4');
  await user.openDialog('Export');
  const sizes = [];
  for (const format of ['png', 'apng', 'video', 'gif']) {
    await user.page.click(`[name=format][value=${format}]`);
    sizes.push(await user.page.$eval('[name=scale]', ({ value }) => value));
  }
  expect(sizes).toEqual(['4', '1', '2', '1']);
  await user.sees('.export-facts').toMatch(/^256 frames · 6\.4 s · /);
  await user.page.select('dialog [name=speed]', '8');
  await user.sees('.export-summary .warning').toMatch(/at least 20 ms, so this takes 5\.12 s instead of 3\.2 s/);
});

test('the estimate is near the file, and video is suggested where it is far smaller', async () => {
  const user = await visit(`#${encodeLink(compile(piece('aurora')))}`);
  await chooseExport(user, 'gif', { scale: 4, first: 0, last: 29 });
  await user.sees('.export-suggestion').toMatch(/^Video would be about [\d.]+ kB, \d+ times smaller/);
  const [, megabytes] = /about ([\d.]+) MB$/.exec((await user.texts('.export-facts'))[0]);
  await user.press('Use video');
  await user.button('Save Video');
  await user.page.click('[name=format][value=gif]');
  await user.press('Save GIF');
  expect(Math.abs((await user.downloaded('fxyt.gif')).length / (megabytes * 1e6) - 1)).toBeLessThan(0.2);
});

test('a limit is kept to, and what it costs is said before and after', async () => {
  const user = await visit('#XYxTx');
  await chooseExport(user, 'gif', { scale: 2, first: 0, last: 1 });
  await user.page.locator('[name=megabytes]').fill('0.15');
  const cost = 'To fit in 150 kB, it gives up scale (512×512 to 256×256).';
  await user.sees('.export-summary .warning').toBe(cost);
  await user.press('Save GIF');
  await user.sees('.notice p').toBe(`Saved fxyt.gif. ${cost}`);
  expect((await user.downloaded('fxyt.gif')).length).toBeLessThanOrEqual(150_000);
});

test('a wallpaper can have a look, which is said to be inexact', async () => {
  const user = await visit('#XYN99', { gpu: true });
  await chooseExport(user, 'png', { scale: 'other' });
  for (const [name, pixels] of [
    ['width', '640'],
    ['height', '360'],
  ])
    await user.page.locator(`[name=${name}]`).fill(pixels);
  await user.page.select('[name=layout]', 'fit');
  await user.page.select('[name=look]', 'smooth');
  await user.sees('.export-settings p').toContain('not exact');
  await user.press('Save PNG');
  const { width, height, data } = decodePng(await user.downloaded('fxyt.png'));
  const at = (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
  expect([width, height, at(10, 10)]).toEqual([640, 360, [0, 0, 0]]);
  expect(at(230, 90)).toEqual([64, 191, 99].map((channel) => expect.closeTo(channel, -0.7)));
});
