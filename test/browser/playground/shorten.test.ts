import { expect, test } from 'vitest';
import { usePlayground } from './visitor';

const visit = usePlayground();
const SOURCE = '; Weave\nX Y ^ ; mix\nN0+ N1* ; nothing';
const canApply = async (visitor) => (await visitor.button('Apply')).evaluate((button) => !button.disabled);

test('Shorten shows its changes, and applies them as one undo step', async () => {
  const visitor = await visit('#X');
  await visitor.write(SOURCE);
  await visitor.press('Shorten');
  await visitor.sees('.shorten .counts').toBe('9 → 3 commands');
  await visitor.sees('.shorten li').toMatch(/^Line 3N0\+ N1\*\s*$/);
  await visitor.press('Stop');
  await visitor.button('Search');
  await expect.poll(() => visitor.page.workers().length).toBeLessThanOrEqual(2);

  await visitor.press('Apply');
  await visitor.seesSource().toBe('; Weave\nX Y ^ ; mix\n        ; nothing');
  await visitor.keys('Control+z');
  await visitor.seesSource().toBe(SOURCE);
});

test('a result outlasts a new comment, but is not applied over new code', async () => {
  const visitor = await visit('#X');
  await visitor.write('XN0+');
  await visitor.press('Shorten');
  await visitor.sees('.shorten .counts').toBe('4 → 1 command');
  await visitor.press('Stop');
  await visitor.write('XN0+Y');
  await visitor.sees('.shorten .details p').toContain('The code has changed');
  expect(await canApply(visitor)).toBe(false);

  await visitor.write('XN0+ ; ramp');
  await visitor.press('Apply');
  await visitor.seesSource().toBe('X    ; ramp');
});

test('a program that errs is refused with its message', async () => {
  const visitor = await visit('#XYq');
  await visitor.press('Shorten');
  await visitor.sees('.shorten .warning').toContain('divides 0 by zero');
  expect(await canApply(visitor)).toBe(false);
});

test('it is offered once the count passes 256', async () => {
  const visitor = await visit(`#XY${'SS'.repeat(127)}`);
  expect(await visitor.texts('#shorten-offer')).toEqual([]);
  await visitor.page.focus('.cm-content');
  await visitor.type('C');
  await (await visitor.page.waitForSelector('#shorten-offer')).click();
  await visitor.sees('.shorten .counts').toBe('257 → 2 commands');
});
