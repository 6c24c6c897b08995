import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Interpreter } from '../../src/language/interpreter';
import { tighten } from '../../src/stack-code/peephole';

test.each([
  ['XN007+N0+', 'XN7+'],
  ['XN0=', 'X!'],
  ['XN10*N3+', 'X3'],
  ['XN400*N1+', 'XN40*1'],
  ['XN20*', 'XD+0'],
  ['XYS-', 'YX-'],
  ['XY<N255*', 'XY<000C'],
  ['XN9-XN9-*', 'XN9-D*'],
  ['XN511&DN511^*', 'XN511DR&DR^*'],
  ['N6N7*', 'N42'],
  ['XN4/N8/', 'XN32/'],
  ['RRRRSS', 'R'],
  ['XTP', 'XTP'],
  ['N1N/', 'N1N/'],
])('%s becomes %s', (code, expected) => {
  expect(tighten(code)).toBe(expected);
});

test('a cell that did not stop keeps its stack and interval', () => {
  const pieces = [...'XYTN019+-*/%=<>!^&|CDDPSSRRFM', 'N1', 'N2', 'N10', 'N20', 'N255', 'N300', 'N2[', ']', 'XN3-'];
  const phrases = ['N255&DN255^', 'N255&DN255-', 'N10*', 'N7+', 'N17+', 'N7-', 'N300*', 'N7/', 'N255*', 'N2147483647'];
  const body = fc.array(fc.constantFrom(...pieces, ...phrases), { minLength: 2, maxLength: 9 });
  const finish = (code, x, y) => {
    const interpreter = new Interpreter(`${code}W`);
    return [interpreter.run(x, y, 77), interpreter.stack, interpreter.interval];
  };
  let rewritten = 0;
  fc.assert(
    fc.property(fc.constantFrom('XY-', 'XYX-T', 'XYTXY-YX'), body, fc.nat(255), fc.nat(255), (start, parts, x, y) => {
      const code = start + parts.join('');
      const before = finish(code, x, y);
      const shorter = tighten(code);
      if (before[0] !== 'halt' || shorter === code) return;
      rewritten++;
      expect(shorter.length).toBeLessThan(code.length);
      expect(finish(shorter, x, y)).toEqual(before);
    }),
    { seed: 1, numRuns: 12_000 },
  );
  expect(rewritten).toBeGreaterThan(1000);
});
