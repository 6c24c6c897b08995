import { describe, expect, test } from 'vitest';
import { compileFormula, FormulaError } from '../../src/formula';
import { ARCTANGENT, HALVING, SINE_SQUARED } from '../../src/formula/lower/routines';
import { KNOWN_NAMES } from '../../src/formula/names';

function refusalOf(text) {
  try {
    compileFormula(text);
  } catch (error) {
    if (error instanceof FormulaError) return error;
    throw error;
  }
  throw new Error(`${text} compiled.`);
}

const range = (count) => Array.from({ length: count }, (_, at) => at + 1);

describe('a refusal', () => {
  test.each([
    ['', '', /empty/],
    ['x +', '', /stops short/],
    ['x y', 'y', /not expected/],
    ['2x', '', /Write \* to multiply/, ' * '],
    ['x × y', '×', /Write \*/, '*'],
    ['-x ** 2', '**', /brackets/],
    ['float d = x; return d', 'float ', /declare with let/, 'let '],
    ['sni(x)', 'sni', /Did you mean "sin"/, 'sin'],
    ['const radius = x\nreturn raduis', 'raduis', /^Line 2, column 8: .*"radius"/, 'radius'],
    ['gray(x)', 'gray', /"grey"/, 'grey'],
    ['Math.random()', 'Math.random', /for noise/],
    ['constructor', 'constructor', /not known/],
    ['x.constructor("alert(1)")()', 'x.constructor', /no properties/],
    ['x >>> 1', 'x >>> 1', /no >>>/],
    ['"red"', '"red"', /only numbers/],
    ['var a = x; return a', 'var', /Use let/, 'let'],
    ['while (x) x--; return x', 'while (x) x--;', /counted/],
    ['for (let v = x; v > 0; v >>= 1) y++; return y', 'v > 0', /count as it starts/],
    ['for (let i = 0; i < 9; i++) i += x; return y', 'for (let i = 0; i < 9; i++) ', /count as it starts/],
    ['const a = x; a = 2; return a', 'a', /is a const/],
    ['const x = x - 128; return x', 'x', /before it is defined/],
    ['const f = (n) => n ? f(n - 1) : 0; return f(x)', 'f(n - 1)', /cannot call itself/],
    ['const d = x; d * 2', '', /ends in return/, 'return '],
    ['if (x) return 1', 'if (x) return 1', /without a return/],
    ['[x, y]', '[x, y]', /has 2/],
    ['hsv(x, 1, 1) * 2', 'hsv(x, 1, 1)', /each channel/],
    ['mix(x, y)', 'mix(x, y)', /mix\(a, b, k\)/],
    ['(t, i, x, y) => x', '(t, i, x, y) => x', /only its body/],
  ])('of %j points at %j', (text, culprit, message, replacement) => {
    const error = refusalOf(text);
    expect(error.message).toMatch(message);
    expect([text.slice(error.from, error.to), error.replacement]).toEqual([culprit, replacement]);
  });

  test('names the values that crowd the stack', () => {
    const text = `let a = x, b = y, c = t, d = x * y, e = 1
for (let i = 0; i < x >> 5; i++) { a ^= b << 9; b ^= c << 9; c ^= d << 9; d ^= e << 9; e ^= a << 9 }
return a & 255`;
    expect(refusalOf(text).message).toMatch(/^Line [12], .*alive at once here \((\w, ){2,}.*Combine/);
  });

  test.each([
    [
      'steps',
      'let v = x\nfor (let i = 0; i < 200; i++) v = v * 7 + y & 255\nreturn v',
      /^Line 2, .*steps.*fewer trips/,
    ],
    [
      'commands',
      range(120)
        .map((n) => `(x * ${n + 100} & y + ${n})`)
        .join(' ^ '),
      /commands, and passes FXYT's 1024/,
    ],
  ])('counts the %s that are too many', (_, text, message) => {
    expect(refusalOf(text).message).toMatch(message);
  });

  test.each([
    ['long text', 'x+'.repeat(20_000), /limit is 20000/],
    ['deep brackets', `${'['.repeat(9000)}x${']'.repeat(9000)}`, /nested over/],
    ['a long chain', `let v = x\n${'v = v * v + y\n'.repeat(900)}return v`, /Over 400 operations/],
    [
      'calls that double',
      `const f0 = (v) => v + 1\n${range(40)
        .map((n) => `const f${n} = (v) => f${n - 1}(1) + f${n - 1}(v)\n`)
        .join('')}return f40(x)`,
      /too large/,
    ],
    [
      'lists that double',
      `let a = [x, y]\n${'a = [a, a]\n'.repeat(60)}if (t) a = [a, a]\nreturn a`,
      /too large|too many|must be/,
    ],
    ['a long loop', 'for (let i = 0; i < 1e9; i++) x++; return x', /over 1000 trips/],
    [
      'nested loops',
      `${range(9)
        .map((n) => `for (let i${n} = 0; i${n} < 99; i${n}++)`)
        .join('')} x ^= y + x; return x`,
      /steps/,
    ],
    ['an unbounded count', 'for (let i = 0; i < x * y; i++) t++; return t', /Bound its count/],
  ])('meets %s', (_, text, message) => {
    expect(refusalOf(text).message).toMatch(message);
  });
});

test.each([
  ['a sum', `let v = sin(x) / 2 ** 60\n${'v = v + v\n'.repeat(60)}return v * 99`],
  ['a choice', `let a = x > 9, b = y > 9\n${'if (x & 1) { const c = a; a = b; b = c }\n'.repeat(36)}return a ? 9 : 0`],
  ['a hash', `let v = x * 374761393\n${'v = v ^ (v | y)\n'.repeat(40)}return v & 255`],
])('%s that uses each of its steps twice is not walked as a tree', (_, text) => {
  expect(compileFormula(text).accuracy.worst).toBeLessThanOrEqual(4);
});

describe('a hint', () => {
  test('offers ** for each ^ that looks like a power', () => {
    const { hints } = compileFormula('x^2 + y ^ 3 + (x ^ 255)');
    expect(hints.map(({ from, replacement }) => [from, replacement]).join(' ')).toBe('1,** 8,**');
  });

  test('says that channels run to 255', () => {
    expect(compileFormula('0.5 + 0.5 * sin(x)').hints[0].message).toMatch(/multiplying by 255/);
    expect(compileFormula('[x / 255, 0, 200]').hints).toEqual([]);
  });
});

test.each(KNOWN_NAMES)('$name is known', ({ name, kind, usage, inMath }) => {
  const args = ['x', 'y + 300', 't'].slice(0, usage.replace(', …', '').split(',').length);
  const use = `${inMath ? 'Math.' : ''}${name}${kind === 'function' ? `(${args.map((arg) => `(${arg}) / 99`)})` : ''}`;
  expect(
    compileFormula(name === 'interval' ? `${use}; return x` : `${['grey', 'hsv'].includes(name) ? '' : '99 * '}${use}`)
      .code,
  ).not.toBe('');
});

test.each([
  ['sine', SINE_SQUARED, (z, at) => at(4 * z * (1 - z)) - Math.sin(Math.PI * z) ** 2],
  ['arctangent', ARCTANGENT, (z, at) => z * at(z * z) - Math.atan(z)],
  ['halving', HALVING, (z, at) => at(z) - 2 ** -z],
])('the polynomials for %s have the errors that they claim', (_, fits, errorAt) => {
  for (const [claimed, coefficients] of fits) {
    const at = (v) => coefficients.reduce((sum, coefficient, power) => sum + coefficient * v ** power, 0);
    expect(Math.max(...range(1001).map((n) => Math.abs(errorAt((n - 1) / 1000, at))))).toBeLessThanOrEqual(claimed);
  }
});
