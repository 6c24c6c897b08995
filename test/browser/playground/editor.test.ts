import { expect, test } from 'vitest';
import { expectedHash } from '../../export/decoders';
import { usePlayground } from './visitor';

const visit = usePlayground();

test('the picture and the address follow each keystroke, and t stays', async () => {
  const user = await visit('?t=40#T');
  await user.page.click('.editor-rest');
  for (const [key, code] of [
    ['x', 'TX'],
    ['Y', 'TXY'],
    ['^', 'TXY^'],
  ]) {
    await user.type(key);
    await user.seesFrame().toEqual({ code, t: 40 });
    await user.seesPicture().toBe(expectedHash(code, 40));
  }
  await expect.poll(() => user.page.url()).toBe(`${user.site}#TXYx`);
  await user.keys('Control+z');
  await user.seesSource().not.toContain('^');
});

test('an error is reported at once, but the picture turns red only when typing pauses', async () => {
  const user = await visit('#XYx');
  await user.page.click('.editor-rest');
  // What the canvas shows at the very moment when the message appears.
  const underMessage = await user.page.evaluateHandle(() => ({
    code: new Promise((resolve) => {
      const note = () => resolve(document.getElementById('picture').dataset.code);
      new MutationObserver(note).observe(document.querySelector('.message-area'), { childList: true });
    }),
  }));
  await user.type('+');
  expect(await underMessage.evaluate(({ code }) => code)).toBe('XY^');
  await user.sees('.message p').toContain('"+" at line 1, column 4 needs 2 values');
  await user.sees('.guilty').toBe('+');
  await user.seesPicture().toBe(expectedHash('XY^+'));

  await user.keys('Backspace');
  await user.seesPicture().toBe(expectedHash('XY^'));
  await user.sees('.message, .guilty').toBe('');
});

test('text that cannot be read is underlined and kept, through a reload too', async () => {
  const user = await visit();
  await user.write('XY×');
  await user.sees('.message p').toContain('Did you mean "*"?');
  await user.sees('.guilty').toBe('×');
  await user.seesPicture().toBe(expectedHash('XY'));
  await user.reload();
  await user.seesSource().toBe('XY×');
});

test('commands are coloured by kind, brackets pair up, and hovering explains', async () => {
  const user = await visit('#X');
  await user.write('XN12[N1[D^]] ; [note');
  await user.sees('.kind-number').toBe('N12\nN1');
  await user.sees('.kind-comment').toBe('; [note');
  await user.keys('Home', ...Array(5).fill('ArrowRight'));
  await user.sees('.paired-bracket').toBe('[\n]');
  const [, closing] = await user.page.$$('.paired-bracket');
  const outermost = (await user.page.$$('.kind-loop')).at(-1);
  expect((await closing.boundingBox()).x).toBe((await outermost.boundingBox()).x);

  await user.page.hover('.cm-content .kind-bitwise');
  await user.sees('.hover-help').toContain('a b → a^b');
});

test('the count warns when a link outgrows the original page', async () => {
  const user = await visit(`#${'XP'.repeat(128)}`);
  await user.sees('.command-count').toBe('256 commands');
  await user.page.click('.editor-rest');
  await user.type('X');
  await user.sees('.command-count').toBe('257 commands · the original page opens only 256');
  await user.openDialog('Share');
  await user.sees('dialog .warning').toContain('this program has 257');
});

test('a number can be dragged, and nudged by key', async () => {
  const user = await visit('#XN98r');
  const { x, y } = await user.box('.draggable-number');
  await user.page.mouse.move(x + 10, y + 10);
  await user.page.mouse.down();
  await user.page.mouse.move(x + 50, y + 10, { steps: 5 });
  await user.seesPicture().toBe(expectedHash('XN108%'));
  await user.page.mouse.up();
  await user.page.mouse.move(x + 90, y + 10);
  await user.keys('Alt+ArrowUp', 'Alt+Shift+ArrowDown');
  await user.seesSource().toBe('XN99%');
  await user.seesPicture().toBe(expectedHash('XN99%'));
});

test('a pasted link opens, except in a comment', async () => {
  const user = await visit('#X');
  await user.write('Y ; after ');
  await user.paste('https://susam.net/fxyt.html#XYx');
  await user.seesSource().toBe('Y ; after https://susam.net/fxyt.html#XYx');
  await user.keys('Enter');
  await user.paste('https://susam.net/fxyt.html#XYa');
  await user.seesSource().toBe('XY&');
  await user.press('Back to it');
  await user.seesSource().toContain('Y ; after');
});

test('a link typed by hand runs, and can be turned into code', async () => {
  const user = await visit('#X');
  await user.write('#XYx');
  await user.seesFrame().toEqual({ code: 'XY^', t: 0 });
  await user.press('Edit its program');
  await user.seesSource().toBe('XY^');
});

test('shortcuts need Alt while typing, and Escape leaves the code', async () => {
  const user = await visit('#X');
  await user.write('XYT R');
  await user.seesSource().toBe('XYT R');
  expect(await user.page.$('.reference')).toBeNull();
  await user.keys('Alt+r');
  await user.sees('.reference dt').toContain('0–9');
  expect(await user.texts('.reference dt')).toHaveLength(27);
  await user.keys('Escape');
  await user.openDialog('Shortcuts', '?');
  await user.sees('dialog dt').toContain('Screenshot');
  await user.seesSource().toBe('XYT R');
});
