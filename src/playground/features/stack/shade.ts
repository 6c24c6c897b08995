import { CELL_COUNT } from '../../../language/limits';
import type { Colour } from '../../../language/outcome';

export type Channel = 'red' | 'green' | 'blue';

export interface ValuePicture {
  /** RGBA, top row first. Cells that have no value are transparent. */
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
  /** Absent if no cell has a value. */
  readonly range?: { readonly least: number; readonly greatest: number };
}

function ramp(...stops: Colour[]): Int32Array {
  return Int32Array.from({ length: 256 }, (_, level) => {
    const place = (level / 256) * (stops.length - 1);
    const [from, to] = stops.slice(Math.floor(place));
    const [red, green, blue] = from.map((start, part) => Math.round(start + (to[part] - start) * (place % 1)));
    return (255 << 24) | (blue << 16) | (green << 8) | red;
  });
}

const BLACK: Colour = [8, 9, 12];
const GREY = ramp(BLACK, [255, 255, 255]);
/** Zero is dark, between blue below and amber above. */
const SIGNED = ramp([190, 225, 255], [40, 110, 220], BLACK, [215, 130, 25], [255, 232, 170]);
const CHANNELS: Record<Channel, Int32Array> = {
  red: ramp(BLACK, [255, 70, 70]),
  green: ramp(BLACK, [70, 235, 110]),
  blue: ramp(BLACK, [80, 140, 255]),
};

/** A value as a picture: a channel from 0 to 255, anything else from its least to its greatest. */
export function shade(values: Int32Array, absent: Uint8Array, channel?: Channel): ValuePicture {
  const pixels = new Uint8ClampedArray(CELL_COUNT * 4);
  let [least, greatest] = [Infinity, -Infinity];
  for (let index = 0; index < CELL_COUNT; index++) {
    if (absent[index]) continue;
    if (values[index] < least) least = values[index];
    if (values[index] > greatest) greatest = values[index];
  }
  if (least > greatest) return { pixels };

  const [low, high] = channel ? [0, 255] : (usualSpan(values, absent) ?? [least, greatest]);
  const isSigned = !channel && low < 0 && high > 0;
  const colours = channel ? CHANNELS[channel] : isSigned ? SIGNED : GREY;
  const origin = isSigned ? -Math.max(-low, high) : low === high ? low - 1 : low;
  const scale = 255 / (isSigned ? -2 * origin : high - low || 2);
  const words = new Int32Array(pixels.buffer);
  for (let index = 0; index < CELL_COUNT; index++) {
    if (!absent[index]) words[index] = colours[Math.min(Math.max((values[index] - origin) * scale, 0), 255) | 0];
  }
  return { pixels, range: { least, greatest } };
}

/** A prime, so that the sample follows no row, column or diagonal. */
const STRIDE = 37;

/** The span of all but the outer half per cent, so that a spike where a divisor is small does not flatten the rest. */
function usualSpan(values: Int32Array, absent: Uint8Array): [number, number] | undefined {
  const sample: number[] = [];
  for (let index = 0; index < CELL_COUNT; index += STRIDE) if (!absent[index]) sample.push(values[index]);
  const sorted = Int32Array.from(sample).sort();
  const margin = Math.floor(sorted.length / 200);
  const [low, high] = [sorted[margin], sorted[sorted.length - 1 - margin]];
  return low < high ? [low, high] : undefined;
}
