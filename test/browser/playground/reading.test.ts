import { expect, test } from 'vitest';
import { usePlayground } from './visitor';

const visit = usePlayground();

test('the stack at the cursor shows each value with its formula and its range', async () => {
  const user = await visit('?t=9#XN128dYxTN1s');
  await user.sees('.stack-formula').toBe('(x - 128) ^ y\nt + 1');
  await user.sees('.stack-range').toBe('−256 to 255\nalways 10');
  await user.keys('.');
  await user.sees('.stack-range').toContain('always 11');

  await user.page.click('.editor-rest');
  await user.keys('ArrowLeft');
  await user.sees('.stack-formula').toBe('(x - 128) ^ y\nt\n1');
});

test('a value that is pointed at or focused covers the picture', async () => {
  const user = await visit('#XYN9');
  await user.sees('.stack-formula').toBe('x\ny\n9');
  await user.page.hover('.stack-entry[data-channel=green]');
  await user.sees('.stack-large .stack-formula').toBe('y');
  expect(await user.box('.stack-large')).toEqual(await user.box('#picture'));
  const pixels = await user.pixels('.stack-large canvas');
  const greenAt = (y) => pixels[(255 - y) * 1024 + 1];
  expect([greenAt(0) < 20, greenAt(255) > 220]).toEqual([true, true]);

  await user.page.mouse.move(0, 0);
  await user.sees('.stack-large').toBe('');
  await user.page.focus('.stack-entry');
  await user.sees('.stack-large .stack-formula').toBe('x');
  await user.keys('Escape');
  await user.sees('.stack-large').toBe('');
});

test('moving down Kaleidoscope shows the radius, the angle and the wedges', async () => {
  const user = await visit();
  await user.sees('.stack-formula b').toBe('red = \ngreen = \nblue = ');
  await user.page.focus('.cm-content');
  for (const [line, names] of [
    [5, 'radius = '],
    [7, 'radius = \nangle = '],
    [8, 'radius = \nwedges = '],
  ]) {
    const { x, y, width, height } = await user.box(`.cm-line:nth-child(${line})`);
    await user.page.mouse.click(x + width - 5, y + height / 2);
    await user.sees('.stack-formula b').toBe(names);
  }
});

test('Explain follows the code, and a line lights its commands', async () => {
  const user = await visit('#XYxDN9gbN2qc');
  await user.press('Explain');
  await user.sees('.explanation > div').toBe('let a = x ^ y\nif (a > 9) a = trunc(a / 2)\nreturn a');
  await user.page.hover('.explanation > div');
  await expect.poll(async () => (await user.texts('.explained')).join('')).toBe('XY^');

  await user.page.focus('.explanation');
  await user.keys('ArrowDown');
  await expect.poll(async () => (await user.texts('.explained')).join('')).toBe('DN9>[N2/]');

  await user.write('XT+');
  await user.sees('.explanation > div').toBe('return x + t');
  await user.press('Explain');
  await user.sees('.explained').toBe('');
});
