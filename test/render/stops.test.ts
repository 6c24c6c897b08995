import { expect, test, vi } from 'vitest';
import { compile } from '../../src';
import { checkFrame } from '../../src/render/cpu/render-frame';
import { firstStop, knownNotToStop, recordOutcome, scanFrames } from '../../src/render/stops';

const framesRun = (check) => check.mock.calls.map(([, t]) => t);

test('a program that analysis clears runs no frame, and every frame is reported', async () => {
  const [check, onOutcome] = [vi.fn(checkFrame), vi.fn()];
  await scanFrames(compile('XY^T^'), check, { onOutcome });
  expect([check.mock.calls.length, onOutcome.mock.calls.length]).toEqual([0, 256]);
  expect(knownNotToStop(compile('XY^T^'), 9)).toBe(true);
});

test('two scans at once, and one afterwards, run each frame once between them', async () => {
  const program = compile('TN100%N7=[W]');
  const check = vi.fn(checkFrame);
  const scan = async () => {
    const stops = [];
    await scanFrames(program, check, { onOutcome: (t, { kind }) => kind !== 'ok' && stops.push(t) });
    return stops;
  };
  expect([...(await Promise.all([scan(), scan()])), await scan()]).toEqual(Array(3).fill([7, 107, 207]));
  expect(framesRun(check)).toEqual([...Array(256).keys()]);
  expect([6, 7].map((t) => knownNotToStop(program, t))).toEqual([true, false]);
});

test('the search for the first stop ends there, and leaves out frames that were drawn', async () => {
  const program = compile('XN3T-/');
  recordOutcome(program, 1, { kind: 'ok' });
  const check = vi.fn(checkFrame);
  expect(await firstStop(program, check)).toMatchObject({ error: 'division-by-zero', t: 3 });
  expect(framesRun(check)).toEqual([0, 2, 3]);
});

test('a remembered stop is explained in the lines of the text that asks', async () => {
  const messages = [];
  for (const text of ['YT/', '; a title\nYT/']) messages.push((await firstStop(compile(text), checkFrame)).message);
  expect(messages).toEqual([expect.stringContaining('line 1'), expect.stringContaining('line 2')]);
});

test('an aborted search gives no verdict, and a failed check is tried again', async () => {
  const program = compile('XN9T-/');
  const controller = new AbortController();
  const onOutcome = (t) => t === 2 && controller.abort();
  expect(await firstStop(program, checkFrame, { signal: controller.signal, onOutcome })).toBeUndefined();
  await expect(firstStop(program, () => Promise.reject(new Error('no worker')))).rejects.toThrow('no worker');
  expect(await firstStop(program, checkFrame)).toMatchObject({ t: 9 });
});
