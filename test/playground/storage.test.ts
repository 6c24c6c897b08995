import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PieceError, readPiece, type StoredPiece, writePiece } from '../../src/playground/storage/piece-format';
import { shelfOver } from './shelf-over';

const VERSION_1 = '{"version":1,"name":"Weave","source":"XY^ ; xor\\n","modified":1750000000000}';
const WEAVE = { name: 'Weave', source: 'XY^ ; xor\n', modified: 1750000000000 };

describe('the stored format', () => {
  test('version 1 is read and written', () => {
    expect(readPiece(VERSION_1)).toEqual(WEAVE);
    expect(writePiece(WEAVE)).toBe(VERSION_1);
  });

  test.each([
    ['', 'not valid JSON'],
    [VERSION_1.slice(0, -5), 'not valid JSON'],
    ['null', 'not a JSON object'],
    ['[]', 'no version number'],
    [VERSION_1.replace(':1,', ':2,'), 'in format 2'],
    [VERSION_1.replace('"Weave"', '7'), 'name is not text'],
    [VERSION_1.replace('source', 'code'), 'source is not text'],
    [VERSION_1.replace('1750000000000', '1e999'), 'not a date'],
  ])('%s is refused: %s', (text, reason) => {
    expect(() => readPiece(text)).toThrow(reason);
  });

  test('any text at all gives a usable piece or a clear refusal', () => {
    const fields = { version: fc.constant(1), name: fc.string(), source: fc.string(), modified: fc.double() };
    const loose = Object.entries(fields).map(([key, valid]) => [
      key,
      fc.oneof({ weight: 4, arbitrary: valid }, fc.jsonValue()),
    ]);
    const nearMiss = fc.record(Object.fromEntries(loose)).map((record) => JSON.stringify(record));
    const damaged = fc
      .tuple(fc.nat(VERSION_1.length), fc.nat(6), fc.string({ unit: 'binary', maxLength: 3 }))
      .map(([at, cut, inserted]) => VERSION_1.slice(0, at) + inserted + VERSION_1.slice(at + cut));
    const seen = new Set();
    const readsOrRefuses = (text) => {
      let piece: StoredPiece;
      try {
        piece = readPiece(text);
      } catch (error) {
        expect(error).toBeInstanceOf(PieceError);
        expect(error.message).toMatch(/^its? .{5,100}$/);
        seen.add('refusal');
        return;
      }
      expect(piece).toEqual({ name: expect.any(String), source: expect.any(String), modified: expect.any(Number) });
      expect(new Date(piece.modified).getTime()).not.toBeNaN();
      seen.add('piece');
    };
    const anything = fc.oneof(fc.string({ unit: 'binary' }), fc.json(), nearMiss, damaged);
    fc.assert(fc.property(anything, readsOrRefuses), { seed: 5, numRuns: 5000, examples: [['['.repeat(200_000)]] });
    expect(seen).toEqual(new Set(['piece', 'refusal']));
  });
});

describe('a shelf', () => {
  test('lists its own pieces, newest first, apart from what it cannot read', () => {
    const newer = writePiece({ ...WEAVE, modified: WEAVE.modified + 1 });
    const { shelf } = shelfOver({ 'piece:a': VERSION_1, 'piece:b': newer, 'piece:c': '{', 'other:d': VERSION_1 });
    const { pieces, unreadable } = shelf.list();
    expect(pieces.map(({ id }) => id)).toEqual(['b', 'a']);
    expect(unreadable).toEqual([{ id: 'c', text: '{', problem: 'it is not valid JSON' }]);
  });

  test('replaces a piece that is as the writer last saw it', () => {
    const { shelf } = shelfOver({ 'piece:a': VERSION_1 });
    shelf.put('a', { ...WEAVE, source: 'X' }, WEAVE.source);
    expect(shelf.list().pieces).toEqual([{ ...WEAVE, id: 'a', source: 'X' }]);
  });

  test.each([
    ['another tab’s work', VERSION_1],
    ['unreadable data', '{"version":2}'],
  ])('never overwrites %s', (_, present) => {
    const { shelf, map } = shelfOver({ 'piece:a': present });
    const id = shelf.put('a', { ...WEAVE, source: 'X' }, 'what this tab saw');
    expect(map.get('piece:a')).toBe(present);
    expect(readPiece(map.get(`piece:${id}`)).source).toBe('X');
  });
});
