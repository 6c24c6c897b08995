import { describe, expect, test } from 'vitest';
import { compile, renderFrame } from '../../src';
import { flashingArea, MAX_FLASHING_AREA, MAX_SEAM, renderAllFrames, seam } from './motion';

const framesOf = (code) => renderAllFrames(compile(code));
/** The flickers below repeat every 16 frames, so that many make a whole loop. */
const shortLoopOf = (code) => Array.from({ length: 16 }, (_, t) => renderFrame(compile(code), t));

describe('the flash measure', () => {
  test.each([
    ['black and white on alternate frames', 'N40F TN2%N255* DD', 1],
    ['the same, as fast as the screen refreshes', 'NF TN2%N255* DD', 1],
    ['a ramp that resets four times a second', 'N15F TN16%N17* DD', 1],
    ['a chequerboard that inverts at a steady mean brightness', 'N40F XY^N32/T+N2%N255* DD', 1],
    ['a strobe over a sixteenth of the picture', 'N40F XY|N64< TN2%*N255* DD', 1 / 16],
    ['a burst whose halves lie either side of the loop', 'N90F TN4+N16%N9< TN2%*N255* DD', 1],
    ['just over three flashes a second', 'N160F TN2%N255* DD', 1],
  ])('fails %s', (_, code, area) => {
    const measured = flashingArea(shortLoopOf(code));
    expect(measured).toBe(area);
    expect(measured).toBeGreaterThan(MAX_FLASHING_AREA);
  });

  test.each([
    ['three flashes a second', 'N167F TN2%N255* DD'],
    ['a flicker of under 0.1 in luminance', 'N40F TN2%N80* DD'],
    ['a flicker whose darker side is over 0.8', 'N40F TN2%N20*N235+ DD'],
  ])('allows %s', (_, code) => {
    expect(flashingArea(shortLoopOf(code))).toBe(0);
  });
});

describe('the seam measure', () => {
  test('fails a fade that jumps back to black', () => {
    expect(seam(framesOf('T'))).toBe(255);
  });

  test('allows a scroll of one whole period', () => {
    expect(seam(framesOf('XT+N256%'))).toBeLessThanOrEqual(MAX_SEAM);
  });
});
