import { blueOf, greenOf, redOf } from '../colour-set';
import { type Cells, enlarge, type Grid, sum } from '../grid';
import type { Bytes } from '../picture';

export const BT709: VideoColorSpaceInit = { primaries: 'bt709', transfer: 'bt709', matrix: 'bt709', fullRange: false };

const [RED_SHARE, GREEN_SHARE, BLUE_SHARE] = [0.2126, 0.7152, 0.0722];

/**
 * I420 planes in BT.709: luma, then blue and red difference at half size. Given RGB, Firefox converts with one
 * matrix and labels the video with another, which shifts every colour.
 */
export function encodeI420(cells: Cells, grid: Grid): Bytes {
  const [lumas, blues, reds] = Array.from({ length: 3 }, () => new Uint8Array(cells.length));
  for (let cell = 0; cell < cells.length; cell++) {
    const red = redOf(cells[cell]) / 255;
    const blue = blueOf(cells[cell]) / 255;
    const luma = RED_SHARE * red + (GREEN_SHARE * greenOf(cells[cell])) / 255 + BLUE_SHARE * blue;
    // Storing drops the fraction, so the extra half rounds.
    lumas[cell] = 16.5 + 219 * luma;
    blues[cell] = 128.5 + (112 / (1 - BLUE_SHARE)) * (blue - luma);
    reds[cell] = 128.5 + (112 / (1 - RED_SHARE)) * (red - luma);
  }
  const area = sum(grid.columns) * sum(grid.rows);
  const planes = new Uint8Array(area * 1.5);
  enlarge(lumas, grid, planes);
  enlargeByHalf(blues, grid, planes.subarray(area));
  enlargeByHalf(reds, grid, planes.subarray(area * 1.25));
  return planes;
}

/** Each sample is the mean of 2×2 pixels, which may lie in different cells. */
function enlargeByHalf(cells: Uint8Array, grid: Grid, target: Uint8Array): void {
  const [columnAt, rowAt] = [grid.columns, grid.rows].map(bandOfEachPixel);
  const stride = columnAt.length / 2;
  for (let y = 0, to = 0; y < rowAt.length; y += 2) {
    if (rowAt[y - 2] === rowAt[y + 1]) {
      target.copyWithin(to, to - stride, to);
      to += stride;
      continue;
    }
    const upper = rowAt[y] * grid.columns.length;
    const lower = rowAt[y + 1] * grid.columns.length;
    for (let x = 0; x < columnAt.length; x += 2) {
      const left = columnAt[x];
      const right = columnAt[x + 1];
      target[to++] = (cells[upper + left] + cells[upper + right] + cells[lower + left] + cells[lower + right] + 2) >> 2;
    }
  }
}

function bandOfEachPixel(bands: readonly number[]): Int32Array {
  return enlarge(Int32Array.from(bands.keys()), { columns: bands, rows: [1] }, new Int32Array(sum(bands)));
}

const VP9_SYNC_CODE = [0x49, 0x83, 0x42];
const VP9_BT709 = 2;

/**
 * Firefox leaves the colour space of a VP9 key frame unknown, and ffmpeg then assumes BT.601 whatever the container
 * says. In profiles 0 and 1 it is the three bits after the sync code.
 */
export function labelVp9AsBt709(keyFrame: Uint8Array): void {
  const isLowProfile = (keyFrame[0] & 0x10) === 0;
  const hasSyncCode = VP9_SYNC_CODE.every((byte, index) => keyFrame[1 + index] === byte);
  if (isLowProfile && hasSyncCode && keyFrame[4] >> 5 === 0) keyFrame[4] |= VP9_BT709 << 5;
}
