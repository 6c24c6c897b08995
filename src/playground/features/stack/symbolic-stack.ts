import { type Command, commandsOf } from '../../../language/commands';
import { Interpreter } from '../../../language/interpreter';
import { MAX_STEPS, STACK_SLOTS } from '../../../language/limits';
import { findLoopEnds } from '../../../language/program';
import { combine, type Formula, leaf, writeFormula } from './formula';

export interface StackView {
  /** Bottom first. */
  formulas: string[];
  /** Whether an unknown number of values lie under those. */
  bottomless: boolean;
  /** What a reader must know to trust the formulas. */
  note?: string;
}

/** The stack after the first `count` commands of `code`, as formulas. */
export function stackAt(code: string, count: number): StackView {
  const machine = new SymbolicMachine(code);
  machine.run(0, count);
  return machine.view();
}

/** Steps in a loop that may never run do not count as the cell's, so nested ones need a limit of their own. */
const MAX_EFFORT = 5000;
/** Letters for what a loop leaves when its count varies. Until the view is made, each is a character of the private use area. */
const LETTERS = 'abcdefghijklmnopqrsuvw';
const FIRST_UNNAMED = 0xe000;
const UNNAMED_COUNT = 0x1900;
const UNNAMED = /[\uE000-\uF8FF]/g;

/** Runs commands on formulas in place of numbers. */
class SymbolicMachine {
  private readonly commands: Command[];
  private readonly loopEnds: number[];
  private stack: Formula[] = [];
  private bottomless = false;
  private steps = 0;
  private effort = 0;
  private unknowns = 0;
  private problem?: string;
  private loopNote?: string;

  constructor(code: string) {
    this.commands = commandsOf(code);
    this.loopEnds = findLoopEnds(code);
  }

  run(start: number, end: number): void {
    for (let index = start; index < end && !this.problem; index++) {
      const { symbol } = this.commands[index];
      const operands = this.take(this.commands[index]);
      if (!operands) return;
      if (symbol !== '[') this.stack.push(...results(symbol, operands));
      else if (this.loopEnds[index] >= end) this.enterLoop(operands[0]);
      else {
        this.passLoop(operands[0], index + 1, this.loopEnds[index]);
        index = this.loopEnds[index];
      }
    }
  }

  view(): StackView {
    const letters = new Map<string, string>();
    const formulas = this.stack.map((formula) =>
      writeFormula(formula).replace(UNNAMED, (unknown) => {
        const letter = letters.get(unknown) ?? LETTERS[letters.size] ?? '?';
        letters.set(unknown, letter);
        return letter;
      }),
    );
    const notes = [this.problem, this.loopNote];
    if (this.bottomless) notes.push('The depth depends on how often a loop runs.');
    if (letters.size > 0) notes.push(`${[...letters.values()].join(', ')}: left by a loop.`);
    return { formulas, bottomless: this.bottomless, note: notes.filter(Boolean).join(' ') || undefined };
  }

  /** Pops a command's operands, unless it cannot run. */
  private take({ symbol, needs, gives }: Command): Formula[] | undefined {
    while (this.bottomless && this.stack.length < needs) this.stack.unshift(this.unknown());
    this.countStep();
    if (this.stack.length < needs) this.problem = `Stops at ${symbol}, which needs more values.`;
    else if (this.stack.length - needs + gives > STACK_SLOTS) this.problem = `Stops at ${symbol}: the stack is full.`;
    else if (symbol === ']') this.problem = 'Stops at ], which has no loop to end.';
    return this.problem ? undefined : this.stack.splice(this.stack.length - needs);
  }

  private countStep(): void {
    this.effort++;
    if (++this.steps > MAX_STEPS) this.problem ??= `The run passes ${MAX_STEPS} steps before here.`;
  }

  private enterLoop({ value }: Formula): void {
    this.loopNote = value !== undefined && value <= 0 ? 'This loop never runs.' : 'On the first pass of the loop.';
  }

  private passLoop({ value: count }: Formula, start: number, end: number): void {
    if (count === undefined) {
      this.passUncountedLoop(start, end);
      return;
    }
    for (let pass = 0; pass < count && !this.problem; pass++) {
      this.run(start, end);
      this.countStep();
    }
  }

  /** One pass over stand-ins shows which slots any number of passes leaves alone. */
  private passUncountedLoop(start: number, end: number): void {
    const { stack: before, steps } = this;
    const standIns = before.map(() => this.unknown());
    this.stack = [...standIns];
    this.run(start, end);
    // The body may never run, so neither its steps nor its faults are certain.
    this.bottomless ||= this.problem !== undefined || this.stack.length !== before.length;
    this.steps = steps;
    this.problem = this.effort > MAX_EFFORT ? 'These loops are too tangled to follow.' : undefined;
    this.stack = this.bottomless
      ? []
      : before.map((formula, slot) => (this.stack[slot] === standIns[slot] ? formula : this.unknown()));
  }

  private unknown(): Formula {
    return leaf(String.fromCharCode(FIRST_UNNAMED + (this.unknowns++ % UNNAMED_COUNT)));
  }
}

/** What a command other than a bracket pushes. */
function results(symbol: string, operands: Formula[]): Formula[] {
  const [a, b, c] = operands;
  if ('XYT'.includes(symbol)) return [leaf(symbol.toLowerCase())];
  if ('PFMW'.includes(symbol)) return [];
  if (symbol === 'N') return [literal(0)];
  if (symbol === 'D') return [a, a];
  if (symbol === 'S') return [b, a];
  if (symbol === 'R') return [b, c, a];
  const value = evaluate(symbol, operands);
  if (symbol === '*' && a === b) return [combine('²', [a], value)];
  if (!/\d/.test(symbol)) return [combine(symbol === 'C' ? 'clamp' : symbol, operands, value)];
  if (/^\d/.test(a.head) && value !== undefined) return [literal(value)];
  const shifted = combine('*', [literal(10), a], value);
  return [symbol === '0' ? shifted : combine('+', [shifted, literal(Number(symbol))], value)];
}

function literal(value: number): Formula {
  return leaf(String(value), value);
}

/** Asks the interpreter, so that a constant loop count means here just what it means there. */
function evaluate(symbol: string, operands: Formula[]): number | undefined {
  let pushes = '';
  for (const { value } of operands) {
    if (value === undefined) return undefined;
    pushes += value < 0 ? `NN${-value - 1}-N1-` : `N${value}`;
  }
  const interpreter = new Interpreter(`${pushes}${symbol}W`);
  return interpreter.run(0, 0, 0) === 'halt' ? interpreter.stack[0] : undefined;
}
