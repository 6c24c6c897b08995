import { type Bytes, enlarge, type Picture } from './picture';

export const BT709: VideoColorSpaceInit = { primaries: 'bt709', transfer: 'bt709', matrix: 'bt709', fullRange: false };

const [RED_SHARE, GREEN_SHARE, BLUE_SHARE] = [0.2126, 0.7152, 0.0722];

/**
 * I420 planes in BT.709: luma, then blue and red difference at half size. Given RGB, Firefox converts with one
 * matrix and labels the video with another, which shifts every colour.
 */
export function encodeI420({ width, height, pixels }: Picture, scale: number): Bytes {
  const [lumas, blues, reds] = Array.from({ length: 3 }, () => new Uint8Array(width * height));
  for (let cell = 0; cell < lumas.length; cell++) {
    const red = pixels[cell * 4] / 255;
    const blue = pixels[cell * 4 + 2] / 255;
    const luma = RED_SHARE * red + (GREEN_SHARE * pixels[cell * 4 + 1]) / 255 + BLUE_SHARE * blue;
    lumas[cell] = Math.round(16 + 219 * luma);
    blues[cell] = Math.round(128 + (112 * (blue - luma)) / (1 - BLUE_SHARE));
    reds[cell] = Math.round(128 + (112 * (red - luma)) / (1 - RED_SHARE));
  }
  const area = width * height * scale ** 2;
  const planes = new Uint8Array(area * 1.5);
  enlarge(lumas, width, scale, planes);
  enlargeByHalf(blues, width, scale, planes.subarray(area));
  enlargeByHalf(reds, width, scale, planes.subarray(area * 1.25));
  return planes;
}

/** Each sample is the mean of 2×2 pixels, which at an odd scale may lie in different cells. */
function enlargeByHalf(cells: Uint8Array, width: number, scale: number, target: Uint8Array): void {
  const cellOf = (pixel: number): number => Math.floor(pixel / scale);
  let to = 0;
  for (let y = 0; y < (cells.length / width) * scale; y += 2) {
    const upper = cellOf(y) * width;
    const lower = cellOf(y + 1) * width;
    for (let x = 0; x < width * scale; x += 2) {
      const left = cellOf(x);
      const right = cellOf(x + 1);
      target[to++] = (cells[upper + left] + cells[upper + right] + cells[lower + left] + cells[lower + right] + 2) >> 2;
    }
  }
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
