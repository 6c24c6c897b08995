import { expect, test } from 'vitest';
import { labelVp9AsBt709 } from '../../src/export/video/yuv';

test.each([
  ['of unknown colour, as Firefox writes it, is labelled', '82498342001f', '82498342401f'],
  ['of unknown colour keeps its other bits', '834983421f1f', '834983425f1f'],
  ['that has a label keeps it', '82498342201f', '82498342201f'],
  ['of profile 2, where the bits lie elsewhere, is left alone', '92498342001f', '92498342001f'],
  ['with no sync code is left alone', '86000000001f', '86000000001f'],
])('a VP9 frame %s', (_, before, after) => {
  const frame = Buffer.from(before, 'hex');
  labelVp9AsBt709(frame);
  expect(frame.toString('hex')).toBe(after);
});
