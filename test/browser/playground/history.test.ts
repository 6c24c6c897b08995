import { describe, expect, test } from 'vitest';
import { GALLERY } from '../../../src/gallery';
import { usePlayground } from './visitor';

const visit = usePlayground();

const SMALL = { width: 640, height: 400 };
const go = (user, steps) => user.page.evaluate((delta) => history.go(delta), steps);
const seesOverlay = (user) => expect.poll(() => user.page.$$eval('dialog[open]', (open) => open.length));
const seesPlace = (user) => expect.poll(() => user.page.evaluate(() => navigation.currentEntry.index));
const place = (user) => user.page.evaluate(() => navigation.currentEntry.index);

describe('Back', () => {
  test('closes only the dialog or the visualiser, and Forward opens it again', async () => {
    const user = await visit('#X', { viewport: SMALL });
    await user.keys('n');
    await user.type('XY^ ; mine');
    await user.keys('Escape');
    for (const key of ['h', 'Control+s', 'e', '?', 'v']) {
      await user.keys(key);
      await seesOverlay(user).toBe(1);
      await go(user, -1);
      await seesOverlay(user).toBe(0);
      expect([await user.texts('.cm-line'), user.page.url()], key).toEqual([['XY^ ; mine'], `${user.site}#XYx`]);
    }
    await go(user, 1);
    await user.page.waitForSelector('dialog.visualiser[open]');
    await go(user, -2);
    await user.seesSource().toBe('X');
    await seesOverlay(user).toBe(0);
  });

  test('stays on the site from a visualiser that a link opened, through a reload too', async () => {
    const user = await visit('?view=visualiser#XYx', { viewport: SMALL });
    await seesOverlay(user).toBe(1);
    await user.reload();
    await seesOverlay(user).toBe(1);
    await go(user, -1);
    await expect.poll(() => user.page.url()).toBe(`${user.site}#XYx`);
    await seesOverlay(user).toBe(0);
    await user.seesSource().toBe('XY^');
  });

  test('finds no trace of overlays that were closed another way', async () => {
    const user = await visit('#X');
    const start = await place(user);
    await user.openDialog('Menu');
    await user.openDialog('Shortcuts');
    await user.keys('Escape');
    await seesPlace(user).toBe(start);
    await user.openDialog('Gallery');
    await user.press(GALLERY[1].title);
    await user.seesSource().toContain(GALLERY[1].title);
    await go(user, -1);
    await user.seesSource().toBe('X');
    await seesPlace(user).toBe(start);
  });

  test('keeps its place when a piece is opened while an overlay’s entry is being taken off', async () => {
    const user = await visit('#X');
    const start = await place(user);
    await user.openDialog('Share');
    await user.page.evaluate(() => {
      history.back = () => {
        history.go(-1);
        dispatchEvent(new KeyboardEvent('keydown', { key: 'n' }));
      };
    });
    await user.keys('Escape');
    await expect.poll(() => user.page.url()).toBe(user.site);
    await seesPlace(user).toBe(start + 1);
    await go(user, -1);
    await user.seesSource().toBe('X');
  });
});

test('undo comes back with its piece, and steps between pieces', async () => {
  const user = await visit('#X');
  await user.page.click('.editor-rest');
  await user.type('Y');
  await user.keys('Alt+n');
  await user.type('T');
  await go(user, -1);
  await user.seesSource().toBe('XY');
  await user.keys('Control+z');
  await user.seesSource().toBe('X');
  await user.keys('Control+z');
  await user.seesSource().toBe('T');
  await user.keys('Control+Shift+Z');
  await user.seesSource().toBe('X');
  await user.keys('Control+y');
  await user.seesSource().toBe('XY');
});
