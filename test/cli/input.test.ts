import { expect, test } from 'vitest';
import { pngFile } from '../export/decoders';
import { workspace } from './run';

const TEXT = '; café – “ripple”\nX Y ^ ; xor\nT |\n';
const READ = { status: 0, stdout: '#XYxTo\n', stderr: '' };
const link = (...args) => ['link', '--base', '', ...args];

test.each([
  ['UTF-8', TEXT],
  ['UTF-8 with a mark', `\uFEFF${TEXT}`],
  ['UTF-16LE', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', Buffer.from(TEXT, 'utf16le')],
  ['Windows-1252', Buffer.from('; caf\xE9 \x96 \x85 W\nXY^\xA0T|', 'latin1')],
  ['CRLF and lower case', TEXT.replaceAll('\n', '\r\n').toLowerCase()],
  ['CR', TEXT.replaceAll('\n', '\r')],
  ['a link', 'http://localhost/#XYxTo\n'],
])('reads %s from a file and from standard input', (_, content) => {
  const { run } = workspace({ 'my art #1.fxyt': content });
  expect(run(link('my art #1.fxyt'))).toEqual(READ);
  expect(run(link('-'), { input: content })).toEqual(READ);
});

test.each([[['#XYxTo']], [['http://localhost/?t=3#XYxTo']], [['-e', 'xy^ t|']]])('reads %j', (args) => {
  expect(workspace().run(link(...args))).toEqual(READ);
});

test.each([
  ['try https://susam.net/fxyt.html#XYxTo, it moves'],
  ['[weave](https://susam.net/fxyt.html%23XYxTo)'],
  ['-e', '```fxyt\nXY^\nT|\n```\n'],
  ['-e', "'XY^T|'"],
])('reads %j as it was pasted', (...args) => expect(workspace().run(link(...args))).toEqual(READ));

test('prints a warning with its place and its fix', () => {
  expect(workspace({ 'a.fxyt': '; mine\nXYxTx\n' }).run(['glsl', 'a.fxyt'])).toMatchObject({
    status: 0,
    stderr: [
      'fxyt: warning: a.fxyt: Line 2, column 3: this looks like a link without its "#". As a link it means "XY^T^".',
      '  2 | XYxTx',
      '    |   ^',
      '  Read it as a link:',
      '  2 | XY^T^',
      '',
    ].join('\n'),
  });
});

test.each([
  ['link', '--base=', 'Y', '#Y\n'],
  ['check', '--json', 'YY', '{"kind":"ok","commands":2,"frames":1}\n'],
  ['filth', '--max-steps=9', '41.', 'A'],
])('%s runs the last -e, and says that it dropped the first', (command, option, code, stdout) => {
  expect(workspace().run([command, option, '-e', 'XT', '--eval', code])).toEqual({
    status: 0,
    stdout,
    stderr: 'fxyt: Only the last -e is used, so "XT" is dropped. Put the whole program in one -e.\n',
  });
});

test('warns of what cmd.exe makes of single quotes', () => {
  expect(workspace().run(link('-e', "'XYT'"))).toEqual({
    status: 0,
    stdout: '#XYT\n',
    stderr: expect.stringMatching(/cmd.exe.*"\^".*double quotes/),
  });
});

test('reads a link longer than any file name', () => {
  const fragment = `#${'XP'.repeat(512)}`;
  expect(workspace().run(link(fragment)).stdout).toBe(`${fragment}\n`);
});

test.each(['a.png', 'a.apng'])('reopens %s', (name) => {
  const { run, read } = workspace();
  run(['render', '-e', TEXT, '-o', name, '--t', '0']);
  expect(run(link(name))).toEqual(READ);
  expect(run(link('-'), { input: read(name) })).toEqual(READ);
});

test.each([
  [[], /No program given/],
  [['gone.fxyt'], /Cannot read gone.fxyt: no such file or directory\.\n/],
  [['./gone#1.fxyt'], /no such file/],
  [['XY^'], /use -e CODE/],
  [['.'], /it is a folder/],
  [['-e', 'X', 'Y'], /not both/],
  [['http://localhost/'], /after a "#"/],
  [['#XYz'], /link is damaged/],
  [['plain.png'], /plain.png: This PNG holds no FXYT program/],
  [['long.fxyt'], /1000001 bytes long; the limit/],
  [['-e', 'X'.repeat(1025)], /1025 commands; the limit is 1024/],
])('refuses %j', (args, message) => {
  const { run } = workspace({ 'plain.png': pngFile(), 'long.fxyt': ' '.repeat(1_000_001) });
  expect(run(link(...args))).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('warns of an empty file', () => {
  const result = workspace({ 'a.fxyt': '' }).run(link('a.fxyt'));
  expect(result).toEqual({ status: 0, stdout: '#\n', stderr: 'fxyt: a.fxyt is empty.\n' });
});

test('stops reading a vast input', () => {
  const { status, stderr } = workspace().run(link('-'), { input: Buffer.alloc(70e6, ' ') });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/over 64 MB/)]);
});

test('points at a character that is no command', () => {
  expect(workspace({ 'a.fxyt': '; title\n\tX Y ×\n' }).run(['check', 'a.fxyt']).stderr).toBe(
    'fxyt: a.fxyt: Line 2, column 6: "×" (U+00D7) is not a command. Did you mean "*"?\n  2 |  X Y ×\n    |      ^\n',
  );
});

test.each([[['-e', '+ ; \x1b[2J\x9b\u202e']], [['\x1b[2J.fxyt']], [['--\x1b[2J']]])(
  'never lets %j steer the terminal',
  (args) => {
    const { stderr } = workspace().run(['check', ...args]);
    expect(stderr).toContain('\uFFFD[2J');
    expect(stderr.replaceAll('\n', '')).not.toMatch(/\p{C}/u);
  },
);
