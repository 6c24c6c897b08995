import { describe, expect, test } from 'vitest';
import { compile } from '../../../src';
import { joinFormula } from '../../../src/formula/carried';
import { explain } from '../../../src/formula/explain';
import { nounOf } from '../../../src/formula/explain/nouns';
import { GALLERY } from '../../../src/gallery';
import { checkExplanation } from './judge';

const textOf = (source) => explain(compile(source)).text;

describe('expressions', () => {
  test.each([
    ['', '0'],
    ['XY^', 'x ^ y'],
    ['XY', '[0, x, y]'],
    ['TXYT', '[x, y, t]'],
    ['XY+DD', 'grey(x + y)'],
    ['XY+T*', '(x + y) * t'],
    ['XYT--', 'x - (y - t)'],
    ['XYT-+', 'x + y - t'],
    ['XY+T&', '(x + y) & t'],
    ['XY&T|', '(x & y) | t'],
    ['XY&T<', '(x & y) < t'],
    ['XY<T=', '(x < y) == t'],
    ['XY*N7/', 'trunc(x * y / 7)'],
    ['XN7%', 'x % 7'],
    ['XY-N7%', 'mod(x - y, 7)'],
    ['XN1N2++', 'x + 1 + 2'],
    ['XN007*', 'x * 7'],
    ['XNN5-*', 'x * -5'],
    ['X25', 'x * 100 + 25'],
    ['XN128-D*', '(x - 128) ** 2'],
    ['XN128-XN128-*', '(x - 128) ** 2'],
    ['XDD**', 'x ** 3'],
    ['XD*NS-', '-(x ** 2)'],
    ['XY-DDN<*D+-', 'abs(x - y)'],
    ['XY-DN>*', 'max(x - y, 0)'],
    ['XY<!', 'x >= y'],
    ['XY<XT<&!', '!(x < y && x < t)'],
    ['XN9>YN9>&N255*', 'x > 9 && y > 9 ? 255 : 0'],
    ['XN127>D+N1-', 'x > 127 ? 1 : -1'],
  ])('%s is %s', (code, expression) => {
    expect(textOf(code)).toBe(`return ${expression}`);
  });
});

describe('statements', () => {
  test.each([
    ['a shared value', 'XY^DN2/', 'const a = x ^ y', 'return [0, a, trunc(a / 2)]'],
    ['a value made twice', 'XY*T+X^N7%XY*T+X^N9%', 'const a = (x * y + t) ^ x', 'return [0, a % 7, a % 9]'],
    ['an interval', 'N40F X', 'interval(40)', 'return x'],
    ['a condition', 'XY+DN255>[N255-]', 'let a = x + y', 'if (a > 255) a -= 255', 'return a'],
    ['a loop', 'NXN3%[N9+]', 'let offset = 0', 'for (let i = 0; i < x % 3; i++) offset += 9', 'return offset'],
    ['a depth that varies', 'XY<[N255]', 'let a = 0', 'if (x < y) a = 255', 'return a'],
    ['a loop that repeats itself', 'YXN2&[PT]', 'let a = y', 'if (x & 2) a = t', 'return a'],
    [
      'a count that no cell reaches',
      'XN5000[N1+]',
      'let a = x',
      'for (let i = 0; i < min(5000, 1000); i++) a++',
      'return a',
    ],
    ['a zero divisor in mode 2', 'MMXY/', 'if (y == 0) return [255, 0, 0]', 'return trunc(x / y)'],
    ['a halt', 'XY=[W]X', 'if (x == y) {', '  // Halts at W.', '  return 0', '}', 'return x'],
    ['an error', 'X+', '// Stops at +, which needs more values.', 'return x'],
    [
      'two opposite tests',
      'YN99>[X]YN100<[T]',
      ...['let a = 0', 'if (y > 99) {', '  a = x', '} else {', '  a = t', '}', 'return a'],
    ],
    [
      'a swap',
      'XYT[S]',
      ...['let green = x, blue = y', 'for (let i = 0; i < t; i++) {', '  const old = green', '  green = blue'],
      ...['  blue = old', '}', 'return [0, green, blue]'],
    ],
    [
      'a loop that leaves a value on each pass',
      'XN3[DD*N255%SN30+]P',
      'const channel = (a) => a ** 2 % 255',
      ...['const red = channel(x)', 'const green = channel(x + 30)', 'const blue = channel(x + 2 * 30)'],
      'return [red, green, blue]',
    ],
  ])('%s', (_, code, ...lines) => {
    expect(textOf(code).split('\n')).toEqual(lines);
  });
});

describe('comments', () => {
  test('stand by their statements, and name their values', () => {
    expect(textOf('; Title\nXD*YD*+ ; the radius\n; on its own\nN99/ ; a soft glow\nDN2/').split('\n')).toEqual([
      '// Title',
      '',
      'const radius = x ** 2 + y ** 2 // the radius',
      '// on its own',
      '// a soft glow',
      'const glow = trunc(radius / 99)',
      'return [0, glow, trunc(glow / 2)]',
    ]);
  });

  test.each([
    ['each has a waving hem', 'hem'],
    ['the hue flows outwards', 'hue'],
    ['distance² to the sun', 'distanceSq'],
    ['mirrored into wedges', 'wedges'],
    ['sharp below, soft above', undefined],
    ['the next is finer', undefined],
    ['größer als 9', undefined],
  ])('"%s" speaks of %s', (comment, noun) => {
    expect(nounOf(comment)).toBe(noun);
  });

  test('stay comments, whatever they hold, and are wrapped whole', () => {
    const comment = `*/ \`\${x}\` <!-- ${'long'.repeat(50)} ${'漢字'.repeat(50)} ${'🎨'.repeat(50)} \\`;
    const source = `XY< [ ; ${comment}\u2028 N9 ] ; a const\n T+`;
    expect(checkExplanation(source, 5)).toBeGreaterThan(0);
    const kept = textOf(source).replace(/\s|\/\//g, '');
    expect(kept).toContain(comment.replaceAll(' ', ''));
    expect(textOf(source)).not.toMatch(/[漢字]{40}/);
  });

  test('leave out a formula that the text carries', () => {
    expect(textOf(joinFormula('x ^ y', 'XY^ ; xor'))).toBe('return x ^ y // xor');
  });
});

describe('the gallery', () => {
  const pieces = GALLERY.map(({ id, source }) => ({ id, source, text: textOf(source) }));

  test('keeps every comment', () => {
    for (const { source, text } of pieces) {
      const comments = source
        .split('\n')
        .flatMap((line) => (line.startsWith(';=') ? [] : (line.match(/;+\s*(.+)/)?.[1] ?? [])));
      const flowing = text.replace(/\n *\/\/ /g, ' ');
      for (const comment of comments) expect(flowing).toContain(comment.trim().replace(/\s+/g, ' '));
    }
  });

  test('reads as it did when it was last looked over', async () => {
    const chosen = pieces.filter(({ id }) => ['kaleidoscope', 'julia', 'outrun', 'satin', 'tartan'].includes(id));
    await expect(chosen.map(({ text }) => `${text}\n`).join('\n')).toMatchFileSnapshot('../../fixtures/explained.txt');
  });
});

test('each line knows its commands', () => {
  const program = compile('N40F XN128-D* N3[N2/] DN9+');
  const lit = explain(program).lines.map(({ text, commands }) => [
    text,
    commands.map((at) => program.code[at]).join(''),
  ]);
  expect(lit).toEqual([
    ['interval(40)', 'N40F'],
    ['let green = (x - 128) ** 2', 'XN128-D*'],
    ['for (let i = 0; i < 3; i++) green = trunc(green / 2)', 'N3[N2/]'],
    ['return [0, green, green + 9]', 'DN9+'],
  ]);
});

test('source text is refused with advice', () => {
  expect(() => explain('XY^')).toThrow('compile()');
});
