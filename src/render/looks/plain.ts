import { SIZE } from '../../language/limits';
import { type Context2d, context2d, createHiddenCanvas } from '../canvas';
import { createPixels, type Frame } from '../frame';
import { scalePixels } from '../scale-pixels';
import type { Layer } from './compositor';
import type { Framing } from './framing';

let cells: Context2d | undefined;

/** The compositor's work without a GPU: crisp cells, or the browser's own smoothing. */
export function paintPlainly(
  context: Context2d,
  layers: readonly Layer<Frame['pixels']>[],
  smooth: boolean,
  { size, corner, cellSize, mirrored }: Framing,
): void {
  const pixels = mix(layers);
  const [width, height] = cellSize.map((side) => side * SIZE);
  const [left, top] = [corner[0], size.height - corner[1] - height];
  if (!smooth && !cellSize.every(Number.isInteger)) {
    // Tiles have whole cells, so there is only this one copy.
    context.putImageData(scalePixels(pixels, width, height), left, top);
    return;
  }
  // The setting keeps it in memory, where the end of the GPU process cannot blank it.
  cells ??= context2d(createHiddenCanvas(), { willReadFrequently: true });
  cells.putImageData(new ImageData(pixels, SIZE, SIZE), 0, 0);
  context.imageSmoothingEnabled = smooth;
  context.imageSmoothingQuality = 'high';
  for (const y of mirrored ? mirrorAlong(top, height, size.height) : [{ start: top, sign: 1 }]) {
    for (const x of mirrored ? mirrorAlong(left, width, size.width) : [{ start: left, sign: 1 }]) {
      context.setTransform(x.sign, 0, 0, y.sign, x.start, y.start);
      context.drawImage(cells.canvas, 0, 0, width, height);
    }
  }
  context.resetTransform();
}

/** The copies that cover `length`, given where an upright one starts. A flipped one starts at its far edge. */
export function mirrorAlong(upright: number, side: number, length: number): { start: number; sign: number }[] {
  const copies = [];
  for (let index = Math.floor(-upright / side); upright + index * side < length; index++) {
    const flipped = index & 1;
    copies.push({ start: upright + (index + flipped) * side, sign: flipped ? -1 : 1 });
  }
  return copies;
}

function mix(layers: readonly Layer<Frame['pixels']>[]): Frame['pixels'] {
  return layers.reduce((under, over) => {
    const weight = under.weight + over.weight;
    const [from, to, opacity] = [under.source, over.source, over.weight / weight];
    const source = createPixels();
    for (let at = 0; at < source.length; at++) source[at] = from[at] + (to[at] - from[at]) * opacity;
    return { source, weight };
  }).source;
}
