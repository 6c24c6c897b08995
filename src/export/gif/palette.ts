import { blueOf, brightnessOf, ColourSet, greenOf, opaque, redOf, squaredDistance } from '../colour-set';

const CACHE_BITS = 15;
/** How many colours a dither mixes. */
export const MIX_SIZE = 8;

const totalOf = (colour: number): number => redOf(colour) + greenOf(colour) + blueOf(colour);
const slotOf = (colour: number): number => Math.imul(colour, 0x9e3779b1) >>> (32 - CACHE_BITS);

/** Stands for any colour with one of a few. */
export class Palette {
  private readonly members: ColourSet;
  /** In order of the sum of their channels. Colours that are far apart in that cannot be near. */
  private readonly colours: Int32Array;
  private readonly totals: Int32Array;
  /** For each sum, the first colour that reaches it. */
  private readonly starts = new Uint16Array(3 * 255 + 1);
  /** Recent questions and their answers, side by side. */
  private readonly cache = new Int32Array(2 << CACHE_BITS);
  private mixes?: Int32Array;

  constructor(colours: Iterable<number>) {
    this.members = ColourSet.of(colours);
    this.colours = this.members.colours.slice().sort((one, other) => totalOf(one) - totalOf(other));
    this.totals = this.colours.map(totalOf);
    for (let total = 0, place = 0; total < this.starts.length; total++) {
      while (place < this.totals.length && this.totals[place] < total) place++;
      this.starts[total] = place;
    }
  }

  has(colour: number): boolean {
    return this.members.indexOf(colour) >= 0;
  }

  nearest(colour: number): number {
    const { cache } = this;
    const slot = 2 * slotOf(colour);
    if (cache[slot] !== colour) {
      cache[slot] = colour;
      cache[slot + 1] = this.search(colour);
    }
    return cache[slot + 1];
  }

  /** One of `MIX_SIZE` colours whose mean is close to this one. Rank 0 is the darkest. */
  mixed(colour: number, rank: number): number {
    this.mixes ??= new Int32Array((MIX_SIZE + 1) << CACHE_BITS);
    const slot = (MIX_SIZE + 1) * slotOf(colour);
    if (this.mixes[slot] !== colour) {
      this.mixes[slot] = colour;
      this.mix(colour, this.mixes, slot + 1);
    }
    return this.mixes[slot + 1 + rank];
  }

  /** Each part is chosen to make up for the error of those before it. */
  private mix(colour: number, parts: Int32Array, start: number): void {
    const inRange = (channel: number): number => Math.min(Math.max(channel, 0), 255);
    let red = redOf(colour);
    let green = greenOf(colour);
    let blue = blueOf(colour);
    for (let end = start; end < start + MIX_SIZE; end++) {
      const part = this.nearest(opaque(inRange(red), inRange(green), inRange(blue)));
      red += redOf(colour) - redOf(part);
      green += greenOf(colour) - greenOf(part);
      blue += blueOf(colour) - blueOf(part);
      let place = end;
      for (; place > start && brightnessOf(parts[place - 1]) > brightnessOf(part); place--)
        parts[place] = parts[place - 1];
      parts[place] = part;
    }
  }

  private search(colour: number): number {
    const { colours, totals } = this;
    const total = totalOf(colour);
    let best = 0;
    let least = 3 * 256 * 256;
    for (let up = this.starts[total], down = up - 1; ; up++, down--) {
      const looksUp = up < colours.length && (totals[up] - total) ** 2 < 3 * least;
      const looksDown = down >= 0 && (total - totals[down]) ** 2 < 3 * least;
      if (!looksUp && !looksDown) return best;
      const above = looksUp ? squaredDistance(colour, colours[up]) : least;
      const below = looksDown ? squaredDistance(colour, colours[down]) : least;
      if (Math.min(above, below) < least) {
        least = Math.min(above, below);
        best = colours[above <= below ? up : down];
      }
    }
  }
}
