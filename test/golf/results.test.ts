import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packCell } from '../../src/golf/evaluator/machine';
import { chooseProbes } from '../../src/golf/evaluator/probes';
import { compile } from '../../src/language/reader';
import { checkFrame } from '../../src/render/cpu/render-frame';
import { programCase } from '../support/programs';
import { IN_SWEEP, shareOf } from '../support/sampling';
import { golf, interpretedDifference, judgeOf } from './support';

const paints = (code, t) => checkFrame(compile(code), t).kind === 'ok';
const generated = fc
  .sample(programCase, { seed: 13, numRuns: 400 })
  .filter(({ code }) => code.length > 15 && code.length < 70 && judgeOf(code)(7, 9, 0).colour);

function first(count, cases, isFit) {
  const fit = [];
  for (const each of cases) if (fit.length < count && isFit(each)) fit.push(each);
  if (fit.length < count) throw new Error(`Only ${fit.length} generated programs are fit.`);
  return fit;
}

const stills = first(
  24,
  generated.map(({ code }) => code.replaceAll('T', 'Y')),
  (code) => paints(code, 0),
);

test.each(shareOf(stills, 8))('%s gets shorter, and equals its result on the interpreter', async (code) => {
  const { program, difference } = await golf(code, { tries: IN_SWEEP ? 1_500_000 : 40_000 });
  expect(program.code.length).toBeLessThan(code.length);
  expect(program.frameCount).toBe(1);
  expect([difference, interpretedDifference(code, program.code)]).toEqual([0, 0]);
});

test.each(shareOf(stills.slice(0, 6), 6))('%s is within the difference that is reported', async (code) => {
  const { program, difference } = await golf(code, { within: 3 });
  expect(difference).toBeLessThanOrEqual(3);
  expect(interpretedDifference(code, program.code)).toBe(difference);
});

const ANIMATIONS = [
  'TN2/N30+FXN10*T+N256%N0+',
  'MXN128-XN128-*T/CN40FN40',
  'YXN3%[TN0+]N1*',
  'TN200>[M]XTN201<+N0=TN0*',
];

test.each(shareOf(ANIMATIONS, 4))('%s keeps its frames and their intervals', async (code) => {
  const { program } = await golf(code);
  expect(program.code.length).toBeLessThan(code.length);
  expect(program.frameCount).toBe(256);
  expect(interpretedDifference(code, program.code, IN_SWEEP ? [0, 1, 100, 200, 201, 255] : [0, 255])).toBe(0);
  const [expected, actual] = [code, program.code].map(judgeOf);
  for (let t = 0; t < 256; t++) expect(actual(0, 0, t)).toEqual(expected(0, 0, t));
});

const planted = fc.sample(fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255)), { seed: 5, numRuns: 3 });

test.each(shareOf(planted, 3))('a difference planted in cell (%i, %i) at t = %i survives', async (x, y, t) => {
  // Scrambled, so that no climb leads to the cell. Dropping all this would pass every sample.
  const mark = (((x * 256 + y) * 256 + t) * 113) % 16777259;
  const code = `XN256*Y+N256*T+N113*N16777259%N${mark}=T^N0+`;
  expect(chooseProbes(code)).not.toContain(packCell(x, y, t));

  const shown = [];
  const result = await golf(code, { onProgress: (best) => shown.push(best) });
  expect(result.program.code.length).toBeLessThan(code.length);
  for (const { program } of [...shown, result]) expect(judgeOf(program.code)(x, y, t).colour).toEqual([0, 0, t ^ 1]);
});
