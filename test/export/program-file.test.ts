import { constants, deflateRawSync, deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { SourceError } from '../../src';
import { readProgramText } from '../../src/export';
import { IN_SWEEP } from '../support/sampling';
import { pngChunk, pngFile } from './decoders';
import { exported } from './exported';

const SOURCE = '; 波紋, волны, 🌊\r\nxy^ ; café\n';
const textChunk = (type, head, text) => pngChunk(type, Buffer.concat([Buffer.from(`fxyt-source-v1\0${head}`), text]));

/** Inflates to this many megabytes. One megabyte is compressed once, and repeated. */
function bomb(megabytes) {
  const block = deflateRawSync(Buffer.alloc(1e6, 'X'), { finishFlush: constants.Z_FULL_FLUSH });
  return Buffer.concat([Buffer.of(0x78, 0x9c), ...new Array(megabytes).fill(block), Buffer.of(3, 0, 0, 0, 0, 0)]);
}

test.each(['png', 'apng'])('%s carries the program as it was written', async (format) => {
  expect(readProgramText(await exported(SOURCE, { format }))).toBe(SOURCE);
  expect(readProgramText(await exported('', { format }))).toBe('');
});

test('an ASCII program goes in the chunk that every decoder knows', async () => {
  const file = await exported('; xor\nXY^');
  expect([decode(file).text, readProgramText(file)]).toEqual([{ 'fxyt-source-v1': '; xor\nXY^' }, '; xor\nXY^']);
});

test('a NUL in a comment does not cut the program short', async () => {
  expect(readProgramText(await exported('; a\0b\nX'))).toBe('; a\uFFFDb\nX');
});

test('version 1 of the chunk stays readable', () => {
  const sample =
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAAG2lUWHRmeHl0LXNvdXJjZS12MQAAAAAAWFleIDsgw6kGzMNiAAAADElEQVR4nGNgYGAAAAAEAAH2FzhVAAAAAElFTkSuQmCC';
  expect(readProgramText(Buffer.from(sample, 'base64'))).toBe('XY^ ; é');
});

test.each([
  ['tEXt', '', Buffer.from(SOURCE)],
  ['zTXt', '\0', deflateSync(SOURCE)],
  ['iTXt', '\x01\0en\0Program\0', deflateSync(SOURCE)],
])('reads the program after an editor has saved it as %s', (type, head, text) => {
  expect(readProgramText(pngFile(textChunk(type, head, text)))).toBe(SOURCE);
});

test.each([1000, 1013, 1015, 2036, 2037, 2038, 2039, 3062, 300_000])('inflates %i bytes whole', (length) => {
  const text = 'X'.repeat(length);
  expect(readProgramText(pngFile(textChunk('zTXt', '\0', deflateSync(text, { level: 0 }))))).toBe(text);
});

test('reads text files', () => {
  expect(readProgramText(Buffer.from(`\uFEFF${SOURCE}`, 'utf16le'))).toBe(SOURCE);
});

describe('refuses', () => {
  const intact = pngFile(textChunk('iTXt', '\0\0\0\0', Buffer.from('XY^')));

  test.each([
    ['a PNG with no program', pngFile(pngChunk('tEXt', Buffer.from('Title\0XY^'))), /holds no FXYT program/],
    ['a later version', pngFile(pngChunk('tEXt', Buffer.from('fxyt-source-v2\0X'))), /later version/],
    ['a file cut short', intact.subarray(0, 30), /cut short/],
    ['an altered program', Buffer.from(intact.toString('latin1').replace('XY^', 'XY&'), 'latin1'), /checksum/],
    ['changed line ends', Buffer.from(intact.toString('latin1').replace('\r\n', '\n'), 'latin1'), /signature/],
    ['a chunk with fields missing', pngFile(textChunk('iTXt', '\0\0', Buffer.from('X'))), /incomplete/],
    ['bad compressed data', pngFile(textChunk('zTXt', '\0', Buffer.from('not deflate'))), /decompressed/],
    ['an inflate bomb', pngFile(textChunk('zTXt', '\0', bomb(200))), /than the limit/],
    ['a JPEG', Buffer.from('ffd8ffe000104a464946', 'hex'), /a JPEG, which holds no program/],
    ['an MP4', Buffer.from('\0\0\0\x18ftypisom'), /a video/],
  ])('%s', (_, file, message) => {
    expect(() => readProgramText(file)).toThrow(message);
  });

  test.each(['gif', 'ppm'])('our own %s', async (format) => {
    const file = await exported('X', { format });
    expect(() => readProgramText(file)).toThrow(/holds no program. Only PNG and APNG/);
  });
});

describe('fuzzing gives a result or a clear refusal', () => {
  const settings = { seed: 20_240_601, numRuns: IN_SWEEP ? 3000 : 300 };
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 });

  function damage(bytes, changes, length) {
    const copy = Buffer.from(bytes);
    for (const [place, value] of changes) copy[place % copy.length] = value;
    return copy.subarray(0, length ?? undefined);
  }

  function read(file) {
    try {
      return { text: readProgramText(file) };
    } catch (error) {
      expect(error).toBeInstanceOf(SourceError);
      expect(error.message).toMatch(/^(The|This) .*\.$/);
      return {};
    }
  }

  test('for a damaged export, and never another program', async () => {
    const file = await exported(SOURCE);
    const head = file.subarray(4, 120);
    const property = fc.property(edits, fc.option(fc.nat(116)), (changes, length) => {
      const rest = length === null ? [file.subarray(120)] : [];
      const { text } = read(Buffer.concat([file.subarray(0, 4), damage(head, changes, length), ...rest]));
      expect([SOURCE, undefined]).toContain(text);
    });
    fc.assert(property, settings);
  });

  test('for any text chunks whose checksums are right', () => {
    const compressed = fc
      .tuple(fc.string({ size: 'medium' }), fc.nat(300), edits, fc.option(fc.nat(60)))
      .map(([text, copies, changes, length]) => damage(deflateSync(text.repeat(copies)), changes, length));
    const chunk = fc.tuple(
      fc.constantFrom('iTXt', 'tEXt', 'zTXt', 'IDAT', 'IEND'),
      fc.constantFrom('', '\0', '\0\0\0\0', '\x01\0\0\0', '\x01\0en'),
      fc.oneof(compressed, fc.uint8Array({ maxLength: 3000, size: 'max' })),
    );
    const property = fc.property(fc.array(chunk, { maxLength: 3 }), (chunks) => {
      const { text = '' } = read(pngFile(...chunks.map((fields) => textChunk(...fields))));
      expect(text.length).toBeLessThanOrEqual(2 ** 20);
    });
    fc.assert(property, settings);
  });
});
