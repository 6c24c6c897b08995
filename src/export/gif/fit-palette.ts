import { ColourSet, squaredDistance } from '../colour-set';
import type { Cells } from '../grid';
import { Palette } from './palette';
import { type Histogram, quantise } from './quantise';

/** A larger picture is judged by this many of its cells. */
const MAX_SAMPLE = 2 ** 17;
/** So few given colours serve too little of a picture to be worth asking. */
const FEW = 8;

/** Makes palettes. It keeps its buffers between frames. */
export class PaletteFitter {
  private readonly seen: ColourSet;
  private readonly counts: Int32Array;

  constructor(cellCount: number) {
    this.seen = new ColourSet(Math.min(cellCount, MAX_SAMPLE));
    this.counts = new Int32Array(this.seen.capacity);
  }

  /** At most `size` colours: the `given`, and others for what lies further than `tolerance` from those, squared. */
  fit(cells: Cells, size: number, given: Cells, tolerance: number): Palette {
    const all = this.count(cells);
    const rest = given.length > FEW ? beyond(new Palette(given), tolerance, all) : all;
    return new Palette([...given, ...(rest.colours.length > 0 ? quantise(rest, size - given.length) : [])]);
  }

  private count(cells: Cells): Histogram {
    const { seen, counts } = this;
    seen.clear();
    counts.fill(0);
    // An odd stride does not fall into step with the columns.
    const stride = Math.ceil(cells.length / MAX_SAMPLE) | 1;
    for (let cell = 0; cell < cells.length; cell += stride) counts[seen.add(cells[cell])]++;
    return { colours: seen.colours, counts };
  }
}

/** Overwrites the histogram with the part of it that the palette serves badly. */
function beyond(palette: Palette, tolerance: number, { colours, counts }: Histogram): Histogram {
  let kept = 0;
  for (let index = 0; index < colours.length; index++) {
    if (squaredDistance(colours[index], palette.nearest(colours[index])) <= tolerance) continue;
    colours[kept] = colours[index];
    counts[kept++] = counts[index];
  }
  return { colours: colours.subarray(0, kept), counts };
}
