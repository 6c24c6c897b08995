import { toTableFiller } from '../../../compiler/javascript';
import { lower } from '../../../compiler/lower';
import { removeDeadCode } from '../../../compiler/passes/remove-dead-code';
import { Interpreter } from '../../../language/interpreter';
import { CELL_COUNT, SIZE } from '../../../language/limits';
import { findLoopEnds } from '../../../language/program';
import { canCompile } from '../../../render/cpu/painters';

/** The top values of every cell's stack, in the order of a picture's pixels. */
export interface StackValues {
  /** Bottom first. */
  readonly tables: readonly Int32Array[];
  /** 1 for a cell that does not get this far. */
  readonly absent: Uint8Array;
}

type Filler = (x: number, y: number, t: number, tables: readonly Int32Array[], index: number) => number;

/** Returns what finds, for a frame, the top `depth` values that `code` leaves. Inside a loop, those of its first pass. */
export function valuesAfter(code: string, depth: number, compiled = canCompile()): (t: number) => StackValues {
  const ends = findLoopEnds(code);
  // A cell that would skip a loop that is still open halts, with no need of a free slot.
  const probe = code.replace(/\[/g, (bracket, index) => (ends[index] === code.length ? 'C![W]' : bracket));
  const fill = compiled ? compiledFiller(probe, depth) : interpretingFiller(probe, depth);
  return (t) => {
    const tables = Array.from({ length: depth }, () => new Int32Array(CELL_COUNT));
    const absent = new Uint8Array(CELL_COUNT);
    for (let index = 0; index < CELL_COUNT; index++) {
      absent[index] = fill(index % SIZE, SIZE - 1 - (index >> 8), t, tables, index);
    }
    return { tables, absent };
  };
}

function compiledFiller(code: string, depth: number): Filler {
  return new Function(toTableFiller(removeDeadCode(lower(code, { unroll: true, stackValues: depth }))))();
}

function interpretingFiller(code: string, depth: number): Filler {
  const interpreter = new Interpreter(code);
  return (x, y, t, tables, index) => {
    const ending = interpreter.run(x, y, t);
    const { stack } = interpreter;
    for (let slot = 0; slot < depth; slot++) tables[slot][index] = stack[stack.length - depth + slot] ?? 0;
    return ending === 'colour' || ending === 'colour-range' ? 0 : 1;
  };
}
