import { describe, expect, test } from 'vitest';
import { compile, renderFrame } from '../../src';
import { checkFormula, compileFormula } from '../../src/formula';
import CASES from '../fixtures/formulas.json';
import { judge } from './javascript';
import { MORE_CASES } from './more-cases';

describe('a quick compile', () => {
  const lengths = [];

  test.each(CASES)('meets the standard of $name on two frames', ({ text, exact }) => {
    const { source, code, spans } = compileFormula(text);
    const { worst, close } = judge(text, source, [0, 171]);
    expect(exact ? worst : 0).toBe(0);
    expect(close).toBeGreaterThanOrEqual(0.98);
    expect(compile(source).code).toBe(code);
    expect(spans.filter(({ from, to }) => from < to && to <= text.length)).toHaveLength(code.length);
    lengths.push(code.length);
  });

  test('fits at least 22 of those in a link to the original page', () => {
    expect(lengths.filter((length) => length <= 256).length).toBeGreaterThanOrEqual(22);
  });

  test.each(MORE_CASES.filter((_, at) => at % 3 === 0))('meets the standard of $name on a frame', ({ text, exact }) => {
    const { worst, close } = judge(text, compileFormula(text).source, [77]);
    expect(exact ? worst : 0).toBe(0);
    expect(close).toBeGreaterThanOrEqual(0.98);
  });

  test.each([
    ['x ^ y', 'XY^'],
    ['[x, y, t]', 'XYT'],
    ['(x + y) / 2', 'XY+N2/'],
    ['grey(x & y)', 'XY&DD'],
    ['max(x, y)', 'XY-CY+'],
    ['~~(x / 3)', 'XN3/'],
    ['0', ''],
  ])('writes %s as %s', (text, code) => {
    expect(compileFormula(text).code).toBe(code);
  });

  test('rolls work that is done three times into a loop', () => {
    const one = compileFormula('128 + 127 * sin(x / 9)').code;
    const three = compileFormula('[128 + 127 * sin(x / 9), 128 + 127 * sin(y / 9), 128 + 127 * sin(t / 9)]').code;
    expect(three.length).toBeLessThan(2 * one.length);
  });

  test('comments each line with what it computes', () => {
    const { source } = compileFormula('interval(40)\nconst d = (x - 9) * (y - 7) % 99\nreturn d * d');
    expect(source).toMatch(/^N40F +; the interval\n.* ; d = \(x - 9\) \* \(y - 7\) % 99\n/s);
    expect(renderFrame(compile(source)).interval).toBe(40);
  });
});

describe('the full check', () => {
  test('reports the error that JavaScript finds', async () => {
    const text = 'grey(255 - 1.4 * hypot(x - 128, y - 128))';
    const { source, accuracy } = await checkFormula(text);
    expect(accuracy).toMatchObject({ complete: true, ...judge(text, source, [0]) });
    expect(accuracy.worst).toBeGreaterThan(0);
  });

  test.each([
    ['a zero divisor', '9 / ((x - 37) ** 2 + (y - 201) ** 2)'],
    ['a negative value', 'floor(((x - 37) ** 2 + (y - 201) ** 2 - 1) / 2) & 255'],
    ['a value past 255', 'x == 37 && y == 201 ? x * y : 7'],
  ])('finds and mends %s in the one cell that has it', async (_, text) => {
    const { source, accuracy } = await checkFormula(text);
    expect(judge(text, source, [0]).worst).toBe(0);
    expect(accuracy.worst).toBe(0);
  });

  test('refuses an overflow in one cell, and names it', async () => {
    const text = 'let v = x == 37 && y == 201 ? 9 : 1\nfor (let i = 0; i < 5 + (y & 1); i++) v *= v\nreturn v & 255';
    await expect(checkFormula(text)).rejects.toThrow(/Line \d.*2\.1e\+9/);
  });

  test('reports progress, and can be aborted', async () => {
    const controller = new AbortController();
    const seen = [];
    const onProgress = (...counts) => seen.push(counts) === 2 && controller.abort(new Error('enough'));
    await expect(checkFormula('x ^ t', { signal: controller.signal, onProgress })).rejects.toThrow('enough');
    expect(seen.map(String)).toEqual(['8,256', '16,256']);
  });
});
