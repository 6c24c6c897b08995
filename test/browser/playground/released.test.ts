import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { expectedHash } from '../../export/decoders';
import released from '../../fixtures/released/playground.json';
import { usePlayground } from './visitor';

const visit = usePlayground();

const SOURCE = '; Moiré 🎨 "quoted" <b>\nxy^ T+ ; weave\nN256%';
const CODE = 'XY^T+N256%';
const TITLE = 'Moiré & co · fxyt';

test('drafts and pieces of the first release open whole, and stay as they were', async () => {
  const user = await visit('#X');
  await user.page.evaluate((entries) => void Object.assign(localStorage, entries), released.localStorage);
  await user.page.goto(user.site);
  await user.seesSource().toBe(SOURCE);
  expect(await user.page.title()).toBe(TITLE);
  await user.openDialog('My pieces');
  await user.page.click('[aria-label=Drafts] li:last-child .piece');
  await user.seesSource().toBe('XY× ; not finished');
  await user.openDialog('My pieces');
  await user.page.click('[aria-label=Saved] .piece');
  await user.seesSource().toBe(SOURCE);
  expect(await user.page.title()).toBe(TITLE);
  expect(await user.page.evaluate(() => ({ ...localStorage }))).toMatchObject(released.localStorage);
});

test('its links open, and the text in an entry that it left in a tab’s history', async () => {
  const { plain, withT, visualiser } = released.links;
  const user = await visit(plain);
  await user.seesFrame().toEqual({ code: CODE, t: 0 });
  await user.page.goto(user.site + withT);
  await user.ready();
  await user.seesPicture().toBe(expectedHash(CODE, 3));
  await user.page.goto(user.site + visualiser);
  await user.page.waitForSelector('dialog.visualiser[open]');
  await user.sees('#time').toBe('3');
  await user.seesSource().toBe(CODE);

  await user.page.evaluate((state) => {
    history.pushState(state, '', location.pathname + location.hash);
  }, released.historyState);
  await user.page.goto(`${user.site}#X`);
  await user.seesSource().toBe('X');
  await user.page.goBack();
  await user.seesSource().toBe(SOURCE);
});

test('its PNG opens', async () => {
  const user = await visit('#X');
  await user.drop(resolve('test/fixtures/released/screenshot.png'));
  await user.seesSource().toBe(SOURCE);
});
