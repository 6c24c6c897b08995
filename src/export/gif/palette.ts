import { blueOf, brightnessOf, ColourSet, greenOf, opaque, redOf } from '../colour-set';
import { NearestFinder } from './nearest';

const CACHE_BITS = 15;
/** How many colours a dither mixes. */
export const MIX_SIZE = 8;

const slotOf = (colour: number): number => Math.imul(colour, 0x9e3779b1) >>> (32 - CACHE_BITS);

/** Stands for any colour with one of a few. */
export class Palette {
  private readonly members: ColourSet;
  private readonly finder: NearestFinder;
  /** Recent questions and their answers, side by side. */
  private readonly cache = new Int32Array(2 << CACHE_BITS);
  private mixes?: Int32Array;

  constructor(colours: Iterable<number>) {
    this.members = ColourSet.of(colours);
    this.finder = new NearestFinder(this.members.colours);
  }

  has(colour: number): boolean {
    return this.members.indexOf(colour) >= 0;
  }

  nearest(colour: number): number {
    const { cache } = this;
    const slot = 2 * slotOf(colour);
    if (cache[slot] !== colour) {
      cache[slot] = colour;
      cache[slot + 1] = this.finder.find(colour);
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
}
