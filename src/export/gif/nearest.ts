import { blueOf, greenOf, redOf, squaredDistance } from '../colour-set';
import type { Cells } from '../grid';

/** How many of its nearest others each colour knows. */
const NEIGHBOURS = 8;
const FAR = 0x7fffffff;

const totalOf = (colour: number): number => redOf(colour) + greenOf(colour) + blueOf(colour);

/** Finds the nearest of at most 256 colours. It is quickest when each question is like the one before. */
export class NearestFinder {
  /** In order of the sum of their channels. Colours that are far apart in that cannot be near. */
  private readonly colours: Cells;
  private readonly totals: Cells;
  /** For each colour, nearest first: the squared distance to a neighbour times 256, plus that neighbour's place. */
  private readonly neighbours: Int32Array;
  private latest = 0;

  constructor(colours: Cells) {
    this.colours = colours.slice().sort((one, other) => totalOf(one) - totalOf(other));
    this.totals = this.colours.map(totalOf);
    this.neighbours = new Int32Array(colours.length * NEIGHBOURS).fill(FAR);
    for (let place = 0; place < colours.length; place++) this.meetNeighbours(place);
  }

  find(colour: number): number {
    const { colours, neighbours, latest } = this;
    let least = squaredDistance(colour, colours[latest]);
    // Nothing that is over twice as far from the latest answer as the question is can be nearer to the question.
    const reach = 4 * least * 256;
    for (let at = latest * NEIGHBOURS, end = at + NEIGHBOURS; at < end; at++) {
      if (neighbours[at] >= reach) return colours[this.latest];
      const distance = squaredDistance(colour, colours[neighbours[at] & 255]);
      if (distance >= least) continue;
      least = distance;
      this.latest = neighbours[at] & 255;
    }
    return this.scan(colour, least);
  }

  private scan(colour: number, bound: number): number {
    const { colours, totals } = this;
    const total = totalOf(colour);
    let start = 0;
    for (let step = 128; step > 0; step >>= 1)
      if (start + step < totals.length && totals[start + step] <= total) start += step;
    let least = bound;
    for (let direction = -1; direction <= 1; direction += 2) {
      for (let place = direction < 0 ? start : start + 1; place >= 0 && place < colours.length; place += direction) {
        const apart = totals[place] - total;
        if (apart * apart >= 3 * least) break;
        const distance = squaredDistance(colour, colours[place]);
        if (distance >= least) continue;
        least = distance;
        this.latest = place;
      }
    }
    return colours[this.latest];
  }

  private meetNeighbours(place: number): void {
    const { colours, totals, neighbours } = this;
    const first = place * NEIGHBOURS;
    const last = first + NEIGHBOURS - 1;
    for (let direction = -1; direction <= 1; direction += 2) {
      for (let other = place + direction; other >= 0 && other < colours.length; other += direction) {
        if ((totals[other] - totals[place]) ** 2 > 3 * (neighbours[last] >> 8)) break;
        const entry = (squaredDistance(colours[place], colours[other]) << 8) | other;
        if (entry >= neighbours[last]) continue;
        let at = last;
        for (; at > first && neighbours[at - 1] > entry; at--) neighbours[at] = neighbours[at - 1];
        neighbours[at] = entry;
      }
    }
  }
}
