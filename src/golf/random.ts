/** Seeded random numbers (xorshift), so that a search can be repeated. */
export class Random {
  // A plain field would hold a boxed number, and allocate at each draw.
  private readonly state = new Int32Array(1);

  constructor(...seeds: number[]) {
    const stir = (hash: number, seed: number): number => Math.imul(hash ^ (hash >>> 15) ^ seed, 0x2c1b3c6d);
    this.state[0] = [...seeds, 1, 2].reduce(stir, 0x9e3779b9) || 1;
  }

  /** A whole number from 0 to `limit` − 1, for a limit of at most 32768. */
  below(limit: number): number {
    let bits = this.state[0];
    bits ^= bits << 13;
    bits ^= bits >>> 17;
    bits ^= bits << 5;
    this.state[0] = bits;
    return Math.imul(bits >>> 16, limit) >> 16;
  }

  percent(chance: number): boolean {
    return this.below(100) < chance;
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)];
  }
}
