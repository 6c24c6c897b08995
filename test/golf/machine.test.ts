import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Machine, packCell, STOPPED, toTape } from '../../src/golf/evaluator/machine';
import { lengthOf, toCode, toTokens } from '../../src/golf/evaluator/tokens';
import { Interpreter } from '../../src/language/interpreter';
import { programCase } from '../support/programs';

function expectAgreement(code, x, y, t) {
  const interpreter = new Interpreter(code);
  const colour = interpreter.colourFor(interpreter.run(x, y, t));
  const machine = new Machine();
  machine.start(packCell(x, y, t));
  expect(machine.run(toTape(toTokens(code))), code).toBe(colour ? packCell(...colour) : STOPPED);
  if (colour) expect(machine.interval, code).toBe(interpreter.interval);
}

test('the machine agrees with the interpreter, and tokens with the code', () => {
  fc.assert(
    fc.property(programCase, fc.nat(255), fc.nat(255), ({ code, t }, x, y) => {
      expectAgreement(code, x, y, t);
      const tokens = toTokens(code);
      expect(toCode(tokens)).toBe(code);
      expect(tokens.reduce((sum, token) => sum + lengthOf(token), 0)).toBe(code.length);
    }),
    { seed: 1, numRuns: 600 },
  );
});

test.each([
  'N995[]',
  'N995[]X',
  'N995[]N1',
  'MN992[]XN/',
  'MN993[]XN/',
  'N007',
  'N2147483647N1&',
  'N2147483648N1&',
  'NN2147483647-N1-NN1-/!',
  'NN2147483647-N1-NN1-%',
  'NN214748365-9!',
  'NN1-N*',
  'N[X',
  'X]',
])('the machine agrees with the interpreter at the edge, on %s', (code) => {
  expectAgreement(code, 1, 2, 3);
});
