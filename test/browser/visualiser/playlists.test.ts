import { expect, test } from 'vitest';
import { compile, renderFrame } from '../../../src';
import { GALLERY } from '../../../src/gallery';
import { sha256 } from '../../support/conformance';
import {
  alert,
  button,
  COORDINATES,
  choose,
  chosen,
  elapse,
  press,
  shownPicture,
  text,
  title,
  useSite,
  watchColours,
} from './visualiser-page';

const open = useSite();
const GREEN = 'N N200 N';
const BLUE = 'N200';
const ERRS_LATE = 'N1 TN200- / P';

/** The gallery's own tests hold these pixels to the interpreter's, which takes seconds over them. */
const expectedPicture = (source) => sha256(renderFrame(compile(source)).pixels);

async function showing(page, piece) {
  await expect.poll(() => title(page)).toBe(piece.title);
  await expect.poll(() => shownPicture(page)).toBe(expectedPicture(piece.source));
}

test('the arrow keys and buttons walk the gallery, starting after the piece on show', async () => {
  const page = await open({ source: GALLERY[0].source, motion: 'reduce' });
  await press(page, 'ArrowRight');
  await showing(page, GALLERY[1]);
  await press(page, 'ArrowRight');
  await showing(page, GALLERY[2]);
  await page.mouse.move(400, 300);
  await page.click(button('Previous piece'));
  await showing(page, GALLERY[1]);
  await press(page, 'p');
  await expect.poll(() => shownPicture(page)).toBe(expectedPicture(GALLERY[0].source));
});

test('saved pieces crossfade by themselves, and those that err never reach the screen', async () => {
  const saved = { Green: GREEN, Late: ERRS_LATE, Unreadable: 'X?', '<b>Blue</b>': BLUE };
  // Safari has this only from 17.4.
  const prepare = () => delete AbortSignal.any;
  const page = await open({ source: 'N', saved, prepare });
  const watched = await watchColours(page);
  await press(page, 'o');
  await choose(page, '5 s');
  await choose(page, 'Saved');
  await showing(page, { title: 'Green', source: GREEN });
  await elapse(page, 5000);
  await showing(page, { title: '<b>Blue</b>', source: BLUE });
  await elapse(page, 5000);
  // A turn that is asked for cuts into the fade.
  await expect.poll(() => title(page)).toBe('Green');
  await page.click(button('Next piece'));
  await expect.poll(() => title(page)).toBe('<b>Blue</b>');
  await page.click(button('Next piece'));
  await showing(page, { title: 'Green', source: GREEN });
  expect(await text(page, 'section')).toContain('Skipped for an error or halt: Late, Unreadable');
  const colours = await watched();
  expect(colours.filter(([red]) => red > 0)).toEqual([]);
  const mixed = colours.filter(([, green, blue]) => green > 0 && blue > 0);
  expect(mixed.length).toBeGreaterThan(1);
  for (const [, green, blue] of mixed) expect(Math.abs(green + blue - 200)).toBeLessThanOrEqual(2);
});

test('shuffle plays every piece once, out of turn', async () => {
  const names = [...'abcde'];
  const saved = Object.fromEntries(names.map((name, index) => [name, `N${index}`]));
  const prepare = () => {
    Math.random = () => 0.7;
  };
  const page = await open({ saved, motion: 'reduce', prepare });
  const played = [await title(page)];
  await press(page, 's', 'p', 'p');
  for (const _ of names) {
    await expect.poll(() => title(page)).toMatch(new RegExp(`^(?!${played.at(-1)}$)[a-e]$`));
    played.push(await title(page));
    await press(page, 'ArrowRight');
  }
  expect(played.slice(1)).not.toEqual(names);
  expect(played.slice(1).sort()).toEqual(names);
});

test('a playlist in which all err says so, and the program carries on', async () => {
  const page = await open({ saved: { Late: ERRS_LATE, Halts: 'W' }, motion: 'reduce' });
  await press(page, 'o');
  await choose(page, 'Saved');
  await expect.poll(() => alert(page)).toContain('Every piece in that playlist errs or halts');
  expect(await shownPicture(page)).toBe(expectedPicture(COORDINATES));
  expect(await chosen(page)).toContain('My program');
  await page.click(button('Dismiss'));
  await expect.poll(() => alert(page)).toBe('');
});
