import { expect, test } from 'vitest';
import { compile, renderFrame, traceCell } from '../../src';
import { describeStop } from '../../src/language/diagnostics';

test('a trace has the state after each command', () => {
  const { steps, ...result } = traceCell(compile('MXN2[D]F'), 7, 0);
  expect(
    steps.map(({ position, command, stack, loops, mode }) => `${position} ${command} [${stack}] (${loops}) ${mode}`),
  ).toEqual([
    '1 M [] () 1',
    '2 X [7] () 1',
    '3 N [7,0] () 1',
    '4 2 [7,2] () 1',
    '5 [ [7] (2) 1',
    '6 D [7,7] (2) 1',
    '7 ] [7,7] (1) 1',
    '6 D [7,7,7] (1) 1',
    '7 ] [7,7,7] () 1',
    '8 F [7,7] () 1',
  ]);
  expect(result).toEqual({ outcome: { kind: 'ok' }, colour: [0, 7, 7], interval: 7 });
});

test('the failing command is the last step, with the stack it found', () => {
  const { steps, colour } = traceCell(compile('XY/D'), 5, 0);
  expect(steps.at(-1)).toMatchObject({ position: 3, stack: [5, 0] });
  expect(colour).toBeUndefined();
});

test('the step limit names the 1001st command executed', () => {
  const { steps, outcome } = traceCell(compile('N995[]XY'), 0, 0);
  expect(steps).toHaveLength(1001);
  expect(outcome).toMatchObject({ error: 'step-limit', position: 7 });
});

test.each([
  [
    'X1+',
    'Cell (0, 0): "+" at line 1, column 3 needs 2 values, but the stack holds only [1]. A number starts with N: write N1 for 1.',
  ],
  ['25', '"2" at line 1, column 1 needs 1 value, but the stack is empty. A number starts with N: write N25 for 25.'],
  ['N12\n +', '"+" at line 2, column 2 needs 2 values, but the stack holds only [12]. Values come first'],
  ['XY+', 'Cell (1, 255): blue is 256, outside 0 to 255. Clamp a value with C, or wrap it with N256%.'],
  ['N300NNN1-', 'red is 300 and blue is -1, outside'],
  ['N9T/', 'Cell (0, 0) at t = 0: "/" at line 1, column 4 divides 9 by zero. Put M first'],
  ['NNNNNNNNX', 'pushes onto a full stack, [0, 0, 0, 0, 0, 0, 0, 0]'],
  ['N65536D*', 'overflows: 65536 * 65536 lies outside -2147483648 to 2147483647'],
  ['N2147483648', 'overflows: 10 * 214748364 + 8 lies outside'],
  ['N1['.repeat(9), 'column 27 enters a ninth nested loop'],
  ['X]', '"]" at line 1, column 2 has no open loop'],
  ['NN5-F', 'sets an interval of -5 ms'],
  ['MMM', 'column 3 raises the mode past 2'],
  ['N999[]', '"]" at line 1, column 6 is step 1001'],
  ['XN9W', 'Cell (0, 0): "W" at line 1, column 4 halted with the stack [0, 9].'],
  ['W', 'halted with an empty stack.'],
])('%j is explained', (source, message) => {
  const program = compile(source);
  expect(describeStop(program, renderFrame(program).outcome)).toContain(message);
});

test('bad arguments are named', () => {
  const program = compile('X');
  expect(() => traceCell(program, 256, 0)).toThrow('x must be a whole number from 0 to 255, not 256.');
  expect(() => renderFrame(program, 1.5)).toThrow('t must be a whole number from 0 to 255, not 1.5.');
  expect(() => renderFrame(program, '1')).toThrow('not the string "1"');
  expect(() => renderFrame(program, 0, { engine: 'gpu' })).toThrow('"compiled" or "interpreter", not "gpu"');
  expect(() => renderFrame('XY^')).toThrow('Pass the source text through compile() first.');
});
