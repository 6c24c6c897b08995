import { describe, expect, test } from 'vitest';
import { GALLERY } from '../../../src/gallery';
import { expectedHash } from '../../export/decoders';
import { LAPTOP, PHONE, usePlayground } from './visitor';

const visit = usePlayground();

const DRAFT = 'XY^ ; mine';

async function savePiece(user, name) {
  await user.openDialog('My pieces', 'Control+s');
  await user.page.click('#piece-name', { count: 3 });
  await user.type(`${name}\n`);
}

describe('the draft', () => {
  test('survives a reload straight after typing, comments and all', async () => {
    const user = await visit('#T');
    await user.write(DRAFT);
    await user.reload();
    await user.seesSource().toBe(DRAFT);
    await expect.poll(() => user.page.url()).toBe(`${user.site}#XYx`);
  });

  test('reopens at a bare address, even after a link was opened', async () => {
    const first = await visit();
    await first.write(DRAFT);
    await first.page.goto('about:blank');
    await (await first.newTab('#XYa')).seesSource().toBe('XY&');
    await (await first.newTab()).seesSource().toBe(DRAFT);
  });

  test.each([
    ['a link', (user) => user.page.goto(`${user.site}#XYa`)],
    ['a file', (user) => user.drop(user.file('other.fxyt', 'XY&'))],
    ['a gallery piece', (user) => user.press('Gallery').then(() => user.press(GALLERY[1].title))],
    ['a lesson', (user) => user.press('Tutorial')],
    ['a new program', (user) => user.keys('Alt+n')],
  ])('outlives opening and editing %s', async (what, open) => {
    const user = await visit();
    await user.write(DRAFT);
    await open(user);
    await user.seesSource().not.toBe(DRAFT);
    await user.write('YY');
    await user.reload();
    await user.seesSource().toBe('YY');
    await user.openDialog('My pieces');
    await user.sees('[aria-label=Drafts] code').toBe(what === 'a lesson' ? 'XY^' : 'YY\nXY^');
    await user.page.click('[aria-label=Drafts] li:last-child .piece');
    await user.seesSource().toBe(DRAFT);
  });

  test('is listed from the moment that My pieces opens, however lately it was typed', async () => {
    const user = await visit('#T');
    // With no timers, the draft can only have been kept by opening the dialog.
    await user.page.evaluate('window.setTimeout = () => 1');
    await user.write(DRAFT);
    await user.openDialog('My pieces', 'Control+s');
    expect(await user.texts('[aria-label=Drafts] code')).toEqual(['XY^']);
  });

  test('is kept when it is typed over on a later visit, and only once if that is undone', async () => {
    const user = await visit('#T');
    await user.write(DRAFT);
    await user.page.goto(`${user.site}licences.txt`);
    await user.page.goto(user.site);
    await user.seesSource().toBe(DRAFT);
    await user.write('Y');
    await user.sees('.notice p').toContain('kept in My pieces');
    await user.openDialog('My pieces', 'Control+s');
    await user.sees('[aria-label=Drafts] code').toBe('Y\nXY^');
    await user.keys('Escape', 'Control+z');
    await user.seesSource().toBe(DRAFT);
    await user.openDialog('My pieces', 'Control+s');
    await user.sees('[aria-label=Drafts] code').toBe('XY^');
  });

  test('is not made by lessons, until the learner carries on alone', async () => {
    const user = await visit('#T');
    await user.press('Tutorial');
    for (const label of ['Show me', 'Next', 'Show me', 'Next']) await user.press(label);
    await user.write('XY&N2*');
    await user.write('XY|');
    await user.press('Close the tutorial');
    await user.page.waitForSelector('.tutorial', { hidden: true });
    expect(await user.page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes(':draft:')))).toEqual(
      [],
    );
    await user.page.click('.editor-rest');
    await user.type('T');
    await user.openDialog('My pieces');
    await user.sees('[aria-label=Drafts] code').toBe('XY|T');
  });

  test('comes back with the Back button', async () => {
    const user = await visit();
    await user.write(DRAFT);
    await user.page.goto(`${user.site}#XYa`);
    await user.seesPicture().toBe(expectedHash('XY&'));
    await user.page.goBack();
    await user.seesSource().toBe(DRAFT);
  });

  test('parts in two when two tabs edit it', async () => {
    const first = await visit();
    await first.write(DRAFT);
    await expect.poll(() => first.page.url()).toContain('#XYx');
    const second = await first.newTab();
    await second.page.click('.editor-rest');
    await second.type('\nY');
    await second.reload();
    await first.page.bringToFront();
    await first.reload();
    await first.seesSource().toBe(DRAFT);
    await first.page.click('.editor-rest');
    await first.type('\nT');
    await first.openDialog('My pieces');
    await first.sees('[aria-label=Drafts] code').toBe('XY^T\nXY^Y');
  });
});

describe('saved pieces', () => {
  test('are saved by name, reopened, deleted and brought back, and names stay text', async () => {
    const name = '<img src=x> & co';
    const user = await visit();
    await user.write(DRAFT);
    await savePiece(user, name);
    await user.press('Close');
    await user.write('YY');
    await user.reload();
    await user.openDialog('My pieces');
    await user.sees('[aria-label=Saved] strong').toBe(name);
    await user.page.click('[aria-label=Saved] .icon-only');
    await user.sees('[aria-label=Saved] strong').toBe('');
    await user.press('Undo');
    await user.page.locator('[aria-label=Saved] .piece').click();
    await user.seesSource().toBe(DRAFT);
  });

  test('from two tabs are both kept, and a name in use is replaced only on request', async () => {
    const first = await visit('#X');
    const second = await first.newTab('#Y');
    await savePiece(second, 'Same');
    await second.sees('[aria-label=Saved] code').toBe('Y');
    await first.page.bringToFront();
    await savePiece(first, 'Same');
    await first.press('Keep both');
    await first.sees('[aria-label=Saved] code').toBe('X\nY');
    await first.press('Close');
    await first.write('T');
    await savePiece(first, 'Same');
    await first.press('Replace it');
    await second.sees('[aria-label=Saved] code').toBe('T\nY');
  });
});

test.each([
  ['laptop', LAPTOP],
  ['phone', PHONE],
])('on a %s, the name field stays where it is as the lists grow', async (_, viewport) => {
  const user = await visit('#X', { viewport });
  await user.openDialog('My pieces', 'Control+s');
  const before = await user.box('#piece-name');
  await user.page.type('#piece-name', 'One\n');
  await user.sees('[aria-label=Saved] strong').toBe('One');
  await user.sees('[aria-label=Drafts] strong').toBe('One');
  expect(await user.box('#piece-name')).toEqual(before);
});

describe('storage', () => {
  test('that cannot be read is reported and never overwritten', async () => {
    const stored = { 'fxyt:draft:a': '{"version":1,', 'fxyt:piece:b': '{"version":2}' };
    const user = await visit();
    await user.page.evaluate((entries) => void Object.assign(localStorage, entries), stored);
    await user.reload();
    await user.sees('.notice p').toContain('2 stored pieces cannot be read');
    await user.write(DRAFT);
    await savePiece(user, 'New');
    await user.sees('[aria-label=Saved] strong').toBe('New');
    await user.sees('[aria-label=Unreadable]').toContain('it is in format 2');
    expect(await user.page.evaluate(() => ({ ...localStorage }))).toMatchObject(stored);
  });

  const block = () => {
    const get = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
    Object.defineProperty(window, 'localStorage', { get });
  };
  const fill = () => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler ${size}`, 'x'.repeat(size));
      } catch {}
    }
  };

  test.each([
    ['blocked', block],
    ['full', fill],
  ])('that is %s is reported, and stops nothing else', async (state, spoil) => {
    const user = await visit('#T', { prepare: (page) => page.evaluateOnNewDocument(spoil) });
    await user.write(DRAFT);
    await user.sees('.notice p').toContain(`storage is ${state}`);
    await user.seesPicture().toBe(expectedHash(DRAFT));
    await expect.poll(() => user.page.url()).toContain('#XYx');
    await user.reload();
    await user.seesSource().toBe(DRAFT);
    await savePiece(user, 'Lost');
    await user.sees('dialog .warning').toContain(`storage is ${state}`);
    await user.sees('dialog').not.toContain('Saved “');
  });
});

describe('files', () => {
  test('are saved as typed, and opened in any encoding', async () => {
    const user = await visit('#X');
    await user.write(DRAFT);
    await user.keys('Alt+b');
    expect(String(await user.downloaded('fxyt.fxyt'))).toBe(DRAFT);

    const chooser = user.page.waitForFileChooser();
    await user.refreshes(2);
    await user.keys('Control+o');
    await (await chooser).accept([user.file('My moiré.fxyt', Buffer.from('\uFEFF; é\r\nxy&\r\n+', 'utf16le'))]);
    await user.seesSource().toBe('; é\nxy&\n+');
    await user.sees('.guilty').toBe('+');
    expect(await user.page.title()).toBe('My moiré · fxyt');
  });

  test('that hold no program say so, and leave the code alone', async () => {
    const user = await visit('#XYx');
    await user.drop(user.file('photo.png', await user.page.screenshot()));
    await user.sees('.notice p').toMatch(/^photo.png cannot be opened. .*no .*program/);
    await user.seesSource().toBe('XY^');
  });
});
