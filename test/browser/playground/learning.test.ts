import { expect, test } from 'vitest';
import { compile } from '../../../src';
import { GALLERY } from '../../../src/gallery';
import { FLOWER } from '../../../src/playground/features/tutorial/paths/flower';
import { usePlayground } from './visitor';

const visit = usePlayground();

test('the gallery shows every piece, moves the one under the pointer, and opens it', async () => {
  const user = await visit('#X', { moving: true });
  await user.openDialog('Gallery', 'g');
  expect(await user.texts('.gallery strong')).toEqual(GALLERY.map(({ title }) => title));
  const place = GALLERY.findIndex(({ source }) => /^[^;]*T/m.test(source));
  const { title, source } = GALLERY[place];
  const thumbnail = `.gallery li:nth-child(${place + 1}) canvas`;
  await user.seesScaled(source, 0, thumbnail).toBe(true);
  await user.page.hover(thumbnail);
  await user.seesScaled(source, 0, thumbnail).toBe(false);
  await user.press(title);
  await user.seesSource().toBe(source);
});

test('the tutorial leads from X to an animation', async () => {
  const user = await visit();
  await user.press('Learn how');
  for (const [lesson, answer] of ['x', 'Y', '^', 'N256%', 'XY'].entries()) {
    await user.sees('.tutorial-head .muted').toBe(`${lesson + 1} of 6`);
    expect(await user.page.$('.task.solved')).toBeNull();
    await user.type(answer);
    await user.page.waitForSelector('.task.solved');
    await user.press('Next');
  }
  await user.press('Show me');
  await user.page.waitForSelector('.task.solved');
  await user.press('Play');
  await expect.poll(async () => (await user.frame()).t).toBeGreaterThan(0);
});

test('the tutorial goes on to a piece, and shares it', async () => {
  const user = await visit('#X');
  await user.press('Tutorial');
  await user.page.waitForSelector('.lesson-picker select');
  await user.page.select('.lesson-picker select', '5');
  for (const { title, task } of FLOWER.lessons) {
    await user.press('Next');
    await user.sees('.tutorial h2').toBe(title);
    expect(await user.page.$('.task.solved')).toBeNull();
    if (task.includes('very start')) await user.keys('Control+Home');
    await user.type(task.match(/(?<=`)\S+(?=`)/g).join(' '));
    await user.page.waitForSelector('.task.solved');
  }
  await user.press('Share it');
  await user.sees('dialog h2').toBe('Share');
  await user.seesFrame().toEqual({ code: compile(FLOWER.lessons.at(-1).answer).code, t: 0 });
  expect(await user.page.$eval('.name', ({ value }) => value)).toBe('Flower');
});

test('the gallery shows lengths, and lists the shortest first on request', async () => {
  const user = await visit('#X');
  const lengths = GALLERY.map(({ source }) => compile(source).code.length);
  const shown = (counts) => counts.map((count) => `${count} commands`).join('\n');
  await user.openDialog('Gallery', 'g');
  await user.sees('.gallery .length').toBe(shown(lengths));
  await user.page.click('.gallery-order [value=true]');
  await user.sees('.gallery .length').toBe(shown(lengths.toSorted((a, b) => a - b)));
});
