import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compile } from '../../src';
import { GALLERY } from '../../src/gallery';
import { FEATURED } from '../../src/gallery/featured';
import { readPiece } from '../../src/gallery/piece';
import { MAX_PORTABLE_COMMANDS } from '../../src/language/limits';

describe('the gallery', () => {
  const programs = GALLERY.map((piece) => compile(piece.source));
  const share = (predicate) => programs.filter(predicate).length / programs.length;

  test('has at least 24 pieces', () => {
    expect(GALLERY.length).toBeGreaterThanOrEqual(24);
  });

  test('lists every file in pieces/', () => {
    const files = readdirSync(new URL('../../src/gallery/pieces', import.meta.url));
    expect(GALLERY.map(({ id }) => `${id}.fxyt`).sort()).toEqual(files.filter((name) => name.endsWith('.fxyt')).sort());
  });

  test.each(['id', 'title', 'description'])('repeats no %s', (field) => {
    expect(new Set(GALLERY.map((piece) => piece[field])).size).toBe(GALLERY.length);
  });

  test('is mostly animated', () => {
    expect(share(({ frameCount }) => frameCount > 1)).toBeGreaterThan(0.75);
  });

  test('mostly opens on the original page', () => {
    expect(share(({ code }) => code.length <= MAX_PORTABLE_COMMANDS)).toBeGreaterThan(0.75);
  });

  test('has a handful of pieces under 40 commands', () => {
    expect(programs.filter(({ code }) => code.length < 40).length).toBeGreaterThanOrEqual(5);
  });

  test('opens with the featured piece, which is animated and portable', () => {
    const { code, frameCount } = compile(FEATURED.source);
    expect(GALLERY[0]).toEqual(FEATURED);
    expect(frameCount).toBe(256);
    expect(code.length).toBeLessThanOrEqual(MAX_PORTABLE_COMMANDS);
  });
});

describe('readPiece', () => {
  test.each(['\n', '\r\n'])('reads the heading with %j line ends', (end) => {
    const source = ['; Ramp ', ';Blue; left to right.', 'X'].join(end);
    expect(readPiece('ramp', source)).toEqual({
      id: 'ramp',
      title: 'Ramp',
      description: 'Blue; left to right.',
      source,
    });
  });

  test.each(['', 'X', '; Ramp\nX ; blue', ';\n; Blue.\nX'])('names the file when %j has no heading', (source) => {
    expect(() => readPiece('ramp', source)).toThrow('ramp.fxyt must open with two comment lines');
  });
});
