import { expect, test } from 'vitest';
import { chooseProbes } from '../../src/golf/evaluator/probes';
import { Tests } from '../../src/golf/evaluator/tests';
import { Random } from '../../src/golf/random';
import { enumerateWidely } from '../../src/golf/search/enumerate';
import { graft, revertIdleChanges } from '../../src/golf/search/graft';
import { refit } from '../../src/golf/search/refit';
import { reschedule } from '../../src/golf/search/reschedule';
import { Search } from '../../src/golf/search/search';
import { borrowInterval, dropSpans, rollRepeats } from '../../src/golf/search/sweeps';
import { walkFreely, walkStrictly } from '../../src/golf/search/walk';

function searchOf(original, code = original) {
  return new Search(code, new Tests(original, [], chooseProbes(original), 0), new Random(1), () => undefined);
}

test.each([
  ['rolls two copies into a loop', rollRepeats, 'XN77-D*N99/N50%YN77-D*N99/N50%+', 'XN2[N77-D*N99/N50%Y]P+'],
  ['borrows the interval', borrowInterval, 'N40FXN40/', 'XN40DF/'],
  ['joins two conditions', dropSpans, 'XYN9>[N2/]YN9>[N3+]', 'XYN9>[N2/N3+'],
  ['shares a value, from the IR', reschedule, 'XY*N7%YX*N7%N9*', 'XY*N7%DN9*'],
  ['solves for a number', enumerateWidely, 'XN12-N3*N100+C', 'XN3*N64+C'],
  ['finds a test of a range', enumerateWidely, 'XN19>XN141<&', 'XN80-N61/!'],
  ['keeps a number on the stack', walkStrictly, 'XN1234+N7%YN1234+N7%', 'N1234DX+N7%SY+N7%'],
  ['drops what the rest ignores', walkFreely, 'XN3|YN1&*N4/', 'XYN1&*N4/'],
])('a tactic %s', (_, tactic, code, asShortAs) => {
  const search = searchOf(code);
  for (let calls = 0; calls < 60 && search.code.length > asShortAs.length; calls++) tactic(search);
  expect(search.code.length, search.code).toBeLessThanOrEqual(asShortAs.length);
});

test('a fit makes the other numbers do the work of one, within a tolerance', () => {
  const code = 'XN700*N90000+N1100/';
  const search = new Search(code, new Tests(code, [], chooseProbes(code), 2), new Random(1), () => undefined);
  for (let calls = 0; calls < 300; calls++) refit(search);
  expect(search.code.length).toBeLessThanOrEqual('XN7*N900+N11/'.length);
});

test('a graft takes the sound changes of a refuted version', () => {
  const search = searchOf('XN0+N3/YN1*N5/N1+');
  graft(search, 'XN3/YN5/');
  expect(search.code).toBe('XN3/YN5/N1+');
});

test('changes that save nothing are undone', () => {
  const search = searchOf('XY^N3/N5+N0+', 'YX^N3/N5+');
  revertIdleChanges(search, 'XY^N3/N5+N0+');
  expect(search.code).toBe('XY^N3/N5+');
});
