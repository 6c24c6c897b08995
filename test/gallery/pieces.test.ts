import { beforeAll, describe, expect, test } from 'vitest';
import { compile, renderFrame } from '../../src';
import { GALLERY } from '../../src/gallery';
import { checkFrame } from '../../src/render/cpu/render-frame';
import { shareOf } from '../support/sampling';
import { flashingArea, MAX_FLASHING_AREA, MAX_SEAM, renderAllFrames, seam } from './motion';

describe.each(shareOf(GALLERY, 40))('$id', ({ source }) => {
  const program = compile(source);
  const animated = program.frameCount > 1;

  test('has lines that fit the editor', () => {
    expect(source.split(/\r?\n/).filter((line) => line.length > 56)).toEqual([]);
  });

  test('is fault-free on every frame', () => {
    const outcomes = Array.from({ length: program.frameCount }, (_, t) => checkFrame(program, t));
    expect(outcomes.find((outcome) => outcome.kind !== 'ok')).toBeUndefined();
  });

  test.each(animated ? [0, 171] : [0])('matches the interpreter at t = %i', (t) => {
    const { pixels, ...rest } = renderFrame(program, t);
    const { pixels: expectedPixels, ...expectedRest } = renderFrame(program, t, { engine: 'interpreter' });
    expect(rest).toEqual(expectedRest);
    expect(pixels.findIndex((byte, at) => byte !== expectedPixels[at])).toBe(-1);
  });

  if (!animated) return;

  describe('in motion', () => {
    let frames = [];

    beforeAll(() => {
      frames = renderAllFrames(program);
      // Each piece's frames take 64 MB.
      return () => {
        frames = [];
      };
    });

    test('sets an interval of 30 to 50 ms', () => {
      expect(frames.map((frame) => frame.interval).filter((ms) => ms < 30 || ms > 50)).toEqual([]);
    });

    test('does not strobe', () => {
      expect(flashingArea(frames)).toBeLessThanOrEqual(MAX_FLASHING_AREA);
    });

    test('loops without a jump', () => {
      expect(seam(frames)).toBeLessThanOrEqual(MAX_SEAM);
    });
  });
});
