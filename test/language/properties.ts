import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, decodeLink, encodeLink, SourceError } from '../../src';
import { COMMANDS } from '../../src/language/commands';
import { decodeText } from '../../src/language/text';

export function testAnyText(numRuns) {
  test('any text or bytes give a program or a SourceError that is safe to print', () => {
    const pieces = [...'XYTN09+[]#;:/.?%xb \n\r\0\u001b\u200b\ud83d×', 'https://a.b/', '😀', '`', '"', '%23', '&amp;'];
    const text = fc.oneof(
      fc.string({ unit: fc.constantFrom(...pieces), size: 'medium' }),
      fc.string({ unit: 'binary' }),
    );
    const read = fc.oneof(
      text.map((source) => () => compile(source)),
      fc.uint8Array({ size: 'medium' }).map((bytes) => () => compile(decodeText(bytes))),
    );
    const property = fc.property(read, (readProgram) => {
      let program = null;
      try {
        program = readProgram();
      } catch (error) {
        expect(error).toBeInstanceOf(SourceError);
        expect(error.message).not.toMatch(/\p{C}/u);
        return;
      }
      expect(program.offsets.map((offset) => program.source[offset].toUpperCase()).join('')).toBe(program.code);
    });
    fc.assert(property, { seed: 1, numRuns });
  });
}

export function testAnyLink(numRuns) {
  test('every program survives its link, and every damaged link is refused or read', () => {
    const code = fc.string({ unit: fc.constantFrom(...COMMANDS.map(({ symbol }) => symbol)), size: 'medium' });
    const property = fc.property(
      code,
      fc.nat(),
      fc.string({ unit: 'binary', maxLength: 3 }),
      (original, at, damage) => {
        const link = `https://example.com/#${encodeLink(compile(original))}`;
        expect(decodeLink(link).code).toBe(original);
        const cut = at % (link.length + 1);
        try {
          decodeLink(link.slice(0, cut) + damage + link.slice(cut + 1));
        } catch (error) {
          expect(error).toBeInstanceOf(SourceError);
        }
      },
    );
    fc.assert(property, { seed: 2, numRuns });
  });
}
