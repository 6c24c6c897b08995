import { type Block, isLeaf, type Operator, type Scope, type Value } from './graph';
import { type Plan, type Register, type Step, tidyPlan, type Use } from './plan';
import { MIRRORED, type Spelling, spellLeaf, spellUnderLeaf, spellWithLeaf } from './spelling';
import type { Survey } from './survey';

/** What tells one plan of a graph from another. */
export interface Choices {
  /** Whether shared values are computed in the order of their origins, rather than when they are first needed. */
  readonly asWritten: boolean;
  /** The decisions that go against the rule of thumb. */
  readonly reversed: ReadonlySet<string>;
  /** For a use, the values that are computed again for it rather than kept until then. */
  readonly forgotten: ReadonlyMap<string, readonly Value[]>;
}

export interface Ordered {
  readonly plan: Plan;
  /** How many steps it had before it was tidied. */
  readonly planned: number;
  /** Each decision that was met, and the value for which it was made. */
  readonly decisions: ReadonlyMap<string, Value>;
}

/** Keeping a value takes a `D` and some juggling, so one this short is computed again. */
const CHEAP_LENGTH = 4;
/** A value that a loop would spend more steps on is computed before it. */
const COSTLY_STEPS = 60;
/** Recomputing can grow a plan exponentially; no program has this many steps. */
export const MAX_PLAN = 1500;

/** Puts a graph's operations in a row. Gives nothing if there are too many. */
export function order(survey: Survey, choices: Choices): Ordered | undefined {
  const planner = new Planner(survey, choices);
  planner.planProgram();
  const { steps, decisions } = planner;
  return steps.length > MAX_PLAN ? undefined : { plan: tidyPlan(steps), planned: steps.length, decisions };
}

class Planner {
  readonly steps: Step[] = [];
  readonly decisions = new Map<string, Value>();
  private known = new Map<Value, Register>();
  private registers = 0;
  private trips = 1;

  constructor(
    private readonly survey: Survey,
    private readonly choices: Choices,
  ) {}

  planProgram(): void {
    const { colour, interval } = this.survey.graph;
    if (interval)
      this.emit('compute', interval, [this.use(interval, 'interval', interval)], { text: 'F', room: 0 }, []);
    // Missing channels are 0.
    const first = colour.findIndex(({ op, constant }) => op !== 'constant' || constant !== 0);
    const channels = first < 0 ? [] : colour.slice(first);
    this.computeShared((scope) => scope.depth === 0);
    this.emit('finish', colour[2], this.useAll(channels, 'colour'), { text: '', room: 0 }, []);
  }

  private decide(key: string, value: Value, byRule: boolean): boolean {
    this.decisions.set(key, value);
    return byRule !== this.choices.reversed.has(key);
  }

  private computeShared(isHere: (scope: Scope) => boolean): void {
    if (!this.choices.asWritten) return;
    const shared = [...this.survey.users.keys()].filter(
      (value) => isHere(value.scope) && !isLeaf(value) && (value.block || this.survey.isShared(value)),
    );
    for (const value of shared.sort((a, b) => a.origin - b.origin || a.id - b.id)) {
      if (!this.known.has(value) && this.decide(`early ${value.id}`, value, true)) this.compute(value);
    }
  }

  /** A leaf is shared by the whole graph, so its push takes the origin of its user. */
  private use(value: Value, user: string | number, subject: Value): Use {
    const key = `${value.id} in ${user}`;
    if (isLeaf(value)) return { register: this.emit('compute', subject, [], spellLeaf(value))[0], value, key };
    for (const stale of this.choices.forgotten.get(key) ?? []) this.known.delete(stale);
    const isCheap = this.survey.isStandalone(value) && this.survey.treeLength(value) <= CHEAP_LENGTH;
    const kept = this.known.get(value);
    const register = kept && !(isCheap && this.decide(`again ${key}`, value, true)) ? kept : this.compute(value);
    return { register, value, key };
  }

  /** Uses values in the order given, but for those that a decision puts first. */
  private useAll(values: readonly Value[], user: string, subject?: Value): Use[] {
    const isFirst = values.map((value, at) => at > 0 && this.decide(`first ${at} in ${user}`, value, false));
    const places = [...values.keys()];
    const uses: Use[] = [];
    for (const at of [...places.filter((at) => isFirst[at]).reverse(), ...places.filter((at) => !isFirst[at])]) {
      const isTwin = at > 0 && values[at] === values[at - 1] && uses[at - 1];
      uses[at] = isTwin ? uses[at - 1] : this.use(values[at], `${user} ${at}`, subject ?? values[at]);
    }
    return uses;
  }

  private compute(value: Value): Register {
    if (this.steps.length > MAX_PLAN) return '';
    if (value.block) this.computeBlock(value.block);
    else this.known.set(value, this.computeOperation(value, value.op as Operator));
    return this.known.get(value) ?? '';
  }

  private computeOperation(value: Value, op: Operator): Register {
    const [a, b] = value.args;
    const use = (operand: Value): Use => this.use(operand, value.id, value);
    const emit = (inputs: Use[], spelling: Spelling, mirrored?: string): Register =>
      this.emit('compute', value, inputs, spelling, undefined, { mirrored })[0];
    const bare = { text: op, room: 0 };

    if (!b) return emit([use(a)], bare);
    if (isLeaf(b)) return emit([use(a)], spellWithLeaf(op, b));
    if (a === b) return emit(new Array(2).fill(use(a)), bare);
    if (isLeaf(a)) {
      // Pushing the leaf first saves an `S`, but it is in the way of whatever the other operand fetches.
      const isAlone = !this.known.has(b) && this.survey.isStandalone(b) && !this.survey.isShared(b);
      const pushesFirst = !MIRRORED[op] && this.decide(`push ${value.id}`, value, isAlone);
      return pushesFirst ? emit([use(a), use(b)], bare) : emit([use(b)], spellUnderLeaf(op, a));
    }
    const inputs = this.decide(`swap ${value.id}`, value, this.prefersSecond(a, b))
      ? [use(b), use(a)].reverse()
      : [use(a), use(b)];
    return emit(inputs, bare, MIRRORED[op]);
  }

  /** An operand that needs nothing from the stack can wait, and is then in nobody's way. */
  private prefersSecond(a: Value, b: Value): boolean {
    const { survey } = this;
    if (this.choices.asWritten) return false;
    if (survey.isStandalone(a) !== survey.isStandalone(b)) return survey.isStandalone(a);
    return survey.treeLength(b) > 2 * survey.treeLength(a);
  }

  private computeBlock(block: Block): void {
    const { count, variables, results, trips } = block;
    const [subject] = results;
    const name = `block ${subject.id}`;
    const hoistsFirst = this.decide(`hoist first ${name}`, subject, true);
    if (hoistsFirst) this.hoist(block);
    const hasCount = !isLeaf(count);
    const useCount = (): Use[] => (hasCount ? [this.use(count, name, subject)] : []);
    const earlyCount = hasCount && this.decide(`count first ${name}`, subject, false) ? useCount() : undefined;
    const initials = this.useAll(
      variables.map(({ initial }) => initial),
      `${name} start`,
      subject,
    );
    if (!hoistsFirst) this.hoist(block);
    const counts = earlyCount ?? useCount();
    const currents = initials.map((use) => this.emit('bind', subject, [use], { text: '', room: 0 })[0]);

    const roles: NonNullable<Step['variables']> = [];
    const { text, room } = hasCount ? { text: '', room: 0 } : spellLeaf(count);
    this.emit('enter', subject, counts, { text: `${text}[`, room }, [], { variables: roles });
    const outer = { known: this.known, trips: this.trips };
    this.known = new Map(outer.known);
    this.trips *= trips;
    variables.forEach(({ current, initial }, at) => {
      this.known.set(current, currents[at]);
      // On the only trip, a variable still is its initial value, which then needs no slot of its own.
      if (trips <= 1) this.known.set(initial, currents[at]);
    });
    this.computeShared((scope) => scope === block.body);
    const nexts = this.useAll(
      variables.map(({ next }) => next),
      `${name} end`,
      subject,
    );
    const outputs = results.map(() => this.newRegister());
    this.emit('leave', subject, nexts, { text: ']', room: 0 }, outputs);
    Object.assign(this, outer);
    results.forEach((result, at) => {
      roles.push({ current: currents[at], next: nexts[at].register, result: outputs[at] });
      this.known.set(result, outputs[at]);
    });
  }

  /** Computes before a block what it would be wasteful to compute inside. */
  private hoist(block: Block): void {
    const { survey } = this;
    const [subject] = block.results;
    const candidates = new Set(subject.args);
    for (const value of candidates) {
      if (isLeaf(value) || this.known.has(value)) continue;
      const isEntry = value === block.count || block.variables.some(({ initial }) => initial === value);
      if (isEntry) continue;
      const isCostly = (block.trips - 1) * survey.treeLength(value) > COSTLY_STEPS;
      const byRule = isCostly || survey.isNeededOutside(block, value);
      if (this.decide(`hoist ${value.id} from ${subject.id}`, value, byRule)) this.compute(value);
      else for (const argument of value.args) candidates.add(argument);
    }
  }

  private newRegister(): Register {
    return String.fromCharCode(256 + this.registers++);
  }

  private emit(
    kind: Step['kind'],
    { origin }: Value,
    inputs: Use[],
    { text, room }: Spelling,
    outputs = [this.newRegister()],
    { mirrored, variables }: Partial<Step> = {},
  ): Register[] {
    const { trips } = this;
    this.steps.push({ kind, inputs, outputs, pieces: [{ text, origin }], room, trips, origin, mirrored, variables });
    return outputs;
  }
}
