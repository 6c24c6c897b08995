import { expect, test } from 'vitest';
import { compile, encodeLink, renderFrame } from '../../../src';
import { writeLinkSource } from '../../../src/export/link-source';
import { readProgramText } from '../../../src/export/program-file';
import { joinFormula, splitFormula } from '../../../src/formula/carried';
import { LESSONS } from '../../../src/playground/features/tutorial/paths';
import { sha256 } from '../../support/conformance';
import { usePlayground } from './visitor';

const visit = usePlayground();
const FORMULA = '.formula-editor .cm-line';
const pictureOf = (code) => sha256(renderFrame(compile(code), 0).pixels);

async function writing(formula, address = '#X') {
  const user = await visit(address);
  await user.press('Formula');
  await user.page.waitForSelector('.formula-editor .cm-focused');
  if (formula) await user.write(formula);
  return user;
}

async function linkTo(text) {
  return `?source=${await writeLinkSource('', compile(text))}#${encodeLink(compile(text))}`;
}

test('a formula paints as it is typed, with its FXYT, count and error beside it', async () => {
  const user = await writing('x ^ y');
  await user.seesFrame().toEqual({ code: 'XY^', t: 0 });
  await user.sees('.compiled .row p').toBe('3 commands · exact in every cell');
  await user.sees('.compiled .cm-line').toContain('XY^');
  await user.sees('.formula-editor .kind-input').toBe('x\ny');
});

test('switching modes changes nothing, and one undo takes back an edit with its code', async () => {
  const user = await writing('', '#XYxN2q');
  await user.sees(FORMULA).toBe('return trunc((x ^ y) / 2)');
  await user.sees('.accuracy').toContain('exact in every cell');
  await user.press('Formula');
  await user.seesSource().toBe('XY^N2/');

  await user.press('Formula');
  await user.page.waitForSelector('.formula-editor .cm-focused');
  await user.keys('ArrowLeft', 'Alt+ArrowUp');
  await user.seesPicture().toBe(pictureOf('XY^N3/'));
  await user.sees('.accuracy').toContain('exact in every cell');
  await user.keys('Control+z');
  await user.sees(FORMULA).toBe('return trunc((x ^ y) / 2)');
  await user.press('Formula');
  await user.seesSource().toBe('XY^N2/');
});

test('names are completed, and numbers are dragged by their last digit', async () => {
  const user = await writing('0.50 * cla');
  await user.sees('.cm-completionInfo').toContain('kept between');
  await user.page.click('.cm-tooltip-autocomplete li');
  await user.type('(x)');
  const { x, y, height } = await user.box('.formula-editor .draggable-number');
  await user.page.mouse.move(x + 4, y + height / 2);
  await user.page.mouse.down();
  await user.page.mouse.move(x + 44, y + height / 2, { steps: 2 });
  await user.page.mouse.up();
  await user.sees(FORMULA).toBe('0.60 * clamp(x)');
});

test('an error is shown at its place with its fix, and a reload keeps the formula and the last picture', async () => {
  const user = await writing('x + 0');
  await user.sees('.accuracy').toContain('exact');
  await user.page.keyboard.sendCharacter(' * sqrtt(y)');
  await user.sees('.formula-editor .guilty').toBe('sqrtt');
  await user.reload();
  await user.sees(FORMULA).toBe('x + 0 * sqrtt(y)');
  await user.seesPicture().toBe(pictureOf('X'));
  await user.press('Write sqrt');
  await user.sees(FORMULA).toBe('x + 0 * sqrt(y)');
  await user.sees('.formula-remarks').toBe('');
});

test('a shared link, a saved piece and a screenshot keep the formula', async () => {
  const formula = '[x, y, 9] // ☃';
  const user = await writing(formula);
  await user.seesPicture().toBe(pictureOf('XYN9'));
  await user.keys('Escape', 's');
  await expect.poll(() => user.files().filter((name) => name.endsWith('.png'))).toHaveLength(1);
  expect(splitFormula(readProgramText(await user.downloaded(user.files()[0]))).formula).toBe(formula);

  await user.openDialog('Share');
  const link = new URL(await user.page.$eval('dialog input[type=text]', ({ value }) => value));
  const friend = await visit(link.search + link.hash);
  await friend.sees(FORMULA).toBe(formula);
});

test('a formula from a link is never run, nor trusted to match its code', async () => {
  const script = await visit(await linkTo(joinFormula('document.title = "run"; return x', 'Y')));
  await script.page.waitForSelector('.formula-remarks .error');
  expect(await script.page.title()).not.toContain('run');

  const user = await visit(await linkTo(joinFormula('x', 'Y')));
  await user.sees('.formula-remarks p').toContain('paints something else');
  await user.seesFrame().toEqual({ code: 'Y', t: 0 });
  await user.press('Compile the formula');
  await user.seesFrame().toEqual({ code: 'X', t: 0 });
  await user.sees('.formula-remarks').toBe('');
});

test('the formula editor and its compiler load only when they are wanted', async () => {
  const user = await visit('#X');
  const fetched = () =>
    user.page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .join(),
    );
  await user.sees('.stack-formula').toBe('x');
  expect(await fetched()).not.toContain('/mode-');
  await user.press('Formula');
  await user.sees(FORMULA).toBe('return x');
  expect(await fetched()).toContain('/mode-');
});

test('the tutorial has a path of formulas', async () => {
  const user = await visit('#X');
  await user.press('Tutorial');
  await user.page.waitForSelector('.lesson-picker select');
  await user.page.select('.lesson-picker select', String(LESSONS.findIndex(({ path }) => path.inFormulas)));
  await user.sees(FORMULA).toBe('x');
  await user.sees('.accuracy').toContain('exact');
  await user.write('[x, y, 128]');
  await user.page.waitForSelector('.task.solved');

  await user.press('Next');
  await user.sees('.accuracy').toContain('within');
  expect(await user.page.$('.task.solved')).toBeNull();
  await user.press('Show me');
  await user.page.waitForSelector('.task.solved');
  await user.sees(FORMULA).toContain('t * TAU / 32');
});
