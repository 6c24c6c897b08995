import { expect, test } from 'vitest';
import { workspace } from './run';

test('explain writes a formula, with comments that cannot steer the terminal', () => {
  const { run } = workspace({ 'art.fxyt': 'XY^ ; the \u001b[2J xor\nN7/' });
  expect(run(['explain', 'art.fxyt'])).toEqual({
    status: 0,
    stdout: 'return trunc((x ^ y) / 7) // the \uFFFD[2J xor\n',
    stderr: '',
  });
});

test('explain takes a program that errs, and refuses text that is none', () => {
  const { run } = workspace();
  expect(run(['explain', '-e', 'X+'])).toMatchObject({ status: 0, stdout: expect.stringContaining('Stops at +') });
  expect(run(['explain', '-e', 'X?'])).toMatchObject({ status: 2, stderr: expect.stringContaining('not a command') });
});
