import { describe, expect, test } from 'vitest';
import { decodePng } from '../export/decoders';
import { workspace } from './run';

describe('pixie', () => {
  const SOURCE = '3 2\n----\n#x010000 mul add\n';
  const RGB = ['000000', '010000', '020000', '000001', '010001', '020001'];

  test('turns standard input into the text PPM of the original', () => {
    const rows = '000 000 000\t\t001 000 000\t\t002 000 000\t\t000 000 001\t\t001 000 001\t\t\n002 000 001\t\t';
    expect(workspace().run(['pixie'], { input: SOURCE })).toEqual({
      status: 0,
      stdout: `P3\n3 2\n255\n${rows}`,
      stderr: '',
    });
  });

  test('writes PNG and PPM, from a file in any encoding', () => {
    const { run, read } = workspace({ 'a.pixie': Buffer.from(`\uFEFF${SOURCE}`, 'utf16le') });
    for (const name of ['a.png', 'a.ppm']) expect(run(['pixie', 'a.pixie', '-o', name]).status).toBe(0);
    expect(decodePng(read('a.png'))).toEqual({ width: 3, height: 2, data: Buffer.from(`${RGB.join('ff')}ff`, 'hex') });
    expect(read('a.ppm')).toEqual(Buffer.concat([Buffer.from('P6\n3 2\n255\n'), Buffer.from(RGB.join(''), 'hex')]));
  });

  test('--seed fixes rand', () => {
    const draw = (seed) => workspace().run(['pixie', '-e', '4 1 - rand', '--seed', seed]).stdout;
    expect(draw('1')).toBe(draw('1'));
    expect(draw('1')).not.toBe(draw('2'));
  });

  test('PIXIE_DEBUG traces the first pixel on standard error', () => {
    const { run } = workspace();
    const { stdout, stderr } = run(['pixie', '-e', '2 1 - #255 add'], { env: { ...process.env, PIXIE_DEBUG: '1' } });
    expect(stderr).toBe('(y x)     [000000 000000]\n#255      [000000 000000 0000FF]\nadd       [000000 0000FF]\n');
    expect(stdout).toBe(run(['pixie', '-e', '2 1 - #255 add']).stdout);
  });

  test.each([
    [
      '1 1 -\ndiv',
      'a.png',
      1,
      /a.pixie: Line 2, column 1: division by zero at "div" in pixel \(0, 0\).*\n {2}2 \| div\n/,
    ],
    ['1 1 -\nxor', 'a.png', 2, /"xor" is not an instruction/],
    ['99999 99999 -', 'a.png', 2, /bad dimensions/],
    ['1 1 -', 'a.gif', 2, /\.png or \.ppm/],
  ])('%j to %s exits with %i and leaves no file', (source, output, status, message) => {
    const { run, list } = workspace({ 'a.pixie': source });
    expect(run(['pixie', 'a.pixie', '-o', output])).toEqual({
      status,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
    expect(list()).toEqual(['a.pixie']);
  });
});

describe('filth', () => {
  const ECHO = '*a ,.01^a';

  test('passes raw bytes through', () => {
    const input = Buffer.from(Array.from({ length: 300_000 }, (_, index) => index % 256));
    const { status, bytes } = workspace({ 'a.filth': ECHO }).run(['filth', 'a.filth'], { input });
    expect([status, bytes.equals(input)]).toEqual([0, true]);
  });

  test('answers as input arrives, and ends while its input is still open', async () => {
    const { child, seen, ended } = workspace().start(['filth', '-e', '3F.,.,.#']);
    await expect.poll(() => seen.stdout).toBe('?');
    child.stdin.write('a');
    await expect.poll(() => seen.stdout).toBe('?a');
    child.stdin.write('b');
    expect([(await ended).status, seen.stdout]).toEqual([0, '?ab']);
  });

  test.each([
    [['-e', '41.4'], 2, '', /Line 1, column 4: "4" needs a second hex digit/],
    [['-e', '41..'], 1, 'A', /column 4: "\." needs 1 byte/],
    [['-e', '41.*a 01^a', '--max-steps', '100'], 1, 'A', /the limit is 100/],
    [['-e', '41.', '--max-steps', 'many'], 2, '', /whole number/],
  ])('%j exits with %i', (args, status, stdout, message) => {
    expect(workspace().run(['filth', ...args])).toEqual({ status, stdout, stderr: expect.stringMatching(message) });
  });

  test('Ctrl-C stops an endless run, whose output has come out', async () => {
    const { child, seen, ended } = workspace().start(['filth', '-e', '41.*a 01^a']);
    await expect.poll(() => seen.stdout).toBe('A');
    child.kill('SIGINT');
    expect(await ended).toEqual({ status: null, signal: 'SIGINT', stderr: '' });
  });

  test('a closed pipe ends an endless run quietly', async () => {
    const { child, ended } = workspace().start(['filth', '-e', '*a 41.01^a']);
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await ended).toEqual({ status: 0, signal: null, stderr: '' });
  });
});
