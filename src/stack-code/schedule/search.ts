import { MAX_STEPS } from '../../language/limits';
import type { Value } from './graph';
import { type Juggled, juggle } from './juggle';
import { type Choices, MAX_PLAN, type Ordered, order } from './order';
import { repairsAt } from './repairs';
import type { Survey } from './survey';

export interface Attempt extends Ordered {
  readonly choices: Choices;
  readonly juggled: Juggled;
  /** Lower is better. It is infinite for a plan that does not fit the stack. */
  readonly score: number;
}

const BEAM_WIDTH = 16;
/** Saving this many steps is worth a command: it leaves room, and keeps work out of loops. */
const STEPS_PER_COMMAND = 25;
/** Repairs that one plan gets before the search starts afresh. */
const MAX_REPAIRS = 24;

/** A seeded local search among the plans of a graph. Work is counted, not timed, so every machine gives the same code. */
export class Search {
  best?: Attempt;
  /** The first plan that did not fit, which is the nearest to what the author wrote. */
  firstStuck?: Attempt;
  private work = 0;
  private seed = 1;

  constructor(private readonly survey: Survey) {}

  /** Tries at least so many of the two plain plans, then others until one fits. */
  findAny(budget: number, plainPlans: number): void {
    const end = this.work + budget;
    for (let round = 0; round < plainPlans || (round === 1 ? !this.fits : !this.best && this.work < end); round++) {
      const plain = { asWritten: round % 2 === 1, reversed: new Set<string>(), forgotten: new Map() };
      this.repair(this.attempt(plain), round < 2 ? 0 : 1, end);
    }
  }

  private get fits(): boolean {
    return !!this.best && 'steps' in this.best.juggled && this.best.juggled.steps <= MAX_STEPS;
  }

  /** Changes one choice of the best plan at a time, and keeps the change unless it makes things worse. */
  improve(budget: number): void {
    const end = this.work + budget;
    let untried: Choices[] = [];
    let base: Attempt | undefined;
    while (this.best && this.work < end) {
      if (!base || this.best.score < base.score) {
        base = this.best;
        untried = neighbours(base);
      }
      const [choices] = untried.splice(this.random(untried.length), 1);
      if (!choices) return;
      this.repair(this.attempt(choices), 0, end, 2);
    }
  }

  /** `daring` is from 0, always to take the cheapest repair, to 1, to wander. */
  private repair(start: Attempt | undefined, daring: number, end: number, limit = MAX_REPAIRS): void {
    let attempt = start;
    for (let round = 0; attempt && 'stuckAt' in attempt.juggled && round < limit && this.work < end; round++) {
      const { choices, plan, juggled, decisions } = attempt;
      const repairs = repairsAt(this.survey, plan, juggled.lives, juggled.stuckAt)
        .filter(({ use, forgotten }) => forgotten.some((value) => !choices.forgotten.get(use.key)?.includes(value)))
        .map((repair) => ({ ...repair, cost: repair.cost * (1 + daring * this.random(8)) }))
        .sort((a, b) => a.cost - b.cost);
      if (repairs.length === 0 || this.random(2) < daring) {
        // Reordering helps only near the trouble: that is, at a value that is still to be finished or just was.
        const keys = nearest(decisions, plan[juggled.stuckAt].origin);
        if (keys.length === 0) return;
        attempt = this.attempt(reverse(choices, keys[this.random(this.random(keys.length) + 1)]));
      } else {
        const [{ use, forgotten }] = repairs;
        const all = [...(choices.forgotten.get(use.key) ?? []), ...forgotten];
        attempt = this.attempt({ ...choices, forgotten: new Map(choices.forgotten).set(use.key, all) });
      }
    }
  }

  private attempt(choices: Choices): Attempt | undefined {
    const ordered = order(this.survey, choices);
    this.work += this.survey.users.size + (ordered?.planned ?? MAX_PLAN);
    if (!ordered) return undefined;
    const juggled = juggle(ordered.plan, BEAM_WIDTH);
    this.work += juggled.work + ordered.plan.length * ('stuckAt' in juggled ? 4 : 1);
    const score =
      'stuckAt' in juggled
        ? Infinity
        : juggled.length + juggled.steps / STEPS_PER_COMMAND + Math.max(juggled.steps - MAX_STEPS, 0);
    const attempt = { ...ordered, choices, juggled, score };
    if (score < (this.best?.score ?? Infinity)) this.best = attempt;
    if (score === Infinity) this.firstStuck ??= attempt;
    return attempt;
  }

  /** A whole number from 0 to `limit` − 1. */
  private random(limit: number): number {
    this.seed = (this.seed * 48271) % 2147483647;
    return this.seed % Math.max(limit, 1);
  }
}

function nearest(decisions: ReadonlyMap<string, Value>, origin: number): string[] {
  const distance = ([, value]: [string, Value]): number => Math.abs(value.origin - origin);
  return [...decisions].sort((a, b) => distance(a) - distance(b)).map(([key]) => key);
}

function reverse(choices: Choices, key: string): Choices {
  const reversed = new Set(choices.reversed);
  if (!reversed.delete(key)) reversed.add(key);
  return { ...choices, reversed };
}

function neighbours({ choices, decisions }: Attempt): Choices[] {
  const withoutRepair = [...choices.forgotten.keys()].map((key) => {
    const forgotten = new Map(choices.forgotten);
    forgotten.delete(key);
    return { ...choices, forgotten };
  });
  return [...withoutRepair, ...[...decisions.keys()].map((key) => reverse(choices, key))];
}
