import { describe, expect, test } from 'vitest';
import { compile, SourceError } from '../../src';
import { COMMANDS } from '../../src/language/commands';
import { decodeText } from '../../src/language/text';
import { testAnyText } from './properties';

function refusal(read) {
  try {
    read();
  } catch (error) {
    if (error instanceof SourceError) return error;
    throw error;
  }
  throw new Error('The text was accepted.');
}

test('there are 36 commands, with the stack effects of the language', () => {
  const needing = (count) => COMMANDS.flatMap(({ symbol, needs }) => (needs === count ? symbol : [])).join('');
  expect([0, 1, 2, 3].map(needing)).toEqual(['XYTN]MW', '0123456789!CDP[F', '+-*/%=<>^&|S', 'R']);
});

describe('source text', () => {
  test.each([
    ['', ''],
    ['xy^', 'XY^'],
    [' X\tY\r\n^\u00a0\u200b\u200d\u2060\ufeff\u3000', 'XY^'],
    ['; Title: ×\nXY ; more\r^;', 'XY^'],
    ['X;\u2028Y', 'XY'],
    ['N1 2 3', 'N123'],
    ['; from https://example.com/#XYs\nXY^', 'XY^'],
    ['XY^;see a.b#XYs', 'XY^'],
  ])('%j reads as %j', (source, code) => expect(compile(source).code).toBe(code));

  test('commands keep their places', () => {
    expect(compile('; T\n x  Y')).toEqual({ source: '; T\n x  Y', code: 'XY', offsets: [5, 8], frameCount: 1 });
  });

  test('T anywhere makes 256 frames', () => expect(compile('N[t]').frameCount).toBe(256));

  test.each([
    ['XY×', 1, 3, '"×" (U+00D7) is not a command. Did you mean "*"?'],
    ['X\r\n\rY –', 3, 3, 'Did you mean "-"?'],
    ['Ｘ', 1, 1, 'Did you mean "X"?'],
    ['My art', 1, 4, 'Start a comment with ";".'],
    ['# title\nXY^', 1, 1, 'Start a comment with ";".'],
    ['XY^#note', 1, 4, 'Start a comment with ";".'],
    ['N1.5', 1, 3, 'Numbers are whole'],
    ['\ufeffXſ', 1, 2, '"ſ" (U+017F)'],
    ['X😀', 1, 2, '"😀" (U+1F600)'],
    ['X\u001b[2J', 1, 2, ': U+001B is not a command.'],
    ['https://example.com/fxyt.html', 1, 1, 'A link keeps its program after a "#".'],
  ])('%j is refused at line %i, column %i', (source, line, column, message) => {
    expect(refusal(() => compile(source))).toMatchObject({ line, column, message: expect.stringContaining(message) });
  });

  test('1024 commands fit, and 1025 are refused with the count and the limit', () => {
    expect(compile('N '.repeat(1024)).code).toHaveLength(1024);
    expect(refusal(() => compile('N'.repeat(1025))).message).toMatch(
      /column 1025: .* 1025 commands; the limit is 1024/,
    );
  });

  test('1 MB fits, and more is refused with the count and the limit', () => {
    expect(compile(' '.repeat(1_000_000)).code).toBe('');
    expect(refusal(() => compile(`;${'é'.repeat(500_000)}`)).message).toMatch(/1000001 bytes .* limit is 1000000/);
    expect(refusal(() => decodeText(new Uint8Array(1_000_001))).message).toMatch(/1000001 bytes/);
  });

  test('what is not text is a TypeError', () => expect(() => compile(null)).toThrow('Expected text, not null.'));
});

describe('files', () => {
  const text = '; café – “art”\r\nXY^';
  const utf16 = Buffer.from(text, 'utf16le');
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16LE', utf16],
    ['UTF-16BE', Buffer.from(utf16).swap16()],
    ['Windows-1252', Buffer.from('; caf\xe9 \x96 \x93art\x94\r\nXY^', 'latin1')],
  ])('%s', (_, bytes) => expect(decodeText(bytes)).toBe(text));

  test('UTF-32 is refused by name', () => {
    expect(refusal(() => decodeText(Uint8Array.of(255, 254, 0, 0, 88, 0, 0, 0))).message).toMatch(/UTF-32/);
  });
});

testAnyText(2000);
