import { expect, test } from 'vitest';
import { expectedHash } from '../../export/decoders';
import { usePlayground } from './visitor';

const visit = usePlayground();

/** Divides by zero at t = 20 alone, and halts from t = 200 to 210. */
const STOPPING = 'NFN9TN20-/P TN199>TN211<&[W] T';

test('it plays by itself, and pauses, steps and scrubs', async () => {
  const user = await visit('#XYT', { moving: true });
  await expect.poll(async () => (await user.frame()).t).toBeGreaterThan(1);
  await user.press('Pause');
  await user.button('Play');

  const { x, y, width, height } = await user.box('.timeline input');
  await user.page.mouse.click(x + width - 2, y + height / 2);
  await user.seesFrame().toEqual({ code: 'XYT', t: 255 });
  await user.press('Next frame');
  await user.seesFrame().toEqual({ code: 'XYT', t: 0 });
  await user.keys(',', ',');
  await user.seesPicture().toBe(expectedHash('XYT', 254));
  await user.sees('#time').toBe('254');
});

test('under reduced motion it starts paused', async () => {
  const user = await visit('#NFT');
  await user.refreshes(10);
  expect(await user.frame()).toEqual({ code: 'NFT', t: 0 });
  await user.keys('Space');
  await expect.poll(async () => (await user.frame()).t).toBeGreaterThan(0);
});

test('it loops by default, and otherwise ends on the last frame', async () => {
  const user = await visit('?t=253#T');
  await user.press('Play');
  await expect.poll(async () => (await user.frame()).t).toBeLessThan(200);
  await user.page.focus('.timeline input');
  await user.keys('End', 'ArrowLeft', 'l', 'k');
  await user.seesFrame().toEqual({ code: 'T', t: 255 });
  await user.button('Play');
  expect((await user.frame()).t).toBe(255);
});

test('speed multiplies the pace', async () => {
  // At 1×, the second frame would come only after the wait for it had ended.
  const user = await visit('#N24000FT');
  await user.page.select('[aria-label=Speed]', '8');
  await user.press('Play');
  await user.seesFrame().toEqual({ code: 'N24000FT', t: 1 });
});

test('playback stops at an error, and the timeline marks every frame that stops', async () => {
  const user = await visit('#X');
  await user.write(STOPPING);
  await user.sees('.message p').toBe('Playback stops at t = 20. 12 frames of 256 cannot finish.');
  await user.press('Play');
  await user.sees('.message p').toContain('at t = 20:');
  await user.button('Play');
  await user.seesFrame().toMatchObject({ t: 20 });

  await user.press('Halt at t = 200 to 210');
  await user.sees('.message p').toMatch(/at t = 20\d: "W"/);
  await user.press('Error at t = 20');
  await user.seesFrame().toMatchObject({ t: 20 });
  await user.keys('j');
  await user.seesFrame().toMatchObject({ t: 200 });

  await user.write('T');
  await expect.poll(() => user.page.$('.stop-mark')).toBeNull();
});
