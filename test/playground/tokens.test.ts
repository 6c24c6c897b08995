import { expect, test } from 'vitest';
import { compile } from '../../src';
import { commandsBefore, normaliseLineEnds } from '../../src/playground/core/reading';
import { inComment, nudge, numberAt, TOKEN } from '../../src/playground/editor/tokens';

test('a number is one token, and so is a comment', () => {
  expect('XN255& n1 2+5 ; N3'.match(TOKEN)).toEqual(['X', 'N255', '&', 'n1 2', '+', '5', '; N3']);
});

test.each([
  ['XN25+', 0, undefined],
  ['XN25+', 1, 'N25'],
  ['XN25+', 4, 'N25'],
  ['XN25+', 5, undefined],
  ['N1N2', 2, 'N1'],
  ['X ; N3', 5, undefined],
])('in %s, a cursor at %i touches %s', (line, cursor, text) => {
  expect(numberAt(line, cursor)?.text).toBe(text);
});

test.each([
  ['N9', 1, 'N10'],
  ['n10', -1, 'n9'],
  ['N', 1, 'N1'],
  ['N', -1, 'N'],
  ['N3', -10, 'N0'],
  ['N1 2', 1, 'N13'],
  ['N2147483640', 10, 'N2147483647'],
])('%s nudged by %i is %s', (text, amount, nudged) => {
  expect(nudge(text, amount)).toBe(nudged);
});

test('a comment runs from its semicolon to the end of its line', () => {
  expect([0, 1, 2, 3, 4, 5].filter((cursor) => inComment('X;a\nY', cursor))).toEqual([2, 3]);
});

test('the cursor is placed among commands, whatever lies between them', () => {
  const program = compile('X ;Y\nT');
  expect([0, 1, 4, 5, 6].map((offset) => commandsBefore(program, offset))).toEqual([0, 1, 1, 1, 2]);
});

test('every line end that closes a comment becomes a line feed', () => {
  expect(normaliseLineEnds('a\r\nb\rc\u0085d\u2028e\u2029f\n')).toBe('a\nb\nc\nd\ne\nf\n');
});
