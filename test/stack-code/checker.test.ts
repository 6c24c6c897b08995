import fc from 'fast-check';
import { expect, test } from 'vitest';
import { animationOf, checkEveryCell, remembering, spreadFrames } from '../../src/stack-code/checker';

const check = (expected, candidate, options) => checkEveryCell(animationOf(expected), animationOf(candidate), options);
const onlyAt = ({ x, y, t }) => `XN${x}=YN${y}=&TN${t}=&`;

test('passes programs that paint the same', () => {
  expect(check('XY^T^', 'TYX^^')).toEqual({ same: true, difference: 0 });
});

test('finds a difference of one level, planted in one cell of one frame', () => {
  const expected = remembering(animationOf('XY^T^'));
  const byte = fc.nat(255);
  const examples = [[{ x: 0, y: 0, t: 0 }], [{ x: 255, y: 255, t: spreadFrames(256).at(-1) }]];
  fc.assert(
    fc.property(fc.record({ x: byte, y: byte, t: byte }), (cell) => {
      const verdict = checkEveryCell(expected, animationOf(`XY^T^${onlyAt(cell)}^`));
      expect(verdict).toEqual({ same: false, reason: 'colour', cell: { ...cell } });
    }),
    { seed: 1, numRuns: 6, examples },
  );
});

test('finds a stop in one cell, whatever the tolerance', () => {
  const cell = { x: 3, y: 200, t: 255 };
  expect(check('TP', `${onlyAt(cell)}[W]`, { within: 255 })).toEqual({ same: false, reason: 'stop', cell });
});

test('tells frame counts and intervals apart', () => {
  expect(check('XTP', 'X')).toMatchObject({ same: false, reason: 'frame-count' });
  expect(check('TN255=FX', 'NFTPX')).toEqual({ same: false, reason: 'interval', cell: { x: 0, y: 0, t: 255 } });
  expect(check('N40FX', 'X40FX')).toEqual({ same: true, difference: 0 });
});

test('measures the difference within a tolerance', () => {
  expect(check('XYN', 'XN3|YN', { within: 4 })).toEqual({ same: true, difference: 3 });
  expect(check('XYN', 'XN3|YN', { within: 2 })).toMatchObject({ same: false, reason: 'colour' });
});

test('spreads over every frame once', () => {
  expect(spreadFrames(256).sort((a, b) => a - b)).toEqual([...Array(256).keys()]);
  expect(spreadFrames(1)).toEqual([0]);
});
