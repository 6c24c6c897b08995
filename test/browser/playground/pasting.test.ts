import { expect, test } from 'vitest';
import { usePlayground } from './visitor';

const visit = usePlayground();
const PAGE = 'https://susam.net/fxyt.html';

async function pasteOver(user, text) {
  await user.page.focus('.cm-content');
  await user.keys('Control+a');
  await user.paste(text);
}

test('a wrapped link opens at its t, and wrapped code loses its wrapping', async () => {
  const user = await visit('#X');
  await pasteOver(user, `try [this](${PAGE}?t=40#XYxTx), it moves`);
  await user.seesFrame().toEqual({ code: 'XY^T^', t: 40 });
  await pasteOver(user, 'Mine:\n```fxyt\nXY& ; and\n```\n');
  await user.seesSource().toBe('XY& ; and');
  await user.paste(' “XY^”');
  await user.seesSource().toBe('XY& ; and “XY^”');
});

test.each(['#XYxTx).', '#XY%5ET%5E', '#XYxTx%20it%20moves'])('the address bar reads %s', async (address) => {
  await (await visit(address)).seesSource().toBe('XY^T^');
});

test('warnings and refusals are mended by a click, which one undo takes back', async () => {
  const user = await visit('#X');
  for (const [text, message, label, mended] of [
    ['XYxTx', 'link without its "#"', 'Read it as a link', 'XY^T^'],
    ['**XY^**', 'Markdown', 'Remove it', 'XY^'],
    ['XY×N9×C', 'Did you mean "*"?', 'Write *', 'XY*N9*C'],
    ['XY&amp;', 'HTML escaping', 'Undo the escaping', 'XY&'],
    ['XY| // note', 'comments start with', 'Make it a comment', 'XY| ; note'],
    [`${PAGE}#XYx is good`, 'words after the link', 'End the link at the space', `${PAGE}#XYx`],
  ]) {
    await pasteOver(user, text);
    await user.sees('.message p').toContain(message);
    await user.page.waitForSelector('.guilty, .halting');
    await user.press(label);
    await user.seesSource().toBe(mended);
    await user.sees('.message p').not.toContain(message);
    await user.keys('Control+z');
    await user.seesSource().toBe(text);
  }
});

test('Ctrl+/ toggles comments, on a US and on a German keyboard', async () => {
  const user = await visit('#X');
  await user.write('XY^\nT^');
  await user.keys('Control+/');
  await user.seesSource().toBe('XY^\n; T^');
  await user.keys('Control+a');
  const german = { type: 'rawKeyDown', key: '/', code: 'Digit7', windowsVirtualKeyCode: 55, modifiers: 10 };
  await user.page._client().send('Input.dispatchKeyEvent', german);
  await user.seesSource().toMatch(/^; XY\^\n(; )+T\^$/);
  await user.keys('Control+/');
  await user.seesSource().toMatch(/^XY\^\n/);
  expect(await user.page.$('dialog')).toBeNull();
});
