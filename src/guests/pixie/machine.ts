import { RunError } from '../run-error';
import { CELLS, type Instruction, MASK, Op, type PixieProgram, type Word } from './program';

export type PixieErrorName = 'stack-underflow' | 'stack-overflow' | 'division-by-zero' | 'address-range';

const FULL = `the stack holds ${CELLS} values, and what a pixel leaves behind stays on it.`;

/** One array is both stack and memory, and nothing resets between pixels. */
export class Machine {
  private readonly cells = new Int32Array(CELLS);
  private depth = 0;
  private x = 0;
  private y = 0;

  constructor(
    private readonly program: PixieProgram,
    private randomState: number,
  ) {
    for (const word of program.initial) {
      if (this.depth === CELLS) {
        const problem = `stack overflow at "${word.text}", before the first pixel: the stack holds ${CELLS} values.`;
        throw new RunError('stack-overflow', problem, { text: program.source, offset: word.offset });
      }
      this.cells[this.depth++] = word.value;
    }
  }

  /** Bottom first. */
  get stack(): number[] {
    return Array.from(this.cells.subarray(0, this.depth));
  }

  beginPixel(x: number, y: number): void {
    this.x = x;
    this.y = y;
    if (this.depth + 2 > CELLS) {
      throw this.fail('stack-overflow', this.program.separator, 'stack overflow on pushing y and x', FULL);
    }
    this.cells[this.depth++] = y;
    this.cells[this.depth++] = x;
  }

  /** Pops the colour, 0xRRGGBB. */
  endPixel(): number {
    if (this.depth === 0) {
      const last = this.program.body.at(-1) ?? this.program.separator;
      throw this.fail('stack-underflow', last, `stack underflow after "${last.text}"`, 'no colour is left.');
    }
    return this.cells[--this.depth];
  }

  run(instructions: readonly Instruction[]): void {
    const { cells } = this;
    let { depth } = this;
    for (let index = 0; index < instructions.length; index++) {
      const instruction = instructions[index];
      // The operands start here, and so do the results.
      const base = depth - instruction.needs;
      if (base < 0) throw this.underflow(instruction, depth);
      depth = base + instruction.gives;
      if (depth > CELLS) throw this.failAt('stack-overflow', instruction, 'stack overflow', FULL);

      // biome-ignore format: one instruction per line reads as a table
      switch (instruction.op) {
        case Op.Literal: cells[base] = instruction.value; break;
        case Op.Rand: cells[base] = this.random(); break;
        case Op.Dup: cells[base + 1] = cells[base]; break;
        case Op.Swap: { const under = cells[base]; cells[base] = cells[base + 1]; cells[base + 1] = under; break; }
        case Op.Load: cells[base] = cells[this.address(instruction, cells[base])]; break;
        case Op.Store: cells[this.address(instruction, cells[base + 1])] = cells[base]; break;
        case Op.Add: cells[base] = (cells[base + 1] + cells[base]) & MASK; break;
        case Op.Sub: cells[base] = (cells[base + 1] - cells[base]) & MASK; break;
        case Op.Mul: cells[base] = Math.imul(cells[base + 1], cells[base]) & MASK; break;
        case Op.Div: cells[base] = this.divide(instruction, cells[base + 1], cells[base]); break;
        case Op.And: cells[base] &= cells[base + 1]; break;
        case Op.Or: cells[base] |= cells[base + 1]; break;
        case Op.Rotl: cells[base] = rotateLeft(cells[base], cells[base + 1] % 24); break;
        case Op.Rotr: cells[base] = rotateLeft(cells[base], 24 - (cells[base + 1] % 24)); break;
      }
    }
    this.depth = depth;
  }

  /** The top 24 bits of Mulberry32. Seeded pictures depend on it, so it must never change. */
  private random(): number {
    this.randomState = (this.randomState + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.randomState ^ (this.randomState >>> 15), this.randomState | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return (bits ^ (bits >>> 14)) >>> 8;
  }

  private address(word: Word, address: number): number {
    if (address < CELLS) return address;
    throw this.failAt('address-range', word, 'address out of range', `${address} is past the last cell, ${CELLS - 1}.`);
  }

  private divide(word: Word, top: number, under: number): number {
    if (under !== 0) return (top / under) | 0;
    throw this.failAt(
      'division-by-zero',
      word,
      'division by zero',
      `it divides the top value, ${top}, by the 0 under it.`,
    );
  }

  private underflow(instruction: Instruction, depth: number): RunError {
    const detail = `it needs ${instruction.needs === 1 ? '1 value' : '2 values'}, but the stack holds ${depth}.`;
    return this.failAt('stack-underflow', instruction, 'stack underflow', detail);
  }

  private failAt(error: PixieErrorName, word: Word, title: string, detail: string): RunError {
    return this.fail(error, word, `${title} at "${word.text}"`, detail);
  }

  private fail(error: PixieErrorName, { offset }: Word, title: string, detail: string): RunError {
    const problem = `${title} in pixel (${this.x}, ${this.y}): ${detail}`;
    return new RunError(error, problem, { text: this.program.source, offset });
  }
}

function rotateLeft(value: number, places: number): number {
  return ((value << places) | (value >>> (24 - places))) & MASK;
}
