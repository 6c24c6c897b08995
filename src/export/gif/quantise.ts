import { blueOf, greenOf, opaque, redOf } from '../colour-set';

export interface Histogram {
  /** Distinct colours, as RGBA words. */
  readonly colours: Int32Array;
  /** How many pixels have each. */
  readonly counts: Int32Array;
}

/** The colours that share one entry of the palette. */
interface Box {
  /** Their places in the histogram. */
  readonly members: Int32Array;
  readonly mean: number[];
  /** The channel in which they differ most, and their squared error in it. */
  readonly channel: number;
  readonly error: number;
}

/**
 * A palette, made by cutting the box with the largest error at its mean, until there are `size` boxes or each holds
 * one colour. The quantisers in GIF libraries drop the low bits of each channel, and take seconds over a frame of noise.
 */
export function quantise(histogram: Histogram, size: number): number[] {
  const everyColour = new Int32Array(histogram.colours.length);
  for (let member = 0; member < everyColour.length; member++) everyColour[member] = member;
  const boxes = [measure(histogram, everyColour)];
  while (boxes.length < size) {
    let worst = 0;
    for (let index = 1; index < boxes.length; index++) if (boxes[index].error > boxes[worst].error) worst = index;
    if (boxes[worst].error === 0) break;
    const { members } = boxes[worst];
    const middle = partition(histogram, boxes[worst]);
    boxes[worst] = measure(histogram, members.subarray(0, middle));
    boxes.push(measure(histogram, members.subarray(middle)));
  }
  return boxes.map(({ mean: [red, green, blue] }) => opaque(Math.round(red), Math.round(green), Math.round(blue)));
}

function measure({ colours, counts }: Histogram, members: Int32Array): Box {
  let [pixels, reds, greens, blues, redSquares, greenSquares, blueSquares] = [0, 0, 0, 0, 0, 0, 0];
  for (let place = 0; place < members.length; place++) {
    const colour = colours[members[place]];
    const count = counts[members[place]];
    const red = redOf(colour);
    const green = greenOf(colour);
    const blue = blueOf(colour);
    pixels += count;
    reds += count * red;
    greens += count * green;
    blues += count * blue;
    redSquares += count * red * red;
    greenSquares += count * green * green;
    blueSquares += count * blue * blue;
  }
  // These are whole numbers that doubles hold exactly, so a channel with one value has an error of exactly 0.
  const sums = [reds, greens, blues];
  const errors = [redSquares, greenSquares, blueSquares].map((squares, at) => squares - (sums[at] * sums[at]) / pixels);
  const error = Math.max(...errors);
  return { members, mean: sums.map((sum) => sum / pixels), channel: errors.indexOf(error), error };
}

/** Moves the members below the box's mean to the front, and returns how many they are. */
function partition({ colours }: Histogram, { members, mean, channel }: Box): number {
  const shift = 8 * channel;
  const threshold = Math.ceil(mean[channel]);
  let below = 0;
  for (let place = 0; place < members.length; place++) {
    const member = members[place];
    members[place] = members[below];
    members[below] = member;
    // The sign bit, where a branch would be mispredicted half the time.
    below += (((colours[member] >> shift) & 255) - threshold) >>> 31;
  }
  return below;
}
