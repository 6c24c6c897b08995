import { expose } from 'comlink';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { compile } from '../../src';
import { JOBS } from '../../src/render/cpu/jobs';
import { Lane } from '../../src/render/cpu/lane';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A lane of make-believe workers, each of which falls silent for good at a job that `hangs`. */
function laneWhere(hangs) {
  const [workers, log] = [[], []];
  const lane = new Lane(() => {
    const [worker, scope] = [new EventTarget(), new EventTarget()];
    const sendTo = (target) => (data) =>
      queueMicrotask(() => target.dispatchEvent(new MessageEvent('message', { data })));
    Object.assign(worker, { postMessage: sendTo(scope), terminate: () => (worker.ended = true) });
    scope.postMessage = sendTo(worker);
    expose((name, program, t, options) => {
      log.push(`${program.code} ${t} ${options.engine}`);
      return hangs(program.code, options.engine) ? new Promise(() => {}) : JOBS[name](program, t, options);
    }, scope);
    workers.push(worker);
    return worker;
  });
  const check = (code, t = 0) => lane.run('checkFrame', compile(code), t).then(({ kind }) => kind);
  return { check, workers, log };
}

async function settle(...jobs) {
  await vi.runAllTimersAsync();
  return Promise.all(jobs);
}

test('a silent worker is ended, later jobs go first, and the interpreter takes the job', async () => {
  const { check, workers, log } = laneWhere((code, engine) => code === 'XT/' && engine === 'compiled');
  expect(await settle(check('XT/'), check('Y'))).toEqual(['error', 'ok']);
  expect(log).toEqual(['XT/ 0 compiled', 'Y 0 compiled', 'XT/ 0 interpreter']);
  expect(workers.map(({ ended = false }) => ended)).toEqual([true, false]);
});

test('a program whose code has hung twice goes straight to the interpreter', async () => {
  const { check, log } = laneWhere((code, engine) => code === 'TW' && engine === 'compiled');
  for (const t of [0, 1, 2]) await settle(check('TW', t));
  expect(log.filter((entry) => entry.endsWith('compiled'))).toEqual(['TW 0 compiled', 'TW 1 compiled']);
  expect(log.at(-1)).toBe('TW 2 interpreter');
});

test('a job that no worker answers runs here, and workers still take the others', async () => {
  const { check, log } = laneWhere((code) => code === 'W');
  expect(await settle(check('X'), check('W'))).toEqual(['ok', 'halt']);
  await settle(check('Y'));
  expect(log.map((entry) => entry[0]).join('')).toBe('XWWWY');
});

test('where no worker ever answers, or one fails to start, no more are tried', async () => {
  const silent = laneWhere(() => true);
  expect(await settle(silent.check('X'), silent.check('W'), silent.check('Y'))).toEqual(['ok', 'halt', 'ok']);
  const failing = laneWhere(() => true);
  const job = failing.check('X');
  failing.workers[0].dispatchEvent(new Event('error'));
  expect(await settle(job, failing.check('W'))).toEqual(['ok', 'halt']);
  expect([silent.workers.length, failing.workers.length]).toEqual([2, 1]);
});
