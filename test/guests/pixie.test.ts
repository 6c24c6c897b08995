import { describe, expect, test } from 'vitest';
import { compilePixie, RunError, renderPixie, SourceError } from '../../src/guests/pixie';
import { encodeTextPpm } from '../../src/guests/pixie/text-ppm';
import { withoutAlpha } from '../export/decoders';
import { sha256 } from '../support/conformance';
import { casesFor, thrownBy } from './cases';

const render = (source, options) => renderPixie(compilePixie(source), options);
const colours = (source, options) => Buffer.from(withoutAlpha(render(source, options).pixels)).toString('hex');

test.each(casesFor('pixie'))('$name', ({ source, width, height, sha256: expected }) => {
  const image = render(source);
  expect([image.width, image.height, sha256(withoutAlpha(image.pixels))]).toEqual([width, height, expected]);
});

test.each([
  ['sub takes the lower value from the top one', '1 1 - #10 #3 sub', 'fffff9'],
  ['div divides the top value by the lower one', '1 1 - #3 #10 div', '000003'],
  ['prefixes may be upper case', '1 1 - #XaB #B100000000 add', '0001ab'],
  ['the body may be empty', '2 1 -', '000000000001'],
  ['a comment may follow the separator directly', '1 1 ---;note\n#7', '000007'],
  ['a comment runs past a CR', '1 1 - #7 ;\r#8\n', '000007'],
  ['a CR ends a comment in a file with no LF', '1 1\r- #7 ; seven\r#8\r', '000008'],
  ['a byte-order mark is ignored', '\uFEFF1 1 - #7', '000007'],
  ['no-break spaces part words', '1\u00a01\u202f-\u00a0#3\u3000#4\u00a0\u00a0add\u00a0; a\u00a0note', '000007'],
  ['blanks with no width are ignored', '1 1 -\n\u200b#3 #4 \u2060 a\u200bdd\ufeff', '000007'],
  ['a separator may hold a no-break space, as in the original', '1 1 --\u00a0body #7', '000007'],
  ['the last cell can be used', '1 1 - #5 #999 store #999 load', '000005'],
  ['the body may have 1000 words', `1 1 - ${'noop '.repeat(999)} #1`, '000001'],
])('%s', (_, source, expected) => {
  expect(colours(source)).toBe(expected);
});

test('rand gives the top 24 bits of Mulberry32', () => {
  // The generator's first outputs for seed 0, as fractions, are 0.26642920868471265 and 0.0003297457005828619.
  expect(colours('2 1 - rand')).toBe('4434b400159c');
  expect(colours('2 1 - rand', { seed: 2 ** 32 - 1 })).not.toBe('4434b400159c');
  expect(() => render('1 1 -', { seed: -1 })).toThrow(/seed must be a whole number/);
});

test('tracing shows the first pixel, and leaves the picture as it was', () => {
  const steps = [];
  expect(colours('2 1 #9 - add rand', { onStep: (step) => steps.push(step) })).toBe(colours('2 1 #9 - add rand'));
  expect(steps).toEqual([
    { stack: [9, 0, 0] },
    { word: 'add', stack: [9, 0] },
    { word: 'rand', stack: [9, 0, 0x4434b4] },
  ]);
});

test('the text PPM breaks its lines every five pixels, across rows and chunks', () => {
  const image = render('331 250 - #x010305 mul add');
  const rgb = Array.from(withoutAlpha(image.pixels), (value) => String(value).padStart(3, '0'));
  let expected = 'P3\n331 250\n255';
  for (let pixel = 0; pixel < 331 * 250; pixel++) {
    expected += `${pixel % 5 === 0 ? '\n' : ''}${rgb.slice(pixel * 3, pixel * 3 + 3).join(' ')}\t\t`;
  }
  expect(sha256(Buffer.concat([...encodeTextPpm(image)]))).toBe(sha256(expected));
});

describe('reading refuses', () => {
  test.each([
    ['no text', '', /^Line 1, column 1: bad dimensions: the width is missing/],
    ['no height', '80\n', /height is missing/],
    ['a comment first', '; title\n1 1 -', /no comment may come before the width/],
    ['a comment between the sides', '1 ; wide\n1 -', /column 3: no comment may come before the height/],
    ['a zero side', '0 1 -', /width must be a whole number from 1 to 16384/],
    ['a negative side', '1 -1 -', /height must be/],
    ['a huge side', '99999999999999999999999 1 -', /width must be/],
    ['too many pixels', '16384 16384 -', /268435456 pixels; the limit is 33554432/],
    ['no separator', '1 1 #1\n', /column 7: the separator.*is missing/],
    ['an early instruction', '1 1 add -', /only literals may come before the separator/],
    ['a second separator', '1 1 - -', /"-" is not an instruction/],
    ['upper case', '1 1 -\n ADD', /^Line 2, column 2: "ADD" is not an instruction. Did you mean "add"/],
    ['a bare number', '1 1 - 12', /Did you mean "#12"/],
    ['a property of objects', '1 1 - constructor', /not an instruction/],
    ...['#', '#x', '#b2', '#-1', '#1a'].map((word) => [word, `1 1 - ${word}`, /is not a literal/]),
    ['a long word', `1 1 - #${'1'.repeat(100)}`, /101 characters; the limit is 100/],
    ['a NUL', '1 1 - add\0', /column 10: U\+0000/],
    ['a NUL in the separator', '1 1 -\0', /U\+0000/],
    ['an escape', '1 1 - \x1b[2J', /U\+001B may be used only in a comment/],
    ['a long body', `1 1 -${'\nnoop'.repeat(1001)}`, /^Line 1002.*too long/],
  ])('%s', (_, source, message) => {
    const error = thrownBy(() => compilePixie(source));
    expect(error).toBeInstanceOf(SourceError);
    expect(error.message).toMatch(message);
  });
});

test.each([
  ['division-by-zero', '3 2 -\n#2 sub #9 div', /^Line 2, column 11: division by zero at "div" in pixel \(2, 0\)/],
  ['address-range', '2 2 -\npop #999 add load', /^Line 2.*"load" in pixel \(0, 1\): 1000 is past/],
  ['address-range', '1 1 - #1000 store', /"store" in pixel \(0, 0\)/],
  ['stack-underflow', '1 1 - add add', /column 11.*"add" in pixel \(0, 0\): it needs 2 values, but the stack holds 1/],
  ['stack-underflow', '1 1 - pop pop', /after "pop" in pixel \(0, 0\): no colour/],
  ['stack-overflow', '1000 1 - dup dup', /y and x in pixel \(333, 0\)/],
  ['stack-overflow', `1 1 ${'#1 '.repeat(998)} - dup`, /at "dup" in pixel \(0, 0\)/],
  ['stack-overflow', `1 1 ${'#1 '.repeat(1001)} -`, /at "#1", before the first pixel/],
])('running reports %s (%#)', (name, source, message) => {
  const error = thrownBy(() => render(source));
  expect(error).toBeInstanceOf(RunError);
  expect(error).toMatchObject({ error: name, message: expect.stringMatching(message) });
});

test('source text is not taken for a program', () => {
  expect(() => renderPixie('1 1 -')).toThrow(/compilePixie/);
});
