import { expect, test } from 'vitest';
import { compile, decodeLink, encodeLink, SourceError } from '../../src';
import { publishedCases } from '../support/conformance';
import { testAnyLink } from './properties';

test.each([
  { code: '[]+-*/%=<>!^&|', fragment: 'bcsdpqrelgixao' },
  { code: 'XYTN0123456789CDPSRFMW', fragment: 'XYTN0123456789CDPSRFMW' },
  ...publishedCases('conformance').filter((testCase) => testCase.fragment),
])('$fragment stands for its program both ways', ({ code, fragment }) => {
  expect(encodeLink(compile(code))).toBe(fragment);
  expect(decodeLink(fragment).code).toBe(code);
});

test.each([
  '#XYx',
  'https://example.com/fxyt.html#XYx',
  'http://localhost:5173/?t=3&view=visualiser#XYx',
  'example.com/fxyt.html#XYx',
  'file:///my art/index.html#XYx',
  'https://example.com/a;b#XYx',
  '/fxyt/#XYx',
  '?t=3#XYx',
  '#XYx%20',
  'https://example.com/#XYx).',
  '\ufeff  #XYx\u200b\r\n\r\n',
])('%j is a link, as source text too', (link) => {
  expect(decodeLink(link)).toEqual(compile('XY^'));
  expect(compile(link)).toEqual(compile('XY^'));
});

test('a link in a file may have comments', () => {
  expect(compile('; was #XYx ; old\n#XYx ; old\n; #XYs').code).toBe('XY^');
});

test('links hold all 1024 commands, and no more', () => {
  expect(decodeLink(`#${'N'.repeat(1024)}`).code).toHaveLength(1024);
  expect(() => decodeLink(`#${'N'.repeat(1025)}`)).toThrow('1025 commands; the limit is 1024');
});

test.each([
  ['#XYz', 'column 4: the link is damaged: "z" stands for no command.'],
  ['#xyx', 'Links are case-sensitive'],
  ['#XY^', 'In a link it is written "x".'],
  ['#XN9%', 'In a link it is written "r".'],
  ['https://example.com/#XY.x', '"." stands for no command'],
  ['https://example.com/', 'it has no "#" part'],
])('%j says what is wrong', (link, message) => {
  expect(() => decodeLink(link)).toThrow(SourceError);
  expect(() => decodeLink(link)).toThrow(message);
});

testAnyLink(1000);
