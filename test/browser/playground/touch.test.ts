import { expect, test } from 'vitest';
import { COMMANDS } from '../../../src/language/commands';
import { PHONE, usePlayground } from './visitor';

const visit = usePlayground();

const inputMode = (user) => user.page.$eval('.cm-content', (content) => content.inputMode);

test('a tap on the code brings up a keypad with all 36 commands and the semicolon', async () => {
  const user = await visit('#X', { viewport: PHONE });
  await user.page.tap('.editor-rest');
  await user.press('Backspace');
  expect(await inputMode(user)).toBe('none');
  const keys = await user.page.$$eval('.keypad button', (buttons) =>
    Object.fromEntries(buttons.map((button) => [button.ariaLabel, button.getBoundingClientRect().toJSON()])),
  );
  for (const label of [...COMMANDS.map(({ symbol, name }) => `${symbol} ${name}`), '; comment']) {
    const { x, y, width, height } = keys[label];
    await user.page.touchscreen.tap(x + width / 2, y + height / 2);
  }
  await user.seesSource().toBe(`${COMMANDS.map(({ symbol }) => symbol).join('')};`);

  await user.press('Keypad');
  await user.page.tap('.cm-content');
  await expect.poll(() => inputMode(user)).toBe('text');
  expect(await user.page.$('.keypad')).toBeNull();
});

test('a finger drags a number, and the keypad nudges it', async () => {
  const user = await visit('#XN50r', { viewport: PHONE });
  // First, because a slow start to the drag is a long press, which opens the keypad by itself.
  await user.press('Keypad');
  await user.button('Raise the number');
  await user.refreshes(3);
  const { x, y } = await user.box('.draggable-number');
  const finger = await user.page.touchscreen.touchStart(x + 10, y + 10);
  for (const distance of [20, 40, 60]) await finger.move(x + 10 + distance, y + 10);
  // A finger lifted while moving is a fling, and the browser spends the next tap on stopping it.
  await user.refreshes(15);
  await finger.end();
  await user.seesSource().toBe('XN65%');
  await user.press('Raise the number');
  await user.seesScaled('XN66%').toBe(true);
});

test('taps inspect a cell, take a screenshot and reach what the header has no room for', async () => {
  const user = await visit('#XY', { viewport: PHONE });
  await user.page.touchscreen.tap(...(await user.cellPoint(40, 220)));
  await user.sees('.slots .filled').toBe('40\n220');
  await user.press('Screenshot');
  await user.downloaded('fxyt.png');
  await user.openDialog('Menu');
  await user.openDialog('Export');
  await user.page.touchscreen.tap(20, 20);
  await expect.poll(() => user.page.$('dialog')).toBeNull();
});
