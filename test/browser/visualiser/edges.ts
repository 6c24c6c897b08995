/** White above a line of slope 1/3 through the middle of the picture, and black below. */
export const SLOPE = 'YN3* XN256+ > N255* DD';

/**
 * Follows an edge between white above and black below across `columns`. Gives how far it strays from a straight line
 * (root mean square) and how wide its blur is (from 10% to 90%), both in pixels.
 */
export function measureEdge({ height, at }, columns) {
  const profiles = columns.map((x) => Array.from({ length: height }, (_, y) => at(x, y)[1] / 255));
  const depths = profiles.map((profile) => profile.reduce((sum, value) => sum + value));
  const offsets = depths.map((depth, index) => depth + columns[index] / 3);
  const middle = mean(offsets);
  return {
    stray: Math.sqrt(mean(offsets.map((offset) => (offset - middle) ** 2))),
    blur: mean(profiles.map((profile) => profile.filter((value) => value > 0.1 && value < 0.9).length)),
  };
}

export const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
export const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);
