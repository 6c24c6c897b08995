import type { Plan, Register } from './plan';
import { REACH } from './shuffles';

export interface Life {
  /** How many steps still use the register. */
  readonly uses: number;
  /** The lowest slot from which it can come within reach before its next use. */
  readonly lowest: number;
}

/** For each step, the registers that must be on the stack after it. */
export function findLifetimes(plan: Plan): ReadonlyMap<Register, Life>[] {
  const alive = findAlive(plan);
  const lives: Map<Register, Life>[] = [];
  let later = new Map<Register, Life>();
  for (let index = plan.length - 1; index >= 0; index--) {
    const next = plan[index + 1];
    const lowest = alive[index].size - REACH;
    const now = new Map<Register, Life>();
    for (const register of alive[index]) {
      const life = later.get(register) ?? { uses: 0, lowest: -1 };
      const isUsed = next.inputs.some((use) => use.register === register);
      const isFetched = isUsed && (next.kind === 'compute' || next.kind === 'enter');
      now.set(register, {
        uses: life.uses + Number(isUsed),
        lowest: isFetched ? lowest : Math.min(life.lowest, lowest),
      });
    }
    lives[index] = later = now;
  }
  return lives;
}

function findAlive(plan: Plan): Set<Register>[] {
  const born = new Map(plan.flatMap(({ outputs }, index) => outputs.map((register) => [register, index] as const)));
  const entries = findEntries(plan);
  const alive: Set<Register>[] = [];
  const now = new Set<Register>();
  for (let index = plan.length - 1; index >= 0; index--) {
    const { kind, inputs, outputs, variables = [] } = plan[index];
    alive[index] = new Set(now);
    for (const register of outputs) now.delete(register);
    for (const { register } of inputs) now.add(register);
    for (const { current } of variables) now.add(current);
    if (kind !== 'leave') continue;
    // What a body takes from outside must still be there for the next trip.
    const entry = entries.get(index) ?? 0;
    const own = new Set(plan[entry].variables?.map(({ current }) => current));
    for (const { register } of plan.slice(entry + 1, index).flatMap((step) => step.inputs)) {
      if ((born.get(register) ?? 0) < entry && !own.has(register)) now.add(register);
    }
  }
  return alive;
}

/** For each `leave`, the index of its `enter`. */
function findEntries(plan: Plan): Map<number, number> {
  const entries = new Map<number, number>();
  const open: number[] = [];
  plan.forEach(({ kind }, index) => {
    if (kind === 'enter') open.push(index);
    if (kind === 'leave') entries.set(index, open.pop() ?? 0);
  });
  return entries;
}
