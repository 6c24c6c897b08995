import { expect, test } from 'vitest';
import { StopError } from '../../src/export/stop-error';
import { golfOn } from '../../src/golf/golf';
import { compile } from '../../src/language/reader';
import { golf, interpretedDifference } from './support';

const WORDY = 'XN64-XN64-*YN64-YN64-*+N10*N999/N0+C';

test('a seed and a count of tries give the same result on any count of threads', async () => {
  const one = await golf(WORDY, { threads: 1, seed: 7 });
  const three = await golf(WORDY, { threads: 3, seed: 7 });
  expect(one.program.code.length).toBeLessThan(WORDY.length);
  expect(three).toEqual(one);
});

test('an abort gives the best so far', async () => {
  const stopper = new AbortController();
  const onProgress = ({ program }) => program.code !== WORDY && stopper.abort();
  const { program } = await golf(WORDY, { tries: undefined, seconds: 3600, signal: stopper.signal, onProgress });
  expect(program.code.length).toBeLessThan(WORDY.length);
  expect(interpretedDifference(WORDY, program.code)).toBe(0);
});

test('an abort before the start gives the program itself', async () => {
  expect(await golf(WORDY, { signal: AbortSignal.abort() })).toEqual({ program: compile(WORDY), difference: 0 });
});

test('a tolerance frees what an exact search must keep', async () => {
  expect((await golf('XN1|', { within: 1 })).program.code).toBe('X');
  expect((await golf('XN1|', { within: 0 })).program.code).toHaveLength(4);
});

test.each([
  ['', ''],
  ['NNN', ''],
  ['X ; as short as can be', 'X ; as short as can be'],
])('"%s" becomes "%s"', async (source, expected) => {
  expect((await golf(source, { tries: 1000 })).program.source).toBe(expected);
});

test.each([
  ['XN9T-/C', /^Cell \(0, 0\) at t = 9: "\/" at line 1, column 6 divides 0 by zero/],
  ['X\nXN200=[W]', /^Cell \(200, 0\): "W" at line 2, column 8 halted/],
])('%s is refused with the message of its first stop', async (source, message) => {
  const error = await golf(source, { threads: 3 }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(StopError);
  expect(error.message).toMatch(message);
});

test.each([
  [{ seconds: 0 }, 'seconds must be a number above 0, not 0.'],
  [{ seconds: '5' }, 'seconds must be a number above 0, not the string "5".'],
  [{ within: 1.5 }, 'within must be a whole number from 0 to 255, not 1.5.'],
  [{ threads: 0 }, 'threads must be a whole number from 1 to 256, not 0.'],
])('%o is refused', async (options, message) => {
  await expect(golf('X', options)).rejects.toThrow(new RangeError(message));
});

test('a thread that fails ends the run, and the others', async () => {
  let stopped = 0;
  const startThread = (onError) => {
    queueMicrotask(() => onError(new Error('out of memory')));
    return { endpoint: Object.assign(new EventTarget(), { postMessage() {} }), stop: () => stopped++ };
  };
  await expect(golfOn({ cores: 2, startThread }, compile('X'))).rejects.toThrow('out of memory');
  expect(stopped).toBe(2);
});
