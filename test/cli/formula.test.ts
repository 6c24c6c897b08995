import { expect, test } from 'vitest';
import { workspace } from './run';

test('formula writes FXYT that carries the formula, and reports its error', () => {
  expect(workspace().run(['formula', '-e', 'x ^ y'])).toEqual({
    status: 0,
    stdout: ';= x ^ y\nXY^ ; x ^ y\n',
    stderr: 'fxyt: 3 commands, exact in every cell.\n',
  });
});

test('formula reads a file, standard input, and its own output', () => {
  const { run } = workspace({ 'a.js': 'const v = x & y\r\nreturn grey(v)\r\n' });
  const { stdout } = run(['formula', 'a.js']);
  expect(run(['formula', '-', '--bare'], { input: stdout }).stdout).toBe('XY&DD\n');
});

test('formula points at a fault, and at a likely slip', () => {
  const { run } = workspace({ 'a.js': 'const v = x\nreturn sni(v)' });
  expect(run(['formula', 'a.js'])).toEqual({
    status: 2,
    stdout: '',
    stderr:
      'fxyt: a.js: Line 2, column 8: "sni" is not known. Did you mean "sin"?\n  2 | return sni(v)\n    |        ^\n',
  });
  expect(run(['formula', '-e', 'x^2']).stderr).toMatch(/hint: Line 1, column 2: \^ is xor/);
});
