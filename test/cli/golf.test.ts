import { expect, test } from 'vitest';
import { interpretedDifference } from '../golf/support';
import { workspace } from './run';

const QUICK = ['--seed', '1', '--tries', '20000'];
const SOURCE = '; Ramp\nX N0+ ; green\nY     ; blue\n';

test('prints the commands alone, with the saving on standard error', () => {
  const { status, stdout, stderr } = workspace({ 'a.fxyt': SOURCE }).run(['golf', 'a.fxyt', ...QUICK]);
  expect([status, stdout]).toEqual([0, 'XY\n']);
  expect(stderr).toMatch(/5 → 2 commands, 60% shorter\. The same in every cell\.\n$/);
});

test('--keep-layout keeps the comments, and --within reports the difference', () => {
  const args = ['golf', '-', '--keep-layout', '--within', '9', ...QUICK];
  const { stdout, stderr } = workspace().run(args, { input: SOURCE.replace('N0+', 'N3|') });
  expect(stdout).toBe('; Ramp\nX     ; green\nY     ; blue\n');
  expect(stderr).toContain('Within 3 levels in every cell.');
});

test('a carried formula is kept', () => {
  const { stdout } = workspace().run(['golf', '-e', ';= x + 0\nX N+ ; blue', ...QUICK]);
  expect(stdout).toBe(';= x + 0\n; Shortened from the formula above, with the same pixels.\nX\n');
});

test('a program that errs is refused with its message', () => {
  const { status, stdout, stderr } = workspace().run(['golf', '-e', 'XY/']);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain('Cell (0, 0): "/" at line 1, column 3 divides 0 by zero.');
});

test('a bad time is refused', () => {
  const { status, stderr } = workspace().run(['golf', '-e', 'X', '--seconds', '0']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('a number of seconds above 0')]);
});

test('Ctrl-C gives the best so far', async () => {
  const code = 'XN0+YN1*^N0+';
  const { child, seen, ended } = workspace().start(['golf', '-e', code, '--seconds', '3600', '--threads', '1']);
  await expect.poll(() => seen.stderr).toContain('12 → ');
  child.kill('SIGINT');
  expect((await ended).status).toBe(0);
  expect(seen.stdout.trim().length).toBeLessThan(code.length);
  expect(interpretedDifference(code, seen.stdout.trim())).toBe(0);
});
