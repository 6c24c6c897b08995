import { bitrateFor, type Sides } from './video';

/** From table A-1 of H.264: ten times the level, macroblocks a second, macroblocks a frame, and kbit/s. */
const LEVELS = [
  [31, 108_000, 3600, 14_000],
  [32, 216_000, 5120, 20_000],
  [40, 245_760, 8192, 20_000],
  [41, 245_760, 8192, 50_000],
  [42, 522_240, 8704, 50_000],
  [50, 589_824, 22_080, 135_000],
  [51, 983_040, 36_864, 240_000],
  [52, 2_073_600, 36_864, 240_000],
  [60, 4_177_920, 139_264, 240_000],
  [61, 8_355_840, 139_264, 480_000],
  [62, 16_711_680, 139_264, 800_000],
];

/** Ten times the lowest level whose decoders can keep up; or the highest, if none can. */
export function h264Level(sides: Sides, frameRate: number): number {
  const [across, down] = [sides.width, sides.height].map((pixels) => Math.ceil(pixels / 16));
  const [level] =
    LEVELS.find(
      ([, perSecond, perFrame, kilobits]) =>
        across * down * frameRate <= perSecond + 1e-6 &&
        across * down <= perFrame &&
        Math.max(across, down) ** 2 <= 8 * perFrame &&
        bitrateFor(sides) <= kilobits * 1000,
    ) ?? LEVELS[LEVELS.length - 1];
  return level;
}
