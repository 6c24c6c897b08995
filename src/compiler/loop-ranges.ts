import { STACK_SLOTS } from '../language/limits';
import { DEPTH, MODE, REGISTER_BOUNDS, type Snapshot, STEPS } from './machine';
import { BYTE, clip, contains, join, type Range } from './range';
import type { Loop } from './syntax';

/** For each register, its range at the start of any trip, or nothing if the loop leaves it alone. */
export type Carried = readonly (Range | undefined)[];

/** A guess that also covers what the body just left in the registers, or nothing if `carried` already does. */
export function growCarried(carried: Carried, start: Snapshot, end: Snapshot, widen: boolean): Carried | undefined {
  const grown = carried.map((range, index) => {
    const after = end.ranges[index];
    if (!range) return end.registers[index] === start.registers[index] ? undefined : join(start.ranges[index], after);
    if (contains(range, after)) return range;
    return widen ? widened(range, after, index) : join(range, after);
  });
  return grown.some((range, index) => range !== carried[index]) ? grown : undefined;
}

/** Moves each end that is still growing to a likely limit: that of a colour, and then that of the register. */
function widened(before: Range, after: Range, register: number): Range {
  const bounds = REGISTER_BOUNDS[register];
  const likely = register < STACK_SLOTS ? BYTE : bounds;
  const lo = after.lo >= likely.lo ? likely.lo : bounds.lo;
  const hi = after.hi <= likely.hi ? likely.hi : bounds.hi;
  return join(after, { lo: after.lo < before.lo ? lo : before.lo, hi: after.hi > before.hi ? hi : before.hi });
}

/** The guess that needs no checking, read off the loop's text alone. */
export function carryEverything(entry: Snapshot, loop: Loop): Carried {
  const deepest = clip(entry.ranges[DEPTH], REGISTER_BOUNDS[DEPTH]).hi;
  return REGISTER_BOUNDS.map((bounds, register) => {
    if (register === MODE) return loop.raisesMode ? bounds : undefined;
    // The step limit is checked late, so the first trip may start beyond it.
    if (register === STEPS) return join(bounds, entry.ranges[STEPS]);
    return loop.balanced && register >= deepest && register <= DEPTH ? undefined : bounds;
  });
}
