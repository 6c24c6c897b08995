import { expect, test } from 'vitest';
import { codeRows } from '../../src/visualiser/ui/code-rows';

test('rows keep their layout, with comments apart', () => {
  expect(codeRows('; Title\r\n\r\n  XY^ ; a; b\n')).toEqual([
    { code: '', comment: '; Title' },
    { code: '', comment: '' },
    { code: '  XY^ ', comment: '; a; b' },
  ]);
});

test('a long line wraps, and its comment stays a comment', () => {
  expect(codeRows(`${'X'.repeat(60)} ; comment`)).toEqual([
    { code: `${'X'.repeat(60)} `, comment: '; c' },
    { code: '', comment: 'omment' },
  ]);
});

test.each([
  ['comments', `${'; words\n'.repeat(100)}X Y\n^`, ['X Y', '^']],
  ['lines', 'XP\n'.repeat(512), Array(16).fill('XP'.repeat(32))],
])('a text with too many %s still shows every command', (_, source, rows) => {
  expect(codeRows(source).map(({ code }) => code)).toEqual(rows);
});
