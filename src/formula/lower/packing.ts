import type { Range } from '../../compiler/range';
import type { Value } from '../../stack-code/schedule';
import { REACH } from '../../stack-code/schedule/shuffles';
import type { Int, Integers } from './integers';
import { powerOfTenFrom } from './ratios';

export type Extent = Pick<Int, 'sure' | 'likely'>;

/** A variable's digits within a slot. */
interface Field {
  readonly variable: number;
  readonly lo: number;
  readonly size: number;
}

/** The slot that each unpacked value came from, so that packing it again costs nothing. */
const sources = new WeakMap<Value, { slot: Int; fields: string; values: Value[] }>();

/** A block can change only the values within reach. If it has more, the smallest share a slot, as digits of one number. */
export class Packing {
  private readonly slots: Field[][];

  constructor(
    private readonly ints: Integers,
    private readonly extents: readonly Extent[],
    most = REACH,
  ) {
    this.slots = extents.map((extent, variable) => [fieldFor(extent, variable)]);
    const sizeOf = (slot: Field[]): number => slot.reduce((size, field) => size * field.size, 1);
    while (this.slots.length > most) {
      const [smallest, next] = this.slots.toSorted((a, b) => sizeOf(a) - sizeOf(b));
      if (sizeOf(smallest) * sizeOf(next) > 2 ** 31) break;
      next.push(...smallest);
      this.slots.splice(this.slots.indexOf(smallest), 1);
    }
  }

  pack(variables: readonly Int[]): Int[] {
    const { ints } = this;
    return this.slots.map((slot) => {
      const members = slot.map(({ variable }) => variables[variable]);
      if (slot.length === 1) return members[0];
      const source = sources.get(members[0].value);
      if (source?.fields === describe(slot) && members.every(({ value }, at) => value === source.values[at]))
        return source.slot;
      return slot.reduce(
        (sum, { lo, size }, at) => ints.add(ints.multiply(sum, size), ints.subtract(members[at], lo)),
        ints.of(0),
      );
    });
  }

  unpack(values: readonly Value[]): Int[] {
    const { ints } = this;
    const variables: Int[] = [];
    this.slots.forEach((slot, index) => {
      const value = values[index];
      if (slot.length === 1) {
        variables[slot[0].variable] = { value, ...this.extents[slot[0].variable] };
        return;
      }
      let stride = slot.reduce((all, { size }) => all * size, 1);
      const range: Range = { lo: 0, hi: stride - 1 };
      const packed = { value, sure: range, likely: range };
      const members = slot.map(({ variable, lo, size }) => {
        stride /= size;
        variables[variable] = ints.add(ints.modulo(ints.quotient(packed, stride), size), lo);
        return variables[variable].value;
      });
      sources.set(members[0], { slot: packed, fields: describe(slot), values: members });
    });
    return variables;
  }
}

function fieldFor({ sure, likely }: Extent, variable: number): Field {
  const { lo, hi } = sure.hi - sure.lo < 1000 ? sure : likely;
  const size = hi - lo + 1;
  // Powers of ten are the shortest to multiply by, and let blocks within blocks agree on the layout.
  return { variable, lo, size: size <= 1000 ? powerOfTenFrom(Math.max(size, 2)) : size };
}

function describe(slot: readonly Field[]): string {
  return slot.map(({ lo, size }) => `${lo}+${size}`).join();
}
