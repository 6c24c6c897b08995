import { DEFAULT_INTERVAL, MAX_LOOP_DEPTH, MAX_MODE, MAX_STEPS, STACK_SLOTS } from '../../language/limits';
import { CLOSE, lengthOf, OPEN } from './tokens';

/** Marks that are no commands. Every tape ends in `END`, and `JUMP` is followed by the place to go on at. */
export const END = ~35;
export const PAUSE = ~36;
export const JUMP = ~37;

/** What a run gives in place of a colour. */
export const STOPPED = -1;
export const PAUSED = -2;

/** The words that `save` writes: the depth, mode and interval, then the stack, the steps and the cell. */
export const STATE_SIZE = 16;
export const STACK = 3;
const STEPS = STACK + STACK_SLOTS;
export const CELL = STEPS + 1;

/** A cell is one number in the search. */
export function packCell(x: number, y: number, t: number): number {
  return x | (y << 8) | (t << 16);
}

/**
 * Runs tokens faster than the interpreter runs commands: it allocates nothing, does not say why a
 * cell stops, and can take up a run from a saved state. It only filters candidates, and proves nothing.
 */
export class Machine {
  readonly stack = new Int32Array(STACK_SLOTS);
  depth = 0;
  interval = DEFAULT_INTERVAL;
  /** The place on the tape of the next token. */
  next = 0;

  private cell = 0;
  private mode = 0;
  private steps = 0;
  private open = 0;
  private readonly loopStarts = new Int32Array(MAX_LOOP_DEPTH);
  private readonly counters = new Int32Array(MAX_LOOP_DEPTH);

  start(cell: number): void {
    this.cell = cell;
    this.depth = this.next = this.mode = this.steps = this.open = 0;
    this.interval = DEFAULT_INTERVAL;
  }

  /** Open loops are not saved, so a run that is taken up again must not close one. */
  save(states: Int32Array, at: number): void {
    states[at] = this.depth;
    states[at + 1] = this.mode;
    states[at + 2] = this.interval;
    for (let slot = 0; slot < this.depth; slot++) states[at + STACK + slot] = this.stack[slot];
    states[at + STEPS] = this.steps;
    states[at + CELL] = this.cell;
  }

  load(states: Int32Array, at: number, next: number): void {
    this.depth = states[at];
    this.mode = states[at + 1];
    this.interval = states[at + 2];
    for (let slot = 0; slot < this.depth; slot++) this.stack[slot] = states[at + STACK + slot];
    this.steps = states[at + STEPS];
    this.cell = states[at + CELL];
    this.next = next;
    this.open = 0;
  }

  matches(states: Int32Array, at: number): boolean {
    if (this.depth !== states[at] || this.mode !== states[at + 1] || this.interval !== states[at + 2]) return false;
    for (let slot = this.depth - 1; slot >= 0; slot--) if (this.stack[slot] !== states[at + STACK + slot]) return false;
    return true;
  }

  /** Gives the colour, with red in the low byte; or `STOPPED`; or `PAUSED`, after which it can be called again. */
  run(tape: Int32Array): number {
    const { stack, cell } = this;
    let { depth, next, steps } = this;
    for (;;) {
      const token = tape[next++];
      if (token >= 0) {
        if (depth === STACK_SLOTS) return STOPPED;
        stack[depth++] = token;
        steps += lengthOf(token);
        continue;
      }
      const place = ~token;
      steps++;
      if (place < 3) {
        if (depth === STACK_SLOTS) return STOPPED;
        stack[depth++] = (cell >> (place << 3)) & 255;
        continue;
      }
      if (place < 14) {
        if (depth < 2) return STOPPED;
        const b = stack[--depth];
        const a = stack[depth - 1];
        let result = 0;
        // Only literal cases become a jump table.
        // biome-ignore format: one command per line reads as a table
        switch (place) {
          case 3: result = (a + b) | 0; if (((a ^ result) & (b ^ result)) < 0) return STOPPED; break;
          case 4: result = (a - b) | 0; if (((a ^ b) & (a ^ result)) < 0) return STOPPED; break;
          case 5: result = Math.imul(a, b); if (result !== a * b) return STOPPED; break;
          case 6:
            if (b === 0) return this.zeroDivisor(steps);
            result = (a / b) | 0;
            if ((a & b & result) < 0) return STOPPED;
            break;
          case 7:
            if (b === 0) return this.zeroDivisor(steps);
            result = (a % b) | 0;
            if (result < 0) result = (b < 0 ? result - b : result + b) | 0;
            break;
          case 8: result = a === b ? 1 : 0; break;
          case 9: result = a < b ? 1 : 0; break;
          case 10: result = a > b ? 1 : 0; break;
          case 11: result = a ^ b; break;
          case 12: result = a & b; break;
          case 13: result = a | b; break;
        }
        stack[depth - 1] = result;
        continue;
      }
      const top = depth > 0 ? stack[depth - 1] : 0;
      switch (place) {
        case 14: // !
          if (depth === 0) return STOPPED;
          stack[depth - 1] = top === 0 ? 1 : 0;
          break;
        case 15: // C
          if (depth === 0) return STOPPED;
          stack[depth - 1] = top < 0 ? 0 : Math.min(top, 255);
          break;
        case 16: // D
          if (depth === 0 || depth === STACK_SLOTS) return STOPPED;
          stack[depth++] = top;
          break;
        case 17: // P
          if (depth-- === 0) return STOPPED;
          break;
        case 18: // S
          if (depth < 2) return STOPPED;
          stack[depth - 1] = stack[depth - 2];
          stack[depth - 2] = top;
          break;
        case 19: // R
          if (depth < 3) return STOPPED;
          stack[depth - 1] = stack[depth - 3];
          stack[depth - 3] = stack[depth - 2];
          stack[depth - 2] = top;
          break;
        case 20: // [
          if (depth-- === 0 || (top > 0 && this.open === MAX_LOOP_DEPTH)) return STOPPED;
          if (top > 0) {
            this.loopStarts[this.open] = next;
            this.counters[this.open++] = top;
          } else next = skipBody(tape, next);
          break;
        case 21: // ]
          if (this.open === 0 || steps > MAX_STEPS) return STOPPED;
          if (--this.counters[this.open - 1] > 0) next = this.loopStarts[this.open - 1];
          else this.open--;
          break;
        case 22: // F
          if (depth-- === 0 || top < 0) return STOPPED;
          this.interval = top;
          break;
        case 23: // M
          if (this.mode++ === MAX_MODE) return STOPPED;
          break;
        case 24: // W
          return STOPPED;
        case 35: {
          // END, which is no step
          const green = depth > 1 ? stack[depth - 2] : 0;
          const red = depth > 2 ? stack[depth - 3] : 0;
          return steps - 1 > MAX_STEPS || (red | green | top) & ~255 ? STOPPED : red | (green << 8) | (top << 16);
        }
        case 36: // PAUSE
          this.depth = depth;
          this.next = next;
          this.steps = steps - 1;
          return PAUSED;
        case 37: // JUMP
          next = tape[next];
          steps--;
          break;
        default: {
          const longer = top * 10 + (place - 25);
          if (depth === 0 || longer !== (longer | 0)) return STOPPED;
          stack[depth - 1] = longer;
        }
      }
    }
  }

  private zeroDivisor(steps: number): number {
    if (this.mode === 0 || steps - 1 > MAX_STEPS) return STOPPED;
    return this.mode === 1 ? 0 : 255;
  }
}

/** The place after the `]` that ends the body at `next`, or that of `END`. */
function skipBody(tape: Int32Array, next: number): number {
  for (let open = 1; open > 0 && tape[next] !== END; ) {
    const token = tape[next++];
    if (token === OPEN) open++;
    else if (token === CLOSE) open--;
    else if (token === JUMP) next = tape[next];
  }
  return next;
}

export function toTape(tokens: readonly number[]): Int32Array {
  const tape = new Int32Array(tokens.length + 1).fill(END);
  tape.set(tokens);
  return tape;
}
