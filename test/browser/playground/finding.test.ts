import { expect, test } from 'vitest';
import { FEATURED } from '../../../src/gallery/featured';
import { expectedHash } from '../../export/decoders';
import { usePlayground } from './visitor';

const visit = usePlayground();

test('a first visit opens on the featured piece', async () => {
  const user = await visit();
  await user.seesSource().toBe(FEATURED.source);
  await user.seesPicture().toBe(expectedHash(FEATURED.source));
});

test('a damaged link says what is wrong, and can be mended', async () => {
  const user = await visit('?t=300#XYxzz');
  await user.sees('.message p').toContain('the link is damaged: "z"');
  await user.sees('.notice p').toContain('t = "300"');
  expect(user.page.url()).toContain('#XYxzz');
  await user.page.click('.editor-rest');
  await user.keys('Backspace', 'Backspace');
  await user.seesPicture().toBe(expectedHash('XY^'));
});

test('a shared link can hold t, and the embed snippet works', async () => {
  const user = await visit('?t=9#XYxT');
  await user.allowClipboard();
  await user.openDialog('Share');
  await user.page.click('::-p-text(Open at t = 9)');
  await user.press('Copy the link');
  await expect.poll(() => user.clipboard()).toBe(`${user.site}?t=9#XYxT`);
  await user.press('Copy the original’s link');
  await expect.poll(() => user.clipboard()).toBe('https://susam.net/fxyt.html#XYxT');

  await user.press('Copy the embed snippet');
  await expect.poll(() => user.clipboard()).toContain('code="XY^T"');
  const snippet = await user.clipboard();
  await user.page.setContent(snippet);
  await user.page.waitForSelector('fxyt-canvas >>> canvas');
});

test('a link with t opens paused on that frame', async () => {
  const user = await visit('?t=9#NFT', { moving: true });
  await user.refreshes(10);
  expect(await user.frame()).toEqual({ code: 'NFT', t: 9 });
});

test('the visualiser opens by address, key and button, and the page rests meanwhile', async () => {
  const user = await visit('?view=visualiser#XYT', { moving: true, viewport: { width: 640, height: 400 } });
  for (const reopen of [() => user.keys('v'), () => user.press('Visualiser'), undefined]) {
    await user.page.waitForSelector('dialog.visualiser[open]');
    await user.sees('.play').toBe('Play');
    expect(user.page.url()).toBe(`${user.site}?view=visualiser#XYT`);
    await user.keys('Escape');
    await user.page.waitForSelector('dialog.visualiser', { hidden: true });
    await user.sees('.play').toBe('Pause');
    await expect.poll(() => user.page.url()).toBe(`${user.site}#XYT`);
    await user.page.waitForFunction(() => !document.fullscreenElement);
    await reopen?.();
  }
});
