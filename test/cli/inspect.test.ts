import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compile, encodeLink } from '../../src';
import { toGlsl, toShadertoy } from '../../src/compiler/glsl';
import { writeLinkSource } from '../../src/export/link-source';
import { workspace } from './run';

const run = (...args) => workspace().run(args);

describe('check', () => {
  test('passes a sound program', () => {
    expect(run('check', '-e', 'XT^')).toEqual({ status: 0, stdout: 'ok: 3 commands, 256 frames\n', stderr: '' });
    expect(JSON.parse(run('check', '-e', 'X', '--json').stdout)).toEqual({ kind: 'ok', commands: 1, frames: 1 });
  });

  test('reaches the last cell of the last frame, and puts a caret under the command', () => {
    const { status, stdout, stderr } = run('check', '-e', '; last\nXY&T& N255= [W]');
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr.split('\n')).toEqual([
      'fxyt: Cell (255, 255) at t = 255: "W" at line 2, column 14 halted with an empty stack.',
      '  2 | XY&T& N255= [W]',
      '    |              ^',
      '',
    ]);
  });

  test('shows only the part of a long line round the caret', () => {
    const [, line, caret] = run('check', '-e', `${'XP'.repeat(200)}+${'XP'.repeat(200)}`).stderr.split('\n');
    expect(line).toMatch(/^ {2}1 \| …[XP]{34}\+[XP]{34}…$/);
    expect(caret.indexOf('^')).toBe(line.indexOf('+'));
  });

  test('blames no command for a colour out of range', () => {
    expect(run('check', '-e', 'XY+').stderr).toMatch(/^fxyt: Cell \(1, 255\): blue is 256.*\n$/);
  });

  test.each([
    ['X\n Y/', 1, { kind: 'error', error: 'division-by-zero', x: 0, y: 0, t: 0, position: 3, line: 2, column: 3 }],
    ['N7W', 1, { kind: 'halt', stack: [7], position: 3, line: 1, column: 3, commands: 3, frames: 1 }],
    ['X\n?', 2, { kind: 'unreadable', line: 2, column: 1 }],
  ])('describes %j as JSON', (code, status, expected) => {
    const result = run('check', '--json', '-e', code);
    expect(result.status).toBe(status);
    expect(JSON.parse(result.stdout)).toMatchObject({ ...expected, message: expect.stringMatching(/column/) });
  });
});

describe('check, with many inputs', () => {
  const FILES = { 'a.fxyt': 'XY^', 'b.fxyt': 'XY/', 'c.fxyt': 'XY×', 'd.fxyt': 'XYx', 'e.txt': 'T' };

  test('names each, goes on after a failure, and exits with the highest code', () => {
    const { status, stdout, stderr } = workspace(FILES).run(['check', 'b.fxyt', 'gone.fxyt', '#XW', 'a.fxyt', 'e.txt']);
    expect([status, stdout]).toEqual([2, 'a.fxyt: ok: 3 commands, 1 frame\ne.txt: ok: 1 command, 256 frames\n']);
    expect(stderr.match(/^fxyt: .{22}/gm)).toEqual([
      'fxyt: b.fxyt: Cell (0, 0): "',
      'fxyt: Cannot read gone.fxyt:',
      'fxyt: #XW: Cell (0, 0): "W" ',
    ]);
    expect(stderr).toMatch(/fxyt: 3 of 5 inputs failed.\n$/);
  });

  test.each([
    [['a.fxyt', 'e.txt'], 0],
    [['b.fxyt', 'a.fxyt'], 1],
    [['-', '-'], 2],
    [['a.fxyt', 'e.txt', '-e', 'X'], 2],
    [['*.none'], 2],
  ])('%j exits with %i', (args, status) => expect(workspace(FILES).run(['check', ...args]).status).toBe(status));

  test('expands wildcards itself, and writes a line of JSON for each', () => {
    const { status, stdout } = workspace(FILES).run(['check', '*.fxyt', '--json']);
    expect([status, ...stdout.trim().split('\n').map(JSON.parse)]).toMatchObject([
      2,
      { file: 'a.fxyt', kind: 'ok' },
      { file: 'b.fxyt', kind: 'error' },
      { file: 'c.fxyt', kind: 'unreadable', column: 3, fix: { insert: 'XY*' } },
      { file: 'd.fxyt', kind: 'ok', warnings: [{ line: 1, column: 3, fix: { insert: 'XY^' } }] },
    ]);
  });
});

describe('source', () => {
  const TEXT = '; Café “weave”\r\n\tXY^ t^ ; see #XYs';

  test('gives back the text of a PNG unchanged', () => {
    const space = workspace();
    space.run(['render', '-e', TEXT, '-o', 'a.png']);
    expect(space.run(['source', 'a.png'])).toEqual({ status: 0, stdout: TEXT, stderr: '' });
  });

  test('gives the commands of a link, or says that it is damaged', () => {
    expect(run('source', '(https://susam.net/fxyt.html#XYxTx)')).toEqual({ status: 0, stdout: 'XY^T^\n', stderr: '' });
    expect(run('source', '#XYz')).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/damaged/) });
  });

  test('gives the source that a link carries, unless it is of another program', async () => {
    const page = `https://example.com/?t=3&source=${await writeLinkSource('Weave', compile(TEXT))}`;
    expect(run('source', `see <${page}#XYxTx>.`)).toEqual({ status: 0, stdout: TEXT, stderr: '' });
    expect(run('source', `${page}#XYa`)).toEqual({
      status: 0,
      stdout: 'XY&\n',
      stderr: expect.stringMatching(/set aside: it is not the program/),
    });
  });

  test('gives a text that cannot be run, in UTF-8', () => {
    expect(workspace({ a: Buffer.from('XY\xd7', 'latin1') }).run(['source', 'a']).stdout).toBe('XY×');
  });
});

describe('trace', () => {
  test('lists each step, then the colour', () => {
    expect(run('trace', '-e', 'XY[\nT+]', '--at', '5,2,10').stdout.split('\n')).toEqual([
      'step  at   command  loops  stack',
      '1     1:1  X               [5]',
      '2     1:2  Y               [5, 2]',
      '3     1:3  [        2      [5]',
      '4     2:1  T        2      [5, 10]',
      '5     2:2  +        2      [15]',
      '6     2:3  ]        1      [15]',
      '7     2:1  T        1      [15, 10]',
      '8     2:2  +        1      [25]',
      '9     2:3  ]               [25]',
      'colour (0, 0, 25), interval 100 ms',
      '',
    ]);
  });

  test('keeps the steps before an error', () => {
    const { status, stdout, stderr } = run('trace', '-e', 'MX+', '--at', '3,4');
    expect([status, stderr]).toEqual([1, expect.stringMatching(/Cell \(3, 4\): "\+".*needs 2 values/)]);
    expect(stdout).toMatch(/mode {2}stack\n.*\n.*\n3 +1:3 +\+ +1 +\[3\]\n$/);
  });

  test.each(['1', '1,256', '1,2,256', '1,2,3,4', '-1,0', 'a,b'])('refuses --at %s', (at) => {
    expect(run('trace', '-e', 'X', '--at', at)).toMatchObject({ status: 2, stderr: expect.stringMatching(/X,Y,T/) });
  });
});

test('glsl writes either kind of shader', () => {
  expect(run('glsl', '-e', 'XT^').stdout).toBe(`${toGlsl(compile('XT^')).trimEnd()}\n`);
  expect(run('glsl', '-e', 'XT^', '--shadertoy').stdout).toBe(`${toShadertoy(compile('XT^')).trimEnd()}\n`);
});

describe('link', () => {
  test('opens the original page, or the one given', () => {
    expect(run('link', '-e', 'XY^').stdout).toBe('https://susam.net/fxyt.html#XYx\n');
    expect(run('link', '-e', 'XY^', '--base', 'http://localhost/a?b#c').stdout).toBe('http://localhost/a?b#XYx\n');
    expect(run('link', '-e', 'XY^', '--base', 'nowhere').status).toBe(2);
  });

  test.each([
    ['XN9T-/', /^fxyt: warning: the program stops. Cell \(0, 0\) at t = 9: "\/".*\n {2}1 \| XN9T-\/\n/],
    ['XW', /the program stops.*halted/],
  ])('warns that %s stops, and still writes its link', (code, message) => {
    expect(run('link', '-e', code, '--base=')).toEqual({
      status: 0,
      stdout: `#${encodeLink(compile(code))}\n`,
      stderr: expect.stringMatching(message),
    });
  });

  test('warns when the original page would refuse it', () => {
    expect(run('link', '-e', 'XP'.repeat(128)).stderr).toBe('');
    expect(run('link', '-e', 'X'.repeat(257))).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/at most 256/),
    });
  });
});

describe('usage', () => {
  /** What cmd.exe would change: single quotes, a "%…%", a caret outside quotes, or a line that runs on. */
  const unportable = (lines) =>
    lines.filter((line) => /%.*%|^\w+=/.test(line) || /['^#]|[|\\]$/.test(line.replace(/"[^"]*"/g, '')));

  test('every command has examples, and they work in cmd.exe', () => {
    const commands = [...run('--help').stdout.matchAll(/^ {2}(\w+) \[(?:options|input)/gm)].map(([, name]) => name);
    expect(commands).toEqual(expect.arrayContaining(['render', 'check', 'source', 'serve', 'pixie', 'filth']));
    for (const command of ['', ...commands]) {
      const { status, stdout } = run(...(command ? [command] : []), '--help');
      expect([status, stdout]).toEqual([0, expect.stringContaining(`Examples:\n  fxyt ${command}`)]);
      const examples = stdout.split('Examples:\n')[1].split('\n\n')[0].split('\n');
      expect(unportable(examples.map((line) => line.trim().split(/ {3,}/)[0]))).toEqual([]);
    }
  });

  test('the commands in the docs work in cmd.exe', () => {
    const pages = readdirSync('docs').filter((name) => name.endsWith('.md'));
    const lines = pages
      .map((name) => readFileSync(`docs/${name}`, 'utf8'))
      .join('')
      .match(/^(\$ )?(\S.*\| )?fxyt [a-z]+ .*/gm);
    expect(lines.length).toBeGreaterThan(10);
    expect(unportable(lines)).toEqual([]);
  });

  test('a missing or unknown command is bad usage', () => {
    expect(run()).toMatchObject({ status: 2, stderr: expect.stringContaining('Usage: fxyt') });
    expect(run('rendr')).toMatchObject({ status: 2, stderr: expect.stringContaining('Did you mean render?') });
  });

  test('--version is that of the package', () => {
    expect(run('--version').stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
  });
});
