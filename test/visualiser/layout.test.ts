import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrange } from '../../src/visualiser/picture/layout';

const side = fc.integer({ min: 1, max: 7680 });

test.each([
  ['fit', 1920, 1080, { left: 420, top: 0, width: 1080, height: 1080 }],
  ['fit', 360, 740, { left: 0, top: 190, width: 360, height: 360 }],
  ['fill', 1920, 1080, { left: 0, top: -420, width: 1920, height: 1920 }],
  ['fill', 360, 740, { left: -190, top: 0, width: 740, height: 740 }],
])('%s centres one unstretched picture on %i×%i', (layout, width, height, box) => {
  expect(arrange(layout, width, height)).toMatchObject({ columns: 256, rows: 256, box, tiles: [{ x: 0, y: 0 }] });
});

test('tiling costs the same at 1080p and 4K, with an upright copy above and right of the middle', () => {
  for (const scale of [1, 2]) {
    const { columns, rows, tiles } = arrange('tile', 1920 * scale, 1080 * scale);
    expect([columns, rows]).toEqual([960, 540]);
    expect(tiles).toContainEqual({ x: 480, y: 270 - 256, flipX: false, flipY: false });
  }
});

test('tiling covers any screen with square cells of whole pixels', () => {
  fc.assert(
    fc.property(side, side, (width, height) => {
      const { columns, rows, box } = arrange('tile', width, height);
      expect(Number.isInteger(box.width / columns)).toBe(true);
      expect(box.width / columns).toBe(box.height / rows);
      expect(Math.max(box.left, box.top)).toBeLessThanOrEqual(0);
      expect(box.left + box.width).toBeGreaterThanOrEqual(width);
      expect(box.top + box.height).toBeGreaterThanOrEqual(height);
    }),
  );
});

test('every cell of the canvas lies in one tile, and neighbouring tiles mirror each other', () => {
  fc.assert(
    fc.property(side, side, fc.nat(), fc.nat(), (width, height, across, down) => {
      const { columns, rows, tiles } = arrange('tile', width, height);
      const at = (x, y) => tiles.filter((tile) => x >= tile.x && x < tile.x + 256 && y >= tile.y && y < tile.y + 256);
      expect(at(across % columns, down % rows)).toHaveLength(1);
      for (const { x, y, flipX, flipY } of tiles) {
        for (const right of at(x + 256, y)) expect(right).toMatchObject({ flipX: !flipX, flipY });
        for (const below of at(x, y + 256)) expect(below).toMatchObject({ flipX, flipY: !flipY });
      }
    }),
  );
});
