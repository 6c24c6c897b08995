import { expect, test } from 'vitest';
import { compile } from '../../../src';
import { toGlsl, toShadertoy } from '../../../src/compiler/glsl';
import { expectedHash } from '../../export/decoders';
import { usePlayground } from './visitor';

const visit = usePlayground();

const pickedCell = (user) =>
  user.page.$$eval('.coordinate input', (inputs) => inputs.map(({ value }) => Number(value)));

test('pointing at a cell gives its place and colour', async () => {
  const user = await visit('?t=7#XYT');
  for (const [x, y] of [
    [0, 0],
    [255, 255],
    [30, 200],
  ]) {
    await user.page.mouse.move(...(await user.cellPoint(x, y)));
    await user.sees('.readout').toBe(`(${x}, ${y}) rgb(${x}, ${y}, 7)`);
  }
});

test('a click steps through a cell, with its stack, loops, mode and command', async () => {
  const user = await visit('#MXN2bN1sc');
  await user.page.mouse.click(...(await user.cellPoint(30, 200)));
  await user.sees('.step-count').toBe('13 of 13');
  await user.sees('.slots .filled').toBe('32');

  await user.press('Step back');
  await user.press('Step back');
  await user.sees('.slots .filled').toBe('31\n1');
  await user.sees('.loop-counters, .mode, .current-step').toBe('1\n1\n1');

  await user.press('To the start');
  await user.sees('.slots .filled, .current-step, .mode').toBe('0');
  await user.page.focus('[aria-label=Step]');
  await user.keys(...Array(5).fill('ArrowRight'));
  await user.sees('.current-step, .loop-counters').toBe('[\n2');
});

test('the keyboard picks a cell', async () => {
  const user = await visit('#XY');
  await user.page.focus('.picture');
  await user.keys('ArrowLeft', 'Shift+ArrowUp', 'Enter');
  await user.sees('.slots .filled').toBe('127\n144');
  await user.page.click('.coordinate [name=x]', { count: 3 });
  await user.type('5');
  await user.sees('.slots .filled').toBe('5\n144');
});

test.each([
  ['an error', '#N9XN70dYN3doqC', [70, 3], '/'],
  ['a halt', '#XN12eYN34eabWc', [12, 34], 'W'],
])('%s opens its own cell in one click', async (_, link, cell, command) => {
  const user = await visit(link);
  await user.press('Inspect this cell');
  await expect.poll(() => pickedCell(user)).toEqual(cell);
  await user.sees('.current-step').toBe(command);
});

test('the fault view marks exactly the cells that err', async () => {
  const user = await visit('#N200XYeiq');
  await user.press('Fault view');
  await user.sees('.message').toContain('256 cells marked');
  const expected = Buffer.alloc(256 * 256 * 4, Buffer.from([0, 0, 100, 255]));
  for (let x = 0; x < 256; x++) expected.set([255, 64, 96], ((255 - x) * 256 + x) * 4);
  expect((await user.pixels()).equals(expected)).toBe(true);
  await user.press('Fault view');
  await user.seesPicture().toBe(expectedHash('N200XY=!/'));
});

test('the shader follows the code, and can be copied in either form', async () => {
  const user = await visit('#X');
  await user.allowClipboard();
  await user.press('GLSL');
  await user.write('XY^');
  await user.sees('.shader pre').toBe(toGlsl(compile('XY^')));
  await user.press('Shadertoy');
  await user.press('Copy');
  await expect.poll(() => user.clipboard()).toBe(toShadertoy(compile('XY^')));
});

test('the page says which engine draws, and why', async () => {
  const user = await visit('#XYxT', { gpu: true });
  await user.sees('#engine').toBe('GPU');

  const other = await user.newTab('#XYx', { gpu: false });
  await expect.poll(() => other.page.$eval('#engine', ({ title }) => title)).toContain('WebGL2');
  await other.page.click('#engine');
  await other.sees('#engine').toBe('CPU');
  await other.sees('.notice p').toContain('WebGL2');
  await other.seesPicture().toBe(expectedHash('XY^'));
});
