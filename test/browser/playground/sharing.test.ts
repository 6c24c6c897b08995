import { randomBytes } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { usePlayground } from './visitor';

const visit = usePlayground();

const SOURCE = '; <b>moiré</b> & co\nXY^ T';
const carrying = (text) => `source=1.${deflateSync(text).toString('base64url')}`;
const sharedLink = (user) => user.page.$eval('dialog .code-field', ({ value }) => value);

test('a shared link arrives with its name and comments, unless it is the short one', async () => {
  const author = await visit('#X');
  await author.write(SOURCE);
  await author.page.type('.name', 'Weave №2');
  await author.openDialog('Share');
  const link = await sharedLink(author);
  expect(link.replace(author.site, '')).toMatch(/^\?source=1\.[\w-]+#XYxT$/);
  await author.page.click('::-p-text(Short link)');
  expect(await sharedLink(author)).toBe(`${author.site}#XYxT`);

  await author.page.evaluate('localStorage.clear()');
  await author.page.goto(link);
  await author.seesSource().toBe(SOURCE);
  expect([await author.page.title(), author.page.url()]).toEqual(['Weave №2 · fxyt', link]);
  await author.page.click('.editor-rest');
  await author.type('P');
  await expect.poll(() => author.page.url()).toBe(`${author.site}#XYxTP`);
});

test('the fragment wins over a source that is damaged, too large or another program', async () => {
  const user = await visit(`?${carrying('Other\nXY& ; no')}#XYx`);
  const setAside = async (reason) => {
    await user.sees('.notice p').toContain(`set aside: it is ${reason}`);
    expect([await user.texts('.cm-line'), await user.page.title()]).toEqual([['XY^'], 'fxyt playground']);
    expect(user.page.url()).toBe(`${user.site}#XYx`);
  };
  await setAside('not the program');
  await user.paste(`${user.site}?${carrying('Cut\nXY^ ; short').slice(0, -6)}#XYx`);
  await setAside('damaged');
  await user.page.goto(`${user.site}?${carrying(`Huge\nXY^${' '.repeat(5_000_000)}`)}#XYx`);
  await setAside('longer than the limit');
});

test('a pasted link keeps its t, name and source', async () => {
  const user = await visit('#X');
  await user.page.click('.editor-rest');
  await user.paste(`Look (https://example.org/art/?t=40&${carrying(`Weave\n${SOURCE}`)}#XYxT).`);
  await user.seesSource().toBe(SOURCE);
  await user.seesFrame().toEqual({ code: 'XY^T', t: 40 });
  expect(await user.page.title()).toBe('Weave · fxyt');
});

test('a link that servers would refuse is offered short, with the reason', async () => {
  const user = await visit('#X');
  await user.drop(user.file('long.fxyt', `XY^ ; ${randomBytes(7000).toString('base64')}`));
  await user.seesFrame().toMatchObject({ code: 'XY^' });
  await user.openDialog('Share');
  await user.sees('dialog .warning').toContain('many servers refuse');
  expect(await sharedLink(user)).toBe(`${user.site}#XYx`);
});
