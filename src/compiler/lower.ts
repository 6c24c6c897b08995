import { MAX_LOOP_DEPTH, MAX_STEPS } from '../language/limits';
import { Builder } from './builder';
import {
  createVariable,
  hasExit,
  isConstant,
  numberOf,
  type Routine,
  type Statement,
  type Value,
  type Variable,
} from './ir';
import { type Carried, carryEverything, growCarried } from './loop-ranges';
import { lowerCommand } from './lower-command';
import { Machine, type Registers } from './machine';
import { BYTE, join, type Range } from './range';
import { BLOCK_COST, isLoop, type Loop, type Node, parse } from './syntax';

/** How many commands may be lowered again, to unroll or analyse loops. It keeps eight nested loops quick. */
const BUDGET = 2000;
const MAX_UNROLLED_TRIPS = 16;

export interface LowerOptions {
  unroll: boolean;
}

/** The registers at the end of a body, with what was known of them there. */
interface BodyEnd {
  registers: Registers;
  ranges: Range[];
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
    for (const places of [2, 1, 0]) builder.require(machine.peek(places), BYTE);
    const results = builder.reachable ? [2, 1, 0].map((places) => machine.peek(places)) : [];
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
    if (!builder.reachable || counter.range.hi <= 0) return;

    const enters = (): Value => builder.operation('less', builder.constant(0), counter);
    if (this.openLoops === MAX_LOOP_DEPTH) builder.exit(enters(), 'stop');
    else if (!loop.closed || counter.range.hi === 1) this.lowerIf(enters(), loop);
    else if (!this.tryUnrolling(counter, loop)) this.lowerLoop(counter, loop);
  }

  private lowerBody(loop: Loop): void {
    this.openLoops++;
    this.lowerNodes(loop.body);
    this.openLoops--;
    if (loop.closed) this.machine.countStep();
  }

  /** Nothing if no cell gets this far. */
  private bodyEnd(): BodyEnd | undefined {
    if (!this.builder.reachable) return undefined;
    const registers = this.machine.save();
    return { registers, ranges: registers.map((value) => value.range) };
  }

  private spend(commands: number): boolean {
    if (commands > this.budget) return false;
    this.budget -= commands;
    return true;
  }

  private tryUnrolling(counter: Value, loop: Loop): boolean {
    const trips = numberOf(counter);
    const worthIt = this.options.unroll && isConstant(counter) && trips <= MAX_UNROLLED_TRIPS;
    if (!worthIt || !this.spend((trips - 1) * loop.cost)) return false;
    for (let trip = 0; trip < trips; trip++) this.lowerBody(loop);
    return true;
  }

  private lowerIf(condition: Value, loop: Loop): void {
    const { builder, machine } = this;
    if (isConstant(condition)) {
      if (numberOf(condition)) this.lowerBody(loop);
      return;
    }
    const entry = machine.save();
    const { result: skipped } = builder.nested(() => {
      builder.facts.assume(condition, false);
      return entry.map((value) => value.range);
    });
    const taken = builder.nested(() => {
      builder.facts.assume(condition, true);
      this.lowerBody(loop);
      return this.bodyEnd();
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
      const value = taken.defines(next)
        ? builder.variable(range)
        : builder.operation('select', condition, next, initial);
      if (taken.defines(next)) variables.push(createVariable(value, condition, initial, next));
      builder.facts.narrow(value, range);
      return value;
    };
    machine.restore(entry.map(merge));
  }

  /**
   * Lowers the body under ever wider guesses at what varies from trip to trip, until a guess covers every trip.
   * Each pass pays for the next, so when the budget runs out there is always one left for the widest guess.
   */
  private lowerLoop(counter: Value, loop: Loop): void {
    const entry = this.machine.save();
    const trips = Math.min(counter.range.hi, MAX_STEPS);
    let carried: Carried = entry.map(() => undefined);

    for (let pass = 1; ; pass++) {
      const budgetBefore = this.budget;
      const lastPass = !this.spend(loop.cost + BLOCK_COST);
      if (lastPass) carried = carryEverything(entry, loop);
      const trip = this.lowerTrip(entry, carried, loop);

      // Pass n covers n trips, so a short loop can be followed to its end, which gives tighter ranges than widening.
      const widen = pass > 1 && (trips - pass) * (budgetBefore - this.budget) > this.budget;
      const grown = !lastPass && trip.end && growCarried(carried, trip.start, trip.end, widen);
      const coversAll = grown && pass >= trips && grown.every((range, index) => !range || carried[index]);
      if (!grown || coversAll) {
        this.finishLoop(counter, entry, trip);
        return;
      }
      carried = grown;
    }
  }

  private lowerTrip(entry: Registers, carried: Carried, loop: Loop): Trip {
    const { builder, machine } = this;
    const start = entry.map((value, index) => (carried[index] ? builder.variable(carried[index]) : value));
    const { body, result } = builder.nested(() => {
      machine.restore(start);
      this.lowerBody(loop);
      // This is what ends the loop in time, whatever its counter.
      machine.requireStepsLeft();
      return this.bodyEnd();
    });
    return { start, body, end: result };
  }

  private finishLoop(counter: Value, entry: Registers, { start, body, end }: Trip): void {
    const alwaysEnters = counter.range.lo > 0;
    const variables: Variable[] = [];
    start.forEach((value, index) => {
      const initial = entry[index];
      if (value === initial) return;
      variables.push(createVariable(value, counter, initial, end?.registers[index] ?? value));
      const atEnd = end?.ranges[index] ?? initial.range;
      value.range = alwaysEnters ? atEnd : join(initial.range, atEnd);
    });
    this.builder.statements.push({ kind: 'loop', control: counter, variables, body });
    this.machine.restore(start);
  }
}

/** One lowering of a loop's body. */
interface Trip {
  start: Registers;
  body: Statement[];
  end: BodyEnd | undefined;
}
