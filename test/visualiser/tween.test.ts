import { expect, test } from 'vitest';
import { Tween } from '../../src/visualiser/picture/tween';

const program = {};
const picture = (t, kind = 'ok', of = program) => ({ frame: { program: of, t, outcome: { kind } } });
/** The moment that the mix stands for. */
const moment = ({ layers }) => layers.reduce((sum, { source, weight }) => sum + source.frame.t * weight, 0);

test.each([100, 40, 30])('frames %i ms apart move by even steps on a 60 Hz screen', (interval) => {
  const tween = new Tween();
  const refresh = 1000 / 60;
  const moments = Array.from({ length: 120 }, (_, count) => {
    const t = Math.floor((count * refresh + 5) / interval);
    if (t !== tween.current?.frame.t) tween.add(picture(t), interval);
    tween.advance(refresh);
    return moment(tween);
  });
  for (let count = 60; count < 120; count++)
    expect(moments[count] - moments[count - 1]).toBeCloseTo(refresh / interval);
});

test.each([
  ['into an error', picture(1), picture(2, 'error')],
  ['into a halt', picture(1), picture(2, 'halt')],
  ['out of an error', picture(255, 'error'), picture(0)],
  ['across a jump', picture(1), picture(9)],
  ['into another program', picture(1), picture(2, 'ok', {})],
])('it never blends %s', (_, before, after) => {
  const tween = new Tween();
  for (const each of [before, after]) tween.add(each, 100);
  tween.advance(10);
  expect(tween.layers).toEqual([{ source: after, weight: 1 }]);
  expect(tween.holds(before)).toBe(false);
});

test('it blends round the loop, and a pause cuts to an exact frame', () => {
  const tween = new Tween();
  for (const t of [255, 0]) tween.add(picture(t), 100);
  tween.advance(25);
  expect(tween.layers.map(({ weight }) => weight)).toEqual([0.75, 0.25]);
  tween.settle();
  expect(moment(tween)).toBe(0);
});
