import { expect, test } from 'vitest';
import { joinFormula } from '../../src/formula/carried';
import { GALLERY } from '../../src/gallery';
import { ReplacedTexts } from '../../src/playground/session/replaced-texts';

const TEXT = 'XY^ ; a weave\nN4* N256% ; finer\nXY ; and in colour';

/** The texts that are kept as a draft goes through these versions. */
function kept(versions, { isDraft = true } = {}) {
  const watcher = new ReplacedTexts(versions[0], isDraft);
  return versions.slice(1).flatMap((after, index) => watcher.lostBy(versions[index], after));
}

const typed = (text, onto = '') => [...text].map((_, index) => onto + text.slice(0, index + 1));
const erased = (text) => [...text].map((_, index) => text.slice(0, text.length - index - 1));

test.each([
  ['typed over', typed('TN9* ; other')],
  ['pasted over', ['TN9* ; quite another program, and a longer one than the first']],
  ['cut', ['', ...typed('TT')]],
  ['backspaced away', [...erased(TEXT), ...typed('TT')]],
  ['deleted in parts', [TEXT.slice(0, 32), TEXT.slice(0, 20), TEXT.slice(0, 10), '']],
  [
    'rewritten a line at a time',
    [
      TEXT.replace('XY ; and in colour', 'TT ; moving as well'),
      'XY^ ; a weave\nD*C ; squared, clamped\nTT ; moving as well',
    ],
  ],
])('a draft that is %s is kept, once', (_, edits) => {
  expect(kept([TEXT, ...edits])).toEqual([TEXT]);
});

test.each(['X', 'XY', 'XY^'])('even the stored draft %s is kept', (text) => {
  expect(kept([text, 'T'])).toEqual([text]);
});

test('each of several texts typed over is kept, as it last stood', () => {
  const versions = ['', ...typed('XY^+'), 'XY^', ...typed('TN9*'), ...typed('YY&'), ''];
  expect(kept(versions, { isDraft: false })).toEqual(['XY^', 'TN9*', 'YY&']);
});

test('a part deleted just before the rest is kept too', () => {
  const rest = TEXT.slice(0, -18);
  expect(kept([TEXT, rest, 'T'])).toEqual([rest, TEXT]);
});

test.each([
  ['typing on', [TEXT, ...typed('\nT+ ; and moving, with a long comment that doubles the length of it', TEXT)]],
  ['changing numbers', [TEXT, ...[5, 19, 200, 1].map((number) => TEXT.replace('N4', `N${number}`))]],
  ['a change at each end', [TEXT, `Y${TEXT.slice(1, -1)}!`]],
  ['moving a line', [TEXT, TEXT.split('\n').reverse().join('\n')]],
  ['laying it out anew', [TEXT, TEXT.replaceAll(' ', '        '), TEXT]],
  ['a false start', ['', ...typed('XY^T'), ...erased('XY^T'), ...typed('YX')]],
])('%s keeps nothing', (_, versions) => {
  expect(kept(versions)).toEqual([]);
});

test('a piece opened from elsewhere is kept only once it has been edited', () => {
  const [{ source }, other] = GALLERY;
  expect(kept([source, other.source], { isDraft: false })).toEqual([]);
  expect(kept([source, ...erased(source)], { isDraft: false })).toEqual([]);
  expect(kept([source, source.slice(1), 'X'], { isDraft: false })).toEqual([source.slice(1)]);
});

test('any gallery piece pasted over the next keeps that one', () => {
  const sources = GALLERY.map(({ source }) => source);
  expect(kept(sources)).toEqual(sources.slice(0, -1));
});

test('of a formula, only what its author wrote counts', () => {
  const [first, second] = GALLERY.map(({ source }) => source);
  const edited = joinFormula('(x ^ y) * t % 255', second);
  expect(kept([joinFormula('(x ^ y) * t % 256', first), edited, joinFormula('s', second)])).toEqual([edited]);
  expect(kept([edited, joinFormula('', second), joinFormula('s', second)])).toEqual([edited]);
});
