import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile, traceCell } from '../../src';
import { COMMANDS } from '../../src/language/commands';
import { stackAt } from '../../src/playground/features/stack/symbolic-stack';

/** The stack at the `@` in `text`, or at its end. */
function at(text) {
  return stackAt(compile(text.replace('@', '')).code, compile(text.split('@')[0]).code.length);
}

describe('formulas', () => {
  test.each([
    ['', []],
    ['XY^ TN1+', ['x ^ y', 't + 1']],
    ['XY@^ TN1+', ['x', 'y']],
    ['N25@5', ['25']],
    ['XY+T*', ['(x + y) * t']],
    ['XYT*+', ['x + y * t']],
    ['XY-T-', ['x - y - t']],
    ['XYT--', ['x - (y - t)']],
    ['XYT/*', ['x * (y / t)']],
    ['XY^T+', ['(x ^ y) + t']],
    ['XY+T&', ['(x + y) & t']],
    ['XY&T|', ['(x & y) | t']],
    ['XY^T^', ['x ^ y ^ t']],
    ['XY+T<', ['x + y < t']],
    ['XY<T<', ['(x < y) < t']],
    ['XY=!', ['!(x = y)']],
    ['XY-C', ['clamp(x - y)']],
    ['XN128-D*', ['(x - 128)²']],
    ['X!D* XD*!', ['(!x)²', '!(x²)']],
    ['X5 Y0', ['10 * x + 5', '10 * y']],
    ['NN5-3', ['10 * (0 - 5) + 3']],
    ['XYTR', ['y', 't', 'x']],
    ['XYS D TP MN9F', ['y', 'x', 'x']],
  ])('%s is %j', (text, formulas) => {
    expect(at(text)).toEqual({ formulas, bottomless: false, note: undefined });
  });

  test.each(['D*', 'D+', 'D^', 'DC-', '!'])('stay short when %s is repeated 300 times', (piece) => {
    const [formula] = at(`X${piece.repeat(300)}`).formulas;
    expect(formula).toContain('…');
    expect(formula.length).toBeLessThanOrEqual(64);
  });

  test('mean what the interpreter computes', () => {
    const operand = fc.constantFrom('X', 'Y', 'T', 'N3', 'N17', 'X2');
    const { expression } = fc.letrec((tie) => ({
      expression: fc.oneof(
        { maxDepth: 3 },
        operand,
        fc.tuple(tie('expression'), tie('expression'), fc.constantFrom(...'+-*^&|<>=')).map((parts) => parts.join('')),
        fc.tuple(tie('expression'), fc.constantFrom('!', 'C', 'D*')).map((parts) => parts.join('')),
      ),
    }));
    const agrees = (code) => {
      const { outcome } = traceCell(compile(`${code}W`), 5, 9, 2);
      const [formula] = at(code).formulas;
      fc.pre(outcome.kind === 'halt' && !formula.includes('…'));
      const script = formula.replaceAll('²', '**2').replaceAll('=', '==');
      const clamp = (value) => Math.min(Math.max(value, 0), 255);
      expect(new Function('x', 'y', 't', 'clamp', `return (${script}) | 0`)(5, 9, 2, clamp)).toBe(outcome.stack[0]);
    };
    fc.assert(fc.property(expression, agrees), { seed: 3, numRuns: 2000 });
  });
});

describe('loops', () => {
  test.each([
    ['XN3[N2*]', ['x * 2 * 2 * 2'], undefined],
    ['N1N2+[X]', ['x', 'x', 'x'], undefined],
    ['XNN1-[P]', ['x'], undefined],
    ['XN3[N2*@]', ['x * 2'], 'On the first pass of the loop.'],
    ['XN3[N2*', ['x * 2'], 'On the first pass of the loop.'],
    ['XN[Y@]', ['x', 'y'], 'This loop never runs.'],
    ['TXY[N1+]N2*', ['t', 'a * 2'], 'a: left by a loop.'],
    ['XDY[SN1+]', ['a', 'b'], 'a, b: left by a loop.'],
    ['XY[SS]', [], 'The depth depends on how often a loop runs.'],
    ['XY[D]T+', ['a + t'], 'The depth depends on how often a loop runs. a: left by a loop.'],
    ['XN2147483647[]', ['x'], 'The run passes 1000 steps before here.'],
  ])('%s is %j', (text, formulas, note) => {
    expect(at(text)).toEqual({ formulas, note, bottomless: note?.includes('depth') ?? false });
  });
});

describe('programs that cannot run', () => {
  test.each([
    ['X+Y', 'Stops at +, which needs more values.'],
    ['XXXXXXXXY', 'Stops at Y: the stack is full.'],
    ['X]', 'Stops at ], which has no loop to end.'],
  ])('%s says why', (text, note) => {
    expect(at(text).note).toBe(note);
  });

  test('never crash or hang, wherever the cursor is', () => {
    const piece = fc.constantFrom(...COMMANDS.map(({ symbol }) => symbol), 'X[', 'N99[', 'XY', 'D*', ']');
    const isBounded = (pieces, cursor) => {
      const code = pieces.join('');
      const { formulas } = stackAt(code, cursor % (code.length + 1));
      expect(formulas.length).toBeLessThanOrEqual(8);
      expect(formulas.join('')).toMatch(/^[ -~…²]{0,512}$/);
    };
    fc.assert(fc.property(fc.array(piece, { maxLength: 200, size: 'max' }), fc.nat(), isBounded), {
      seed: 4,
      numRuns: 2000,
    });
    expect(at(`X${'N99[X['.repeat(120)}D*${']'.repeat(240)}`).note).toContain('too tangled');
  });
});
