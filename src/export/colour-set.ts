import type { Cells } from './grid';

/** A cell that lets the frame before show through. Every real colour has its alpha set, so none is 0. */
export const CLEAR = 0;

/** Numbers distinct colours in the order that they are met. */
export class ColourSet {
  size = 0;
  private readonly members: Cells;
  /** A hash table, never more than half full, of each colour's number plus one. */
  private readonly table: Int32Array;
  private readonly shift: number;

  constructor(readonly capacity: number) {
    const bits = Math.max(Math.ceil(Math.log2(capacity)) + 1, 12);
    this.members = new Int32Array(capacity);
    this.table = new Int32Array(2 ** bits);
    this.shift = 32 - bits;
  }

  static of(colours: Iterable<number>): ColourSet {
    const list = Int32Array.from(colours);
    const set = new ColourSet(list.length);
    set.addAll(list);
    return set;
  }

  get colours(): Cells {
    return this.members.subarray(0, this.size);
  }

  /** The colour's number, or -1. */
  indexOf(colour: number): number {
    return this.table[this.slotOf(colour)] - 1;
  }

  /** The colour's number, or -1 if it is new and the set is full. */
  add(colour: number): number {
    const slot = this.slotOf(colour);
    if (this.table[slot] === 0 && this.size < this.capacity) {
      this.members[this.size++] = colour;
      this.table[slot] = this.size;
    }
    return this.table[slot] - 1;
  }

  /** Whether there was room for them all. */
  addAll(cells: Cells): boolean {
    for (let cell = 0; cell < cells.length; cell++) if (this.add(cells[cell]) < 0) return false;
    return true;
  }

  clear(): void {
    this.table.fill(0);
    this.size = 0;
  }

  private slotOf(colour: number): number {
    const { table, members } = this;
    let slot = Math.imul(colour, 0x9e3779b1) >>> this.shift;
    while (table[slot] !== 0 && members[table[slot] - 1] !== colour) slot = (slot + 1) & (table.length - 1);
    return slot;
  }
}

export const redOf = (colour: number): number => colour & 255;
export const greenOf = (colour: number): number => (colour >> 8) & 255;
export const blueOf = (colour: number): number => (colour >> 16) & 255;

export function opaque(red: number, green: number, blue: number): number {
  return red | (green << 8) | (blue << 16) | (255 << 24);
}

export function brightnessOf(colour: number): number {
  return 2 * redOf(colour) + 5 * greenOf(colour) + blueOf(colour);
}

export function squaredDistance(one: number, other: number): number {
  const red = redOf(one) - redOf(other);
  const green = greenOf(one) - greenOf(other);
  const blue = blueOf(one) - blueOf(other);
  return red * red + green * green + blue * blue;
}

/** Three bytes for each colour, padded with black to `length` colours. */
export function writeRgb(colours: ArrayLike<number>, length = colours.length): Uint8Array {
  const bytes = new Uint8Array(length * 3);
  for (let index = 0; index < colours.length; index++) {
    bytes[index * 3] = redOf(colours[index]);
    bytes[index * 3 + 1] = greenOf(colours[index]);
    bytes[index * 3 + 2] = blueOf(colours[index]);
  }
  return bytes;
}
