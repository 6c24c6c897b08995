import { expect, test } from 'vitest';
import { compileFilth, RunError, runFilth, SourceError } from '../../src/guests/filth';
import { casesFor, thrownBy } from './cases';

async function run(source, options) {
  let output = '';
  try {
    for await (const chunk of runFilth(compileFilth(source), options)) output += Buffer.from(chunk).toString('hex');
    return { output };
  } catch (error) {
    return { output, error };
  }
}

async function* byteByByte(bytes) {
  for (const byte of bytes) yield* [new Uint8Array(), Uint8Array.of(byte)];
}

test.each(casesFor('filth'))('$name', async ({ source, stdinHex, stdoutHex }) => {
  const input = Buffer.from(stdinHex, 'hex');
  expect(await run(source, { input })).toEqual({ output: stdoutHex });
  expect(await run(source, { input: byteByByte(input) })).toEqual({ output: stdoutHex });
});

test.each([
  ['equality', '0505!.0506!.', '0100'],
  ['a false exchange needs only its flag', '00;9 00-;9 41.', '41'],
  ['-;D takes its flag from the byte stack', '/01/02 01-;1\\1.', '01'],
  ['a false jump ignores its name', '00^no 41.', '41'],
  ['a comment may span lines, and ends a name', '0001*a|b\n41.|42.^a', '4242'],
  ['Q is foreign', 'Q4Q1.', '41'],
  ['deep deferral needs no recursion', `${'/'.repeat(200_000)}_41.`, '41'],
])('%s', async (_, source, output) => {
  expect(await run(source)).toEqual({ output });
});

test('a batch waits for input in its middle', async () => {
  expect(await run('/./,/./,\\4', { input: byteByByte([7, 8]) })).toEqual({ output: '0708' });
});

test('a prompt comes out before input is asked for', async () => {
  const events = [];
  async function* input() {
    events.push('read');
    yield Uint8Array.of(1);
  }
  for await (const chunk of runFilth(compileFilth('3F.,.'), { input: input() })) events.push(chunk[0]);
  expect(events).toEqual([0x3f, 'read', 1]);
});

test.each([
  ['41.\n 4.', /^Line 2, column 2: "4" needs a second hex digit/],
  ['*go21', /column 5: "1" needs a second hex digit/],
  [':0', /":" needs a digit from 1 to 9/],
  [';', /";" needs a digit/],
  ['\\a', /"\\" needs a digit/],
  ['* a', /"\*" needs a name/],
  ['01^', /column 3: "\^" needs a name/],
  ['__//', /column 4: "\/" needs a command/],
  ['-', /"-" needs one of/],
  ['-.', /"-" needs one of/],
  ['--+', /column 1: "-" needs one of/],
  ['|a| |b', /column 5: this comment has no closing/],
])('refuses %j', (source, message) => {
  const error = thrownBy(() => compileFilth(source));
  expect(error).toBeInstanceOf(SourceError);
  expect(error.message).toMatch(message);
});

test.each([
  ...['.', '+', '$', '0102@', '010203:2', '0101;1', '01~', '01!', '01?', '^a'].map((tail) => [
    'stack-underflow',
    tail,
    /the byte stack holds/,
  ]),
  ...['-+', '-$', '/_-@', '/_-:1', '/_\\2'].map((tail) => ['stack-underflow', tail, /the command stack holds/]),
  ['stack-underflow', '\n/.\\1', /^Line 2, column 2: "\." needs 1 byte, but/],
  ['unknown-label', '01^a *a', /"\^a" jumps to an unbound label/],
  ['stack-overflow', '*a 0101^a', /overflows the byte stack, which holds 1048576/],
  ['stack-overflow', '*a /_01^a', /overflows the command stack/],
  ['batch-depth', `${'/\\1'.repeat(10_000)}\\1`, /more than 10000 deep/],
])('reports %s, keeping earlier output (%#)', async (name, tail, message) => {
  const { output, error } = await run(`41.${tail}`);
  expect(error).toBeInstanceOf(RunError);
  expect([output, error.error, error.message]).toEqual(['41', name, expect.stringMatching(message)]);
});

test('maxSteps allows exactly that many commands, those in batches included', async () => {
  expect(await run('/./41\\2', { maxSteps: 5 })).toEqual({ output: '41' });
  expect(await run('/./41\\2', { maxSteps: 4 })).toMatchObject({
    output: '',
    error: { error: 'step-limit', column: 2 },
  });
});

test.each([
  ['an endless loop', '*a 01^a'],
  ['a wait for input', ','],
])('a signal ends %s', async (_, source) => {
  const input = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) };
  expect((await run(source, { input, signal: AbortSignal.timeout(20) })).error.name).toBe('TimeoutError');
});

test('bad arguments are refused', async () => {
  expect(() => runFilth('41.')).toThrow(/compileFilth/);
  expect(() => runFilth(compileFilth(''), { maxSteps: Number.NaN })).toThrow(/maxSteps must be/);
  expect((await run(',', { input: 'text' })).error.message).toMatch(/TextEncoder/);
});
