import type { Colour } from '../../../language/outcome';

export const FAULT_COLOUR: Readonly<Colour> = [255, 64, 96];

/**
 * Paints the transparent cells, which are those that stop, and counts them. The others are dimmed, so that
 * no colour of the picture can pass for a mark.
 */
export function markFaults(pixels: Uint8ClampedArray): number {
  const mark = [...FAULT_COLOUR, 255];
  let count = 0;
  for (let offset = 0; offset < pixels.length; offset += 4) {
    if (pixels[offset + 3] === 0) {
      pixels.set(mark, offset);
      count++;
    } else {
      for (let channel = 0; channel < 3; channel++) pixels[offset + channel] >>= 1;
    }
  }
  return count;
}
