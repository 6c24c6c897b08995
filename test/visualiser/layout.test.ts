import fc from 'fast-check';
import { expect, test } from 'vitest';
import { frame } from '../../src/render/looks/framing';
import { place } from '../../src/render/looks/layout';
import { LAYOUTS, LOOKS } from '../../src/render/looks/names';
import { mirrorAlong } from '../../src/render/looks/plain';
import { detailsFor } from '../../src/visualiser/picture/details';

const side = fc.integer({ min: 1, max: 7680 });

test.each([
  ['fit', 1920, 1080, { left: 420, bottom: 0, cell: 1080 / 256 }],
  ['fit', 360, 740, { left: 0, bottom: 190, cell: 360 / 256 }],
  ['fill', 1920, 1080, { left: 0, bottom: -420, cell: 1920 / 256 }],
  ['fill', 360, 740, { left: -190, bottom: 0, cell: 740 / 256 }],
])('%s centres one unstretched picture on %i×%i', (layout, width, height, placement) => {
  expect(place(layout, width, height)).toEqual({ ...placement, mirrored: false });
});

test('crisp tiles cost the same at 1080p and 4K, with an upright copy above and right of the middle', () => {
  for (const scale of [1, 2]) {
    const screen = { width: 1920 * scale, height: 1080 * scale };
    const [detail] = detailsFor('crisp', place('tile', screen.width, screen.height).cell);
    expect(frame('tile', screen, detail)).toMatchObject({ size: { width: 960, height: 540 }, corner: [480, 270] });
  }
});

test('tiling covers any screen with square cells of whole pixels', () => {
  fc.assert(
    fc.property(side, side, (width, height) => {
      const { size, box } = frame('tile', { width, height }, [1, 1]);
      expect(Number.isInteger(box.width / size.width)).toBe(true);
      expect(box.width / size.width).toBe(box.height / size.height);
      expect(Math.max(box.left, box.top)).toBeLessThanOrEqual(0);
      expect(box.left + box.width).toBeGreaterThanOrEqual(width);
      expect(box.top + box.height).toBeGreaterThanOrEqual(height);
    }),
  );
});

test('less detail takes whole pixels, and leaves every cell where it was on the screen', () => {
  fc.assert(
    fc.property(side, side, fc.constantFrom(...LAYOUTS), fc.constantFrom(...LOOKS), (width, height, layout, look) => {
      const { cell, left, bottom } = place(layout, width, height);
      for (const detail of detailsFor(look, cell)) {
        const { box, size, corner, cellSize } = frame(layout, { width, height }, detail);
        const stretch = [box.width / size.width, box.height / size.height];
        expect([size.width, size.height, ...corner].every(Number.isInteger)).toBe(true);
        for (const axis of [0, 1]) expect(cellSize[axis] * stretch[axis]).toBeCloseTo(cell);
        expect(box.left + corner[0] * stretch[0]).toBeCloseTo(left);
        expect(height - box.top - box.height + corner[1] * stretch[1]).toBeCloseTo(bottom);
      }
    }),
  );
});

test('every pixel lies in one tile, and neighbouring tiles mirror each other', () => {
  fc.assert(
    fc.property(side, fc.nat(), fc.nat(), (length, middle, pixel) => {
      const copies = mirrorAlong(middle % length, 256, length).map(({ start, sign }) => ({
        from: Math.min(start, start + 256 * sign),
        sign,
      }));
      const at = (position) => copies.filter(({ from }) => position >= from && position < from + 256);
      expect(at(pixel % length)).toHaveLength(1);
      expect(at(middle % length)).toEqual([{ from: middle % length, sign: 1 }]);
      for (const { from, sign } of copies) for (const next of at(from + 256)) expect(next.sign).toBe(-sign);
    }),
  );
});
