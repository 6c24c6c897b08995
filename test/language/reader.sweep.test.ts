import { expect, test } from 'vitest';
import { readSource } from '../../src';
import { testAnyLink, testAnyText } from './properties';

testAnyText(20_000);
testAnyLink(10_000);

// A search that took quadratic time would run out of time.
test.each([
  '#',
  '#X ',
  'a.b#X.',
  '“',
  '"',
  '‘',
  '`X',
  '/* ',
  '<code>',
  '&',
  '(',
  '%2',
  '```\n',
  ' ',
  'a;',
  '?a=',
  '\\',
])('half a megabyte of %j is refused', (unit) => {
  const many = unit.repeat(500_000 / Buffer.byteLength(unit));
  expect(() => readSource(`z${many} ab.c#Xz`)).toThrow(/^Line \d+, column \d+/);
  expect(() => readSource(`ab.c#Xz${many}`)).toThrow(/^Line \d+, column \d+/);
});
