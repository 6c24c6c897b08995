import { isLeaf, type Value } from './graph';
import type { Lives } from './moves';
import type { Plan, Use } from './plan';
import { ownLength } from './spelling';
import type { Survey } from './survey';

/** Frees a slot by computing a value again at its next use. */
export interface Repair {
  readonly use: Use;
  readonly forgotten: readonly Value[];
  /** About how many commands it adds. */
  readonly cost: number;
}

/** The next use of each value that waits on the stack at a step. */
export function waitingAt(plan: Plan, lives: readonly Lives[], index: number): Use[] {
  const registers = new Set([...(lives[index - 1]?.keys() ?? []), ...lives[index].keys()]);
  const uses = (steps: Plan): Use[] => steps.flatMap(({ inputs }) => inputs);
  // What an open loop has used already, it will use again on its next trip.
  const ahead = [...uses(plan.slice(index + 1)), ...uses(plan.slice(0, index + 1)).reverse()];
  const next = [...registers].flatMap((register) => ahead.find((use) => use.register === register) ?? []);
  return [...new Set([...next, ...plan[index].inputs])];
}

/** The ways to have one value fewer waiting at a step. */
export function repairsAt(survey: Survey, plan: Plan, lives: readonly Lives[], index: number): Repair[] {
  const values = new Map(plan.flatMap(({ inputs }) => inputs.map(({ register, value }) => [register, value] as const)));
  return waitingAt(plan, lives, index).flatMap((use) => {
    if (use.value.op === 'current' || isLeaf(use.value)) return [];
    const at = plan.findIndex(({ inputs }) => inputs.includes(use));
    const atHand = new Set([...(lives[at - 1]?.keys() ?? [])].map((register) => values.get(register)));
    const forgotten = new Set([use.value]);
    let cost = 0;
    for (const value of forgotten) {
      cost += value.block ? survey.treeLength(value) : ownLength(value);
      for (const argument of value.args) {
        if (isLeaf(argument) || atHand.has(argument)) continue;
        // A variable cannot be computed again, so it would have to wait in the value's place.
        if (argument.op === 'current') cost += 40;
        else forgotten.add(argument);
      }
    }
    const isOnlyMoved = !plan.some(({ inputs }) => inputs.some((u) => u !== use && u.register === use.register));
    const isSplit = isOnlyMoved && [...forgotten].every((value) => !survey.isShared(value));
    return [{ use, forgotten: [...forgotten], cost: isSplit ? 2 : cost }];
  });
}
