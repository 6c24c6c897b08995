import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile, traceCell } from '../../../src';
import { stackAt } from '../../../src/formula/explain/stack-view';
import { GALLERY } from '../../../src/gallery';
import { COMMANDS } from '../../../src/language/commands';
import { asFunction } from './judge';

/** The stack at the `@` in `text`, or at its end. */
function at(text) {
  const { entries, note } = stackAt(compile(text.replace('@', '')), compile(text.split('@')[0]).code.length);
  const formulas = entries.map(({ name, formula, setBy }) =>
    [name && `${name} =`, formula, setBy && `(${setBy})`].filter(Boolean).join(' '),
  );
  return { formulas, note };
}

describe('formulas', () => {
  test.each([
    ['', []],
    ['XY^ TN1+', ['x ^ y', 't + 1']],
    ['XY@^ TN1+', ['x', 'y']],
    ['N25@5', ['25']],
    ['XY+D*DN2/', ['(x + y) ** 2', 'trunc((x + y) ** 2 / 2)']],
    ['XYTR', ['y', 't', 'x']],
    ['XYS D TP MN9F', ['y', 'x', 'x']],
    ['XD*YD*+ ; the radius\nDN2/', ['radius = x ** 2 + y ** 2', 'trunc(radius / 2)']],
  ])('%j is %j', (text, formulas) => {
    expect(at(text)).toEqual({ formulas, note: undefined });
  });

  test.each(['D*', 'D+', 'D^', 'DC-', '!'])('stay short when %s is repeated 300 times', (piece) => {
    expect(at(`X${piece.repeat(300)}`).formulas[0].length).toBeLessThanOrEqual(160);
  });

  test('mean what the interpreter computes', () => {
    const operand = fc.constantFrom('X', 'Y', 'T', 'N3', 'N17', 'X2');
    const { expression } = fc.letrec((tie) => ({
      expression: fc.oneof(
        { maxDepth: 3 },
        operand,
        fc
          .tuple(tie('expression'), tie('expression'), fc.constantFrom(...'+-*/%^&|<>='))
          .map((parts) => parts.join('')),
        fc.tuple(tie('expression'), fc.constantFrom('!', 'C', 'D*')).map((parts) => parts.join('')),
      ),
    }));
    const agrees = (code) => {
      const { outcome } = traceCell(compile(`${code}W`), 5, 9, 2);
      const [formula] = at(code).formulas;
      fc.pre(outcome.kind === 'halt' && !/\b[a-s]\b|Sq|d[xy]/.test(formula));
      expect(asFunction(`return (${formula}) | 0`)(5, 9, 2)).toBe(outcome.stack[0]);
    };
    fc.assert(fc.property(expression, agrees), { seed: 3, numRuns: 400 });
  });

  test('follow Kaleidoscope by the names that its explanation uses', () => {
    const { source } = GALLERY.find(({ id }) => id === 'kaleidoscope');
    const upTo = (text) => at(source.replace(text, `${text}@`)).formulas;
    expect(upTo('N1+')).toEqual(['radiusSq = ((x - 128) ** 2 + (y - 128) ** 2) * 999 + 1']);
    expect(upTo(']SP')).toEqual(['radius = trunc((trunc(radiusSq / radius) + radius) / 2) (loop)']);
    expect(upTo('N48560*S/')[1]).toMatch(/^angle = trunc\(\(y - 128\) \* 48560 \//);
    expect(upTo('N400000/')[1]).toBe('wedges = trunc(radius * arch(angle, 1023) / 400000)');
    expect(upTo(']PP')).toEqual([
      'red = channel(shade, hue)',
      'green = channel(shade, hue + 36)',
      'blue = channel(shade, hue + 2 * 36)',
    ]);
  });
});

describe('loops', () => {
  test.each([
    ['XN3[N2*]', ['a = a * 2 (loop)'], undefined],
    ['N1N2+[X]', ['x', 'x', 'x'], undefined],
    ['XNN1-[P]', ['x'], undefined],
    ['XN3[N2*@]', ['x * 2'], 'On the first pass of the loop.'],
    ['XN3[N2*', ['x * 2'], 'On the first pass of the loop.'],
    ['XN[Y@]', ['x', 'y'], 'This loop never runs.'],
    ['XY<[T]', ['a = t (if)'], 'The depth varies, and a missing value counts as 0.'],
  ])('%s is %j', (text, formulas, note) => {
    expect(at(text)).toEqual({ formulas, note });
  });
});

describe('programs that cannot run', () => {
  test.each([
    ['X+Y', 'Stops at +, which needs more values.'],
    ['XXXXXXXXY', 'Stops at Y: the stack is full.'],
    ['X]', 'Stops at ], which has no loop to end.'],
    ['XWY', 'Halts at W.'],
  ])('%s says why, and shows the stack before that', (text, note) => {
    expect(at(text).note).toBe(note);
    expect(at(text).formulas).not.toContain('y');
  });

  test('never crash or hang, wherever the cursor is', () => {
    const piece = fc.constantFrom(...COMMANDS.map(({ symbol }) => symbol), 'X[', 'N99[', 'XY', 'XYT', 'D*', ']');
    const isBounded = (pieces, cursor) => {
      const code = `XYT${pieces.join('')}`;
      const { entries } = stackAt(compile(code), cursor % (code.length + 1));
      expect(entries.length).toBeLessThanOrEqual(8);
      for (const { formula } of entries) expect(formula).toMatch(/^[ -~]{1,1000}$/);
    };
    fc.assert(fc.property(fc.array(piece, { maxLength: 200, size: 'max' }), fc.nat(), isBounded), {
      seed: 4,
      numRuns: 400,
    });
    expect(at(`X${'N99[X['.repeat(120)}D*${']'.repeat(240)}`).formulas).toEqual(['x']);
  });
});
