import { contains, exactly, isExact, join } from '../../compiler/range';
import { type Command, commandsOf } from '../../language/commands';
import { INT_MAX, MAX_MODE, STACK_SLOTS } from '../../language/limits';
import { findLoopEnds } from '../../language/program';
import { isZero, operate } from './idioms';
import { isNumber, type Term, Terms } from './terms';

/**
 * Where the depth differs from cell to cell, the stack is as deep as it can be, and holds zeros under the bottom of
 * the shallower cells. Missing colours are 0 too, so every value keeps a name of its own and no array is needed.
 */
export interface State {
  /** Bottom first. */
  readonly stack: readonly Term[];
  readonly leastDepth: number;
  readonly mode: Term;
}

/** The indexes of a `[` and of its `]`, or the length of the code if it has none. */
export interface Brackets {
  readonly at: number;
  readonly end: number;
}

/** Runs commands on terms in place of numbers. What a `[` does is left to `SymbolicMachine`. */
export abstract class StackMachine {
  readonly terms = new Terms();
  state: State = { stack: [], leastDepth: 0, mode: this.terms.number(0) };
  /** Set once every cell that gets here has ended. */
  ending?: { at: number; remark: string };

  private readonly commands: Command[];
  private readonly loopEnds: number[];

  constructor(protected readonly code: string) {
    this.commands = commandsOf(code);
    this.loopEnds = findLoopEnds(code);
  }

  run(start: number, end: number): void {
    for (let index = start; index < end && !this.ending; index++) {
      const command = this.commands[index];
      this.terms.at = index;
      if (!this.canRun(command)) return;
      const { stack, leastDepth, mode } = this.state;
      const operands = stack.slice(stack.length - command.needs);
      if (this.endsCell(command.symbol, operands)) return;
      this.state = {
        stack: [...stack.slice(0, stack.length - command.needs), ...this.results(command.symbol, operands)].slice(
          -STACK_SLOTS,
        ),
        leastDepth: Math.max(leastDepth - command.needs, 0) + command.gives,
        mode: command.symbol === 'M' ? this.raised(mode) : mode,
      };
      if (command.symbol !== '[') continue;
      this.runBrackets(operands[0], { at: index, end: this.loopEnds[index] });
      index = this.loopEnds[index];
    }
  }

  protected abstract runBrackets(counter: Term, brackets: Brackets): void;

  /** Ends the cells that have not ended yet with their colour, and returns that. */
  finish(): Term | undefined {
    if (this.ending) return undefined;
    this.terms.at = this.code.length;
    const value = this.colour();
    this.terms.steps.push({ kind: 'return', value, at: this.terms.at });
    return value;
  }

  /** The top three values, written as briefly as a formula allows. */
  private colour(): Term {
    const { terms } = this;
    const [red, green, blue] = this.padded(this.state, 3);
    if (isNumber(red, 0) && isNumber(green, 0)) return blue;
    const isGrey = red.shape === green.shape && green.shape === blue.shape;
    return isGrey ? terms.make('grey', [red]) : terms.make('list', [red, green, blue]);
  }

  /** The top `depth` values, with zeros for those that are missing. */
  protected padded({ stack }: State, depth: number): Term[] {
    return Array.from({ length: depth }, (_, slot) => stack[stack.length - depth + slot] ?? this.terms.number(0));
  }

  /** No colour is right for a cell that stops, so it gives the one that its stack would. */
  protected stop(remark: string, colour = this.colour()): true {
    const { at, steps } = this.terms;
    steps.push({ kind: 'return', value: colour, at, remark });
    this.ending = { at, remark };
    return true;
  }

  private canRun({ symbol, needs, gives }: Command): boolean {
    const { stack, leastDepth } = this.state;
    if (stack.length < needs) this.stop(`Stops at ${symbol}, which needs more values.`);
    else if (leastDepth - needs + gives > STACK_SLOTS) this.stop(`Stops at ${symbol}: the stack is full.`);
    return !this.ending;
  }

  private endsCell(symbol: string, [a, b]: Term[]): boolean {
    if (symbol === 'W') return this.stop('Halts at W.');
    if (symbol === ']') return this.stop('Stops at ], which has no loop to end.');
    if (symbol === 'M' && this.state.mode.range.lo === MAX_MODE) return this.stop('Stops at a third M.');
    if (/\d/.test(symbol) && isNumber(a) && 10 * a.range.lo + Number(symbol) > INT_MAX) {
      return this.stop(`Stops at a number over ${INT_MAX}.`);
    }
    return (symbol === '/' || symbol === '%') && this.checkDivisor(symbol, b);
  }

  /** In mode 0 a zero divisor stops the cell, which a formula need not follow. In the others it gives a colour. */
  private checkDivisor(symbol: string, divisor: Term): boolean {
    const { terms } = this;
    const { mode } = this.state;
    if (!contains(divisor.range, exactly(0))) return false;
    if (mode.range.hi === 0) return isExact(divisor.range) && this.stop(`Stops at ${symbol}, which divides by zero.`);
    const colour = (): Term => {
      const red =
        mode.range.hi === 1 || mode.range.lo === MAX_MODE
          ? terms.number(mode.range.hi === 1 ? 0 : 255)
          : operate(terms, '*', operate(terms, '=', mode, terms.number(MAX_MODE)), terms.number(255));
      return terms.make('list', [red, terms.number(0), terms.number(0)]);
    };
    if (isExact(divisor.range)) return this.stop(`Ends at ${symbol}, which divides by zero.`, colour());
    const { at } = terms;
    const control = isZero(terms, divisor);
    const { body } = terms.nested(() => terms.steps.push({ kind: 'return', value: colour(), at }));
    terms.steps.push({ kind: 'if', control, carried: [], body, at, end: at });
    return false;
  }

  private raised(mode: Term): Term {
    const { terms } = this;
    if (isExact(mode.range)) return terms.number(mode.range.lo + 1);
    return terms.make('+', [mode, terms.number(1)], join(exactly(mode.range.lo + 1), exactly(MAX_MODE)));
  }

  /** What a command pushes. */
  private results(symbol: string, [a, b, c]: Term[]): Term[] {
    const { terms } = this;
    // biome-ignore format: one command per line reads as a table
    switch (symbol) {
      case 'X': return [terms.input('x')];
      case 'Y': return [terms.input('y')];
      case 'T': return [terms.input('t')];
      case 'N': return [terms.number(0)];
      case 'D': return [a, a];
      case 'S': return [b, a];
      case 'R': return [b, c, a];
      case 'F': terms.steps.push({ kind: 'interval', value: a, at: terms.at }); return [];
      case 'P':
      case 'M':
      case '[': return [];
      default: return [operate(terms, symbol, a, b)];
    }
  }
}
