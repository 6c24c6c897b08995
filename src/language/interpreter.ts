import { type Command, commandsOf } from './commands';
import { DEFAULT_INTERVAL, MAX_LOOP_DEPTH, MAX_MODE, MAX_STEPS, STACK_SLOTS } from './limits';
import type { Colour, ErrorName } from './outcome';
import { findLoopEnds } from './program';

/** How a cell ends: with the colour on its stack, as a zero divisor paints it in mode 1 or 2, or by stopping. */
export type Ending = 'colour' | 'black' | 'red' | 'halt' | ErrorName;

/** The authority on what a program means. A command that fails leaves the state as it found it. */
export class Interpreter {
  mode = 0;
  interval = DEFAULT_INTERVAL;
  /** The index of the command that ran last. */
  current = 0;

  private readonly commands: Command[];
  private readonly loopEnds: number[];
  private readonly slots = new Int32Array(STACK_SLOTS);
  private readonly loops: { start: number; counter: number }[] = [];
  private depth = 0;
  private next = 0;

  constructor(code: string) {
    this.commands = commandsOf(code);
    this.loopEnds = findLoopEnds(code);
  }

  /** Bottom first. */
  get stack(): number[] {
    return Array.from(this.slots.subarray(0, this.depth));
  }

  /** Outermost first. */
  get counters(): number[] {
    return this.loops.map((loop) => loop.counter);
  }

  /** Runs one cell, calling `afterCommand` for each command that it reaches. */
  run(x: number, y: number, t: number, afterCommand?: () => void): Ending {
    this.depth = this.mode = this.next = 0;
    this.interval = DEFAULT_INTERVAL;
    while (this.loops.length > 0) this.loops.pop();

    for (let stepsLeft = MAX_STEPS; this.next < this.commands.length; stepsLeft--) {
      this.current = this.next++;
      const ending = this.execute(this.commands[this.current], x, y, t);
      afterCommand?.();
      if (ending) return ending;
      if (stepsLeft === 0) return 'step-limit';
    }
    return (this.peek(2) | this.peek(1) | this.peek(0)) & ~255 ? 'colour-range' : 'colour';
  }

  /** The colour of the cell that has just ended so, or nothing if it stopped. */
  colourFor(ending: Ending): Colour | undefined {
    if (ending === 'colour') return [this.peek(2), this.peek(1), this.peek(0)];
    if (ending === 'black') return [0, 0, 0];
    return ending === 'red' ? [255, 0, 0] : undefined;
  }

  private execute({ symbol, needs, gives }: Command, x: number, y: number, t: number): Ending | undefined {
    if (this.depth < needs) return 'stack-underflow';
    if (this.depth - needs + gives > this.slots.length) return 'stack-overflow';
    const a = this.peek(1);
    const b = this.peek(0);

    // biome-ignore format: one command per line reads as a table
    switch (symbol) {
      case 'X': return this.replace(0, x);
      case 'Y': return this.replace(0, y);
      case 'T': return this.replace(0, t);
      case 'N': return this.replace(0, 0);
      case '+': return this.replace(2, a + b);
      case '-': return this.replace(2, a - b);
      case '*': return this.replace(2, a * b);
      case '/': return b === 0 ? this.zeroDivisor() : this.replace(2, Math.trunc(a / b));
      case '%': return b === 0 ? this.zeroDivisor() : this.replace(2, remainder(a, b));
      case '=': return this.replace(2, a === b ? 1 : 0);
      case '<': return this.replace(2, a < b ? 1 : 0);
      case '>': return this.replace(2, a > b ? 1 : 0);
      case '^': return this.replace(2, a ^ b);
      case '&': return this.replace(2, a & b);
      case '|': return this.replace(2, a | b);
      case '!': return this.replace(1, b === 0 ? 1 : 0);
      case 'C': return this.replace(1, Math.min(Math.max(b, 0), 255));
      case 'D': return this.replace(0, b);
      case 'P': this.depth--; return undefined;
      case 'S': return this.raise(1);
      case 'R': return this.raise(2);
      case '[': return this.beginLoop(b);
      case ']': return this.endLoop();
      case 'F': return this.setInterval(b);
      case 'M': return this.raiseMode();
      case 'W': return 'halt';
      default: return this.replace(1, 10 * b + (symbol.charCodeAt(0) - 48));
    }
  }

  /** The value so many places under the top; missing ones are 0. */
  private peek(places: number): number {
    return places < this.depth ? this.slots[this.depth - 1 - places] : 0;
  }

  /** Replaces the top `count` values with `result`. */
  private replace(count: number, result: number): Ending | undefined {
    if (result !== (result | 0)) return 'integer-overflow';
    this.depth -= count;
    this.slots[this.depth++] = result;
    return undefined;
  }

  /** Brings the value so many places under the top to the top. */
  private raise(places: number): undefined {
    const raised = this.peek(places);
    for (let slot = this.depth - 1 - places; slot < this.depth - 1; slot++) this.slots[slot] = this.slots[slot + 1];
    this.slots[this.depth - 1] = raised;
  }

  private zeroDivisor(): Ending {
    if (this.mode === 0) return 'division-by-zero';
    return this.mode === 1 ? 'black' : 'red';
  }

  private beginLoop(counter: number): Ending | undefined {
    if (counter <= 0) this.next = this.loopEnds[this.current] + 1;
    else if (this.loops.length === MAX_LOOP_DEPTH) return 'loop-depth';
    else this.loops.push({ start: this.next, counter });
    this.depth--;
    return undefined;
  }

  private endLoop(): Ending | undefined {
    const loop = this.loops.at(-1);
    if (!loop) return 'unmatched-bracket';
    if (--loop.counter > 0) this.next = loop.start;
    else this.loops.pop();
    return undefined;
  }

  private setInterval(interval: number): Ending | undefined {
    if (interval < 0) return 'negative-interval';
    this.interval = interval;
    this.depth--;
    return undefined;
  }

  private raiseMode(): Ending | undefined {
    if (this.mode === MAX_MODE) return 'mode-range';
    this.mode++;
    return undefined;
  }
}

/** The remainder from 0 to |b| − 1, whatever the signs. */
export function remainder(a: number, b: number): number {
  const signed = (a % b) | 0;
  return signed < 0 ? signed + Math.abs(b) : signed;
}
