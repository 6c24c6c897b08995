import { MAX_MODE, MAX_STEPS, STACK_SLOTS } from '../language/limits';
import type { Builder } from './builder';
import type { Value } from './ir';
import { INT32, type Range } from './range';

/** The machine's state as a list: the stack slots from the top, then these three. */
export type Registers = readonly Value[];

/** The registers at one point, with what was known of them there. */
export interface Snapshot {
  readonly registers: Registers;
  readonly ranges: readonly Range[];
}

export const DEPTH = STACK_SLOTS;
export const MODE = STACK_SLOTS + 1;
export const STEPS = STACK_SLOTS + 2;

/** The most that each register can hold in a cell that has not stopped; for the steps, once they have been checked. */
export const REGISTER_BOUNDS: readonly Range[] = [
  ...new Array<Range>(STACK_SLOTS).fill(INT32),
  { lo: 0, hi: STACK_SLOTS },
  { lo: 0, hi: MAX_MODE },
  { lo: 0, hi: MAX_STEPS },
];

/**
 * A cell's state at compile time. The stack is eight values counted from the top, with zeros under the bottom,
 * so pushes and pops only rename values, even where the depth differs from cell to cell.
 */
export class Machine {
  private registers: Value[];
  /** Counted here and added when needed, so that a run of commands costs one addition. */
  private pending = { steps: 0, depth: 0 };

  constructor(readonly builder: Builder) {
    this.registers = REGISTER_BOUNDS.map(() => builder.constant(0));
  }

  get mode(): Value {
    return this.registers[MODE];
  }

  /** The commands completed so far. */
  get steps(): Value {
    return this.save()[STEPS];
  }

  save(): Registers {
    this.add(DEPTH, this.pending.depth);
    this.add(STEPS, this.pending.steps);
    this.pending = { steps: 0, depth: 0 };
    return [...this.registers];
  }

  snapshot(): Snapshot {
    const registers = this.save();
    return { registers, ranges: registers.map((value) => this.builder.rangeOf(value)) };
  }

  restore(registers: Registers): void {
    this.registers = [...registers];
    this.pending = { steps: 0, depth: 0 };
  }

  peek(places: number): Value {
    return this.builder.settle(this.registers[places]);
  }

  /** Stops the cells whose stack cannot give `needs` values and take `gives` back. */
  requireRoom(needs: number, gives: number): void {
    const { depth } = this.pending;
    this.builder.require(this.registers[DEPTH], { lo: needs - depth, hi: STACK_SLOTS + needs - gives - depth });
  }

  pop(): Value {
    const top = this.peek(0);
    for (let slot = 1; slot < STACK_SLOTS; slot++) this.registers[slot - 1] = this.registers[slot];
    this.registers[STACK_SLOTS - 1] = this.builder.constant(0);
    this.pending.depth--;
    return top;
  }

  push(...values: Value[]): void {
    for (const value of values) {
      for (let slot = STACK_SLOTS - 1; slot > 0; slot--) this.registers[slot] = this.registers[slot - 1];
      this.registers[0] = value;
      this.pending.depth++;
    }
  }

  raiseMode(): void {
    this.builder.require(this.mode, { lo: 0, hi: MAX_MODE - 1 });
    this.add(MODE, 1);
  }

  countStep(): void {
    this.pending.steps++;
    if (this.builder.rangeOf(this.registers[STEPS]).lo + this.pending.steps > MAX_STEPS) this.stop();
  }

  /** One stop is as good as another, so the limit need only be checked before a colour is given, and to end loops. */
  requireStepsLeft(): void {
    this.builder.require(this.steps, REGISTER_BOUNDS[STEPS]);
  }

  stop(): void {
    this.builder.exit(this.builder.constant(1, 'bool'), 'stop');
  }

  private add(register: number, amount: number): void {
    if (amount === 0) return;
    this.registers[register] = this.builder.operation('add', this.registers[register], this.builder.constant(amount));
  }
}
