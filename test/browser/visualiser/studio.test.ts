import { describe, expect, test } from 'vitest';
import { compile, renderFrame } from '../../../src';
import { GALLERY } from '../../../src/gallery';
import { screenOf, WEIGHING_ERROR, worstError } from '../../support/screen';
import { expectedPicture } from '../element/picture';
import { measureEdge, range, SLOPE } from './edges';
import {
  alert,
  button,
  CANVAS,
  COORDINATES,
  choose,
  chosen,
  closed,
  elapse,
  hideControls,
  opened,
  press,
  screen,
  shownPicture,
  shownT,
  text,
  title,
  useSite,
  watchColours,
  wearing,
} from './visualiser-page';

const open = useSite();
const query = (page) => page.evaluate(() => Object.fromEntries(new URLSearchParams(location.search)));
const editorText = (page) => page.$$eval('.cm-line', (lines) => lines.map((line) => line.textContent).join('\n'));

test('without WebGL2, crisp is even, and the other looks are plainly smooth and say so', async () => {
  const page = await open({ source: SLOPE, viewport: { width: 600, height: 600 }, motion: 'reduce' });
  await hideControls(page);
  expect(worstError(await screenOf(page, CANVAS), renderFrame(compile(SLOPE)).pixels)).toBeLessThan(WEIGHING_ERROR);
  const crisp = measureEdge(await screen(page), range(200, 400));
  await press(page, 'k');
  await wearing(page, 'smooth');
  expect(measureEdge(await screen(page), range(200, 400)).blur).toBeGreaterThan(2 * crisp.blur);
  expect(await alert(page)).toBe('');
  await press(page, 'k');
  await expect
    .poll(() => alert(page))
    .toContain('The glow look is shown as a plain smooth one, because this browser offers no WebGL2.');
});

describe('settings', () => {
  test('look, layout and playlist go in the address, and are remembered', async () => {
    const page = await open({ motion: 'reduce' });
    expect(await query(page)).toEqual({ view: 'visualiser' });
    await press(page, 'o');
    for (const label of ['Smooth', 'Tile', 'Gallery', 'On']) await choose(page, label);
    await expect
      .poll(() => query(page))
      .toEqual({ view: 'visualiser', look: 'smooth', layout: 'tile', playlist: 'gallery' });
    const expected = ['Smooth', 'Tile', 'On', 'Gallery', 'In turn', '15 s'];
    await page.reload();
    await opened(page);
    await expect.poll(() => title(page)).toBe(GALLERY[0].title);
    await press(page, 'o');
    await expect.poll(() => chosen(page)).toEqual(expected);

    // Opened by hand, the user's own program has the first turn.
    await press(page, 'Escape', 'Escape');
    await expect.poll(() => query(page)).toEqual({});
    await page.click('button[title^="Visualiser"]');
    await opened(page);
    expect(await title(page)).toBe('Untitled');
    await press(page, 'o', 'Space');
    await expect.poll(() => chosen(page)).toEqual(expected);
    await elapse(page, 15_000);
    await expect.poll(() => title(page)).toBe(GALLERY[0].title);
  });

  test('a link plays its own program whatever was played last, and names what it got wrong', async () => {
    const remembered = { playlist: 'gallery', layout: 'tile' };
    const page = await open({ query: 'view=visualiser&layout=fit&look=<b>neon', remembered, motion: 'reduce' });
    expect(await alert(page)).toContain('the look "<b>neon", but there are only crisp, smooth, glow, crt.');
    await press(page, 'o');
    await expect.poll(() => chosen(page)).toEqual(['Crisp', 'Fit', 'Off', 'My program', 'In turn', '15 s']);
    expect(await shownPicture(page)).toBe(expectedPicture(COORDINATES));
    expect(await page.evaluate(() => JSON.parse(localStorage['fxyt:visualiser']))).toEqual(remembered);
  });
});

test('the code of the piece on show can be laid over it, and taken to the editor', async () => {
  const source = 'N200 ; <b>blue</b>\nXY';
  const page = await open({ saved: { Mine: source }, query: 'view=visualiser&playlist=saved', motion: 'reduce' });
  await page.click(button('Show the code'));
  await expect.poll(() => text(page, '.visualiser-code')).toBe(source.replace('\n', ''));
  await page.click(button('Edit this piece'));
  await closed(page);
  await expect.poll(() => editorText(page)).toBe(source);
  await expect.poll(() => page.url()).toMatch(/\/#N200XY$/);
  await page.evaluate(() => history.back());
  await expect.poll(() => editorText(page)).toBe(COORDINATES);
});

test('a second window follows the editor, and holds its picture through errors without a word', async () => {
  const editor = await open({ source: 'N100', permissions: [], motion: 'reduce' });
  const [live] = await Promise.all([new Promise((found) => editor.once('popup', found)), press(editor, 'w')]);
  await live.setViewport({ width: 256, height: 256 });
  await closed(editor);
  await opened(live);
  const shows = (source) => expect.poll(() => shownPicture(live)).toBe(expectedPicture(source));
  const write = async (source) => {
    await editor.bringToFront();
    await editor.focus('.cm-content');
    await editor.keyboard.down('Control');
    await press(editor, 'a');
    await editor.keyboard.up('Control');
    await editor.keyboard.sendCharacter(source);
    await live.bringToFront();
    await expect.poll(() => text(live, '.visualiser-code')).toBe(source);
  };
  await shows('N100');
  expect(await live.$eval('.visualiser-overlay', ({ dataset }) => dataset.idle)).toBe('true');
  await press(live, 'c', 'Escape', 'm');
  await expect.poll(() => editor.evaluate(() => document.body.textContent)).toContain('Second window: ');

  const colours = await watchColours(live);
  await write('N200');
  await shows('N200');
  for (const broken of ['N200+', 'N200?', 'N200W', 'N999']) {
    await write(broken);
    await live.evaluate(() => new Promise(requestAnimationFrame));
    expect(await shownPicture(live)).toBe(expectedPicture('N200'));
  }
  // It errs in three frames of every four, and plays on through them.
  await write('N20F N1 TN4%! /P N150');
  await expect.poll(() => shownT(live)).toBeGreaterThanOrEqual(8);
  expect((await shownT(live)) % 4).toBe(0);
  expect((await colours()).filter(([red, , blue]) => red > 0 || blue < 100)).toEqual([]);
  expect(await live.$('[role=alert], h1')).toBeNull();

  await editor.bringToFront();
  await editor.reload();
  await editor.waitForSelector('.cm-content');
  await write('N50');
  await shows('N50');
  await live.reload();
  await opened(live);
  await shows('N50');
});
