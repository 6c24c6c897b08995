import { MAX_LOOP_DEPTH, MAX_STEPS } from '../language/limits';
import { Builder } from './builder';
import { createVariable, hasExit, isConstant, type Routine, type Statement, type Value, type Variable } from './ir';
import { type Carried, carryEverything, growCarried } from './loop-ranges';
import { lowerCommand } from './lower-command';
import { Machine, type Snapshot } from './machine';
import { BYTE, contains, join } from './range';
import { BLOCK_COST, isLoop, type Loop, type Node, parse } from './syntax';

/** How many commands may be lowered again, to unroll or analyse loops. It keeps eight nested loops quick. */
const BUDGET = 2000;
const MAX_UNROLLED_TRIPS = 16;

export interface LowerOptions {
  unroll: boolean;
  /** Gives so many values from the top of the stack, bottom first and unchecked, in place of the colour. */
  stackValues?: number;
}

/** Runs the program on symbolic values, which both analyses it and yields its IR. */
export function lower(code: string, options: LowerOptions): Routine {
  return new Lowering(options).lowerProgram(parse(code));
}

class Lowering {
  private readonly builder = new Builder();
  private readonly machine = new Machine(this.builder);
  private budget = BUDGET;
  private openLoops = 0;

  constructor(private readonly options: LowerOptions) {}

  lowerProgram(nodes: readonly Node[]): Routine {
    const { builder, machine } = this;
    this.lowerNodes(nodes);
    machine.requireStepsLeft();
    const { stackValues } = this.options;
    const slots = Array.from({ length: stackValues ?? 3 }, (_, places) => places).reverse();
    if (stackValues === undefined) for (const places of slots) builder.require(machine.peek(places), BYTE);
    const results = builder.reachable ? slots.map((places) => machine.peek(places)) : [];
    return { statements: builder.statements, results, idCount: builder.nextId };
  }

  private lowerNodes(nodes: readonly Node[]): void {
    for (const node of nodes) {
      if (!this.builder.reachable) return;
      if (isLoop(node)) this.lowerBrackets(node);
      else lowerCommand(this.machine, node);
    }
  }

  private lowerBrackets(loop: Loop): void {
    const { builder, machine } = this;
    machine.requireRoom(1, 0);
    const counter = machine.pop();
    machine.countStep();
    const mostTrips = builder.rangeOf(counter).hi;
    if (!builder.reachable || mostTrips <= 0) return;

    const enters = (): Value => builder.operation('less', builder.constant(0), counter);
    if (this.openLoops === MAX_LOOP_DEPTH) builder.exit(enters(), 'stop');
    else if (!loop.closed || mostTrips === 1) this.lowerIf(enters(), loop);
    else if (!this.tryUnrolling(counter, loop)) this.lowerLoop(counter, loop);
  }

  private lowerBody(loop: Loop): void {
    this.openLoops++;
    this.lowerNodes(loop.body);
    this.openLoops--;
    if (loop.closed) this.machine.countStep();
  }

  /** Nothing if no cell gets this far. */
  private bodyEnd(): Snapshot | undefined {
    return this.builder.reachable ? this.machine.snapshot() : undefined;
  }

  private spend(commands: number): boolean {
    if (commands > this.budget) return false;
    this.budget -= commands;
    return true;
  }

  private tryUnrolling(counter: Value, loop: Loop): boolean {
    const worthIt = this.options.unroll && isConstant(counter) && counter.number <= MAX_UNROLLED_TRIPS;
    if (!worthIt || !this.spend((counter.number - 1) * loop.cost)) return false;
    for (let trip = 0; trip < counter.number; trip++) this.lowerBody(loop);
    return true;
  }

  private lowerIf(condition: Value, loop: Loop): void {
    const { builder, machine } = this;
    if (isConstant(condition)) {
      if (condition.number) this.lowerBody(loop);
      return;
    }
    const entry = machine.save();
    const { result: skipped } = builder.nested(() => {
      builder.facts.assume(condition, false);
      return machine.snapshot().ranges;
    });
    const taken = builder.nested(() => {
      builder.facts.assume(condition, true);
      const assumed = builder.facts.mark();
      this.lowerBody(loop);
      const end = this.bodyEnd();
      builder.facts.undoTo(assumed);
      return end && { ...end, byConditionAlone: end.registers.map((value) => builder.rangeOf(value)) };
    });
    machine.restore(entry);

    const end = taken.result;
    if (!end && !hasExit(taken.body, (ending) => ending !== 'stop')) {
      builder.exit(condition, 'stop');
      return;
    }
    const variables: Variable[] = [];
    builder.statements.push({ kind: 'if', control: condition, variables, body: taken.body });
    const merge = (initial: Value, index: number): Value => {
      if (!end || end.registers[index] === initial) return initial;
      const next = end.registers[index];
      const range = join(skipped[index], end.ranges[index]);
      // A `select` can be moved away from the block, so its range must owe nothing to the exits in there.
      if (taken.defines(next) || !contains(range, end.byConditionAlone[index])) {
        variables.push(createVariable(builder.variable(range), condition, initial, next));
        return variables[variables.length - 1].value;
      }
      const choice = builder.operation('select', condition, next, initial);
      builder.facts.narrow(choice, range);
      return choice;
    };
    machine.restore(entry.map(merge));
  }

  /**
   * Lowers the body under ever wider guesses at what varies from trip to trip, until a guess covers every trip.
   * Each pass pays for the next, so when the budget runs out there is always one left for the widest guess.
   */
  private lowerLoop(counter: Value, loop: Loop): void {
    const entry = this.machine.snapshot();
    const ownSteps = loop.body.length + 1;
    const mostTrips = Math.min(this.builder.rangeOf(counter).hi, Math.floor(MAX_STEPS / ownSteps) + 1);
    let carried: Carried = entry.registers.map(() => undefined);

    for (let pass = 1; ; pass++) {
      const budgetBefore = this.budget;
      const lastPass = !this.spend(loop.cost + BLOCK_COST);
      if (lastPass) carried = carryEverything(entry, loop);
      const trip = this.lowerTrip(entry, carried, loop);

      // Pass n covers n trips, so a short loop can be followed to its end, which gives tighter ranges than widening.
      const widen = pass > 1 && (mostTrips - pass) * (budgetBefore - this.budget) > this.budget;
      const grown = !lastPass && trip.end && growCarried(carried, trip.start, trip.end, widen);
      const coversAll = grown && pass >= mostTrips && grown.every((range, index) => !range || carried[index]);
      if (!grown || coversAll) {
        const variables = this.leaveLoop(counter, entry, trip);
        this.builder.statements.push({
          kind: 'loop',
          control: counter,
          variables,
          body: trip.body,
          mostTrips,
          ownSteps,
        });
        return;
      }
      carried = grown;
    }
  }

  private lowerTrip(entry: Snapshot, carried: Carried, loop: Loop): Trip {
    const { builder, machine } = this;
    machine.restore(entry.registers.map((value, index) => (carried[index] ? builder.variable(carried[index]) : value)));
    const start = machine.snapshot();
    const { body, result } = builder.nested(() => {
      this.lowerBody(loop);
      // This is what ends the loop in time, whatever its counter.
      machine.requireStepsLeft();
      return this.bodyEnd();
    });
    return { start, body, end: result };
  }

  /** Leaves the loop's variables in the registers, with the ranges that they have after it. */
  private leaveLoop(counter: Value, entry: Snapshot, { start, end }: Trip): Variable[] {
    const alwaysEnters = this.builder.rangeOf(counter).lo > 0;
    this.machine.restore(start.registers);
    return start.registers.flatMap((value, index) => {
      const initial = entry.registers[index];
      if (value === initial) return [];
      const atEnd = (end ?? entry).ranges[index];
      this.builder.facts.introduce(value, alwaysEnters ? atEnd : join(entry.ranges[index], atEnd));
      return createVariable(value, counter, initial, end?.registers[index] ?? value);
    });
  }
}

/** One lowering of a loop's body. */
interface Trip {
  start: Snapshot;
  body: Statement[];
  end: Snapshot | undefined;
}
