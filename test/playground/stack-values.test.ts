import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile } from '../../src';
import { stackAt } from '../../src/formula/explain/stack-view';
import { shade } from '../../src/playground/features/stack/shade';
import { valuesAfter } from '../../src/playground/features/stack/values';
import { mutantCase } from '../support/mutants';
import { programCase } from '../support/programs';

const indexOf = (x, y) => (255 - y) * 256 + x;
const bytesOf = ({ buffer }) => Buffer.from(buffer);

function cell(code, depth, x, y, t = 0) {
  const { tables, absent } = valuesAfter(code, depth)(t);
  return absent[indexOf(x, y)] ? undefined : tables.map((table) => table[indexOf(x, y)]);
}

describe('values', () => {
  test('need not be colours, and fill the whole stack', () => {
    expect(cell('XN999*NY-TN1N2N3N4N5', 8, 200, 7, 9)).toEqual([199800, -7, 9, 1, 2, 3, 4, 5]);
  });

  test('inside a loop are those of its first pass, and cells that skip it have none', () => {
    expect(cell('N1X[N2*', 1, 5, 0)).toEqual([2]);
    expect(cell('N1X[N2*', 1, 0, 0)).toBeUndefined();
    expect(cell('N1X[N2*]', 1, 5, 0)).toEqual([32]);
  });

  test('are missing where a cell has ended', () => {
    expect(cell('MXY/', 1, 5, 0)).toBeUndefined();
    expect(cell('XN9999999*', 1, 255, 0)).toBeUndefined();
  });

  test('are the same compiled as interpreted', () => {
    let reached = 0;
    const agrees = ({ code, t }, cursor) => {
      const { count, entries } = stackAt(compile(code), Math.min(cursor, code.length));
      const [fast, slow] = [true, false].map((compiled) =>
        valuesAfter(code.slice(0, count), entries.length, compiled)(t),
      );
      expect(bytesOf(fast.absent).equals(bytesOf(slow.absent))).toBe(true);
      const shown = ({ tables, absent }) => Buffer.concat(tables.map((table) => bytesOf(shade(table, absent).pixels)));
      expect(shown(fast).equals(shown(slow))).toBe(true);
      if (fast.absent.includes(0)) reached++;
    };
    fc.assert(fc.property(fc.oneof(programCase, mutantCase), fc.integer({ min: 5, max: 50 }), agrees), {
      seed: 8,
      numRuns: 8,
    });
    expect(reached).toBeGreaterThan(3);
  });
});

describe('a picture', () => {
  const pictureOf = (code, channel) => {
    const { tables, absent } = valuesAfter(code, 1)(0);
    const { pixels, range } = shade(tables[0], absent, channel);
    return { range, at: (x, y) => [...pixels.subarray(indexOf(x, y) * 4).slice(0, 4)] };
  };

  test('has the least and greatest of every cell, though a spike does not flatten it', () => {
    const { range, at } = pictureOf('XXN9=YN9=&N999999*+');
    expect(range).toEqual({ least: 0, greatest: 1000008 });
    expect(at(128, 0)[0]).toBeGreaterThan(120);
    expect(at(128, 0)[0]).toBeLessThan(140);
  });

  test('is blue below zero and amber above', () => {
    const { at } = pictureOf('XN128-');
    expect(at(60, 0)[2]).toBeGreaterThan(at(60, 0)[0]);
    expect(at(190, 0)[2]).toBeLessThan(at(190, 0)[0]);
  });

  test('shows a channel on the scale of a colour', () => {
    expect(pictureOf('XN8/', 'red').at(255, 0)[0]).toBeLessThan(50);
  });

  test('is clear where there is no value', () => {
    expect(pictureOf('MXY/').at(3, 0)).toEqual([0, 0, 0, 0]);
    expect(pictureOf('XN/').range).toBeUndefined();
  });
});
