import { expect, test } from 'vitest';
import { compile, toGlsl } from '../../src';
import { whyUnfitForGpu } from '../../src/compiler/gpu-limits';
import { mostLoopPasses } from '../../src/compiler/lockstep';
import { toRoutine } from '../../src/compiler/pipeline';
import { conformanceCases } from '../support/conformance';
import { FAMILIES, PAST_DRIVER_TRIPS } from '../support/costly-programs';
import { edgePrograms } from '../support/edge-programs';
import { galleryCodes } from '../support/mutants';
import { assertNoMismatch } from '../support/programs';
import { countLoopPasses } from './lockstep-driver';

const whyUnfit = (code) => whyUnfitForGpu(toRoutine(compile(code)));
const bound = (code) => mostLoopPasses(toRoutine(compile(code)).statements);

function passes(code, t, left = 0) {
  const cells = Array.from({ length: 16 }, (_, lane) => ({ x: left + (lane & 3), y: lane >> 2, t }));
  return countLoopPasses(toGlsl(compile(code)), cells);
}

/** Each of 16 cells spends its steps on a different trip of the outer loop, so that their passes add up. */
const takingTurns = (loops) => `NN17T+[N1+DXN4%YN4%N4*+N1+=N190*[T[${'Y[]'.repeat(loops)}]]]`;

test('every conformance case, gallery piece and edge case may run on the GPU', () => {
  const codes = new Set([...conformanceCases.map(({ code }) => code), ...galleryCodes, ...edgePrograms]);
  expect([...codes].filter(whyUnfit)).toEqual([]);
});

test.each([
  ['loops that every cell skips', PAST_DRIVER_TRIPS, /trips/],
  ['cells that take turns', takingTurns(24), /trips/],
  ['loops in a row', FAMILIES['loops in a row'](1011), /compiling/],
  ['a long run of divisions', FAMILIES['divisions in a varying mode'](1000), /compiling/],
  ['a long body that every cell skips', `MXYTN200[T![${'RX-Y%RT-X/'.repeat(16)}]]`, /a frame/],
])('%s keep a program off the GPU', (_, code, cause) => expect(whyUnfit(code)).toMatch(cause));

test.each([
  ['one loop', 'NXN4/[N1+]', 252, 64],
  ['a loop inside one that is skipped', 'NT[X[N1+]]', 0, 2],
  ['a loop that the step limit ends', 'NXN9999*[N1+]', 252, Math.ceil((1001 - 9) / 4) + 1],
])('the model of a driver counts %s', (_, code, left, count) => expect(passes(code, 0, left)).toBe(count));

test.each([
  ['loops that every cell skips', PAST_DRIVER_TRIPS.replace('X[]'.repeat(300), 'X[]'.repeat(20)), 5000],
  ['cells that take turns', takingTurns(6), 16 * 190 * 7],
  ['a flat nest', `${'XN2+['.repeat(7)}Y[]${']'.repeat(7)}`, 200],
])('the bound on passes covers %s', (_, code, atLeast) => {
  const counted = passes(code, 0);
  expect(counted).toBeGreaterThan(atLeast);
  expect(bound(code)).toBeGreaterThanOrEqual(counted);
});

test('the bound on passes covers generated programs', async () => {
  const excess = (code, t) =>
    code.includes('[') && passes(code, t, t & 252) > bound(code) && 'more passes than its bound';
  await expect(assertNoMismatch(excess, { seed: 8, numRuns: 200, unbiased: true })).resolves.toBeUndefined();
});
