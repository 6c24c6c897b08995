export const CELLS = 1000;
export const MAX_BODY_WORDS = 1000;
export const MAX_WORD_LENGTH = 100;
export const MAX_SIDE = 16_384;
/** Enough for 7680×4320. */
export const MAX_PIXELS = 2 ** 25;
/** Values have 24 bits. */
export const MASK = 0xffffff;

export enum Op {
  Literal,
  Noop,
  Rand,
  Pop,
  Dup,
  Swap,
  Load,
  Store,
  Add,
  Sub,
  Mul,
  Div,
  And,
  Or,
  Rotl,
  Rotr,
}

interface Effect {
  readonly op: Op;
  /** How many values it takes off the stack, and how many it puts back. */
  readonly needs: number;
  readonly gives: number;
}

export const INSTRUCTIONS: ReadonlyMap<string, Effect> = new Map([
  ['noop', { op: Op.Noop, needs: 0, gives: 0 }],
  ['rand', { op: Op.Rand, needs: 0, gives: 1 }],
  ['pop', { op: Op.Pop, needs: 1, gives: 0 }],
  ['dup', { op: Op.Dup, needs: 1, gives: 2 }],
  ['swap', { op: Op.Swap, needs: 2, gives: 2 }],
  ['load', { op: Op.Load, needs: 1, gives: 1 }],
  ['store', { op: Op.Store, needs: 2, gives: 0 }],
  ['add', { op: Op.Add, needs: 2, gives: 1 }],
  ['sub', { op: Op.Sub, needs: 2, gives: 1 }],
  ['mul', { op: Op.Mul, needs: 2, gives: 1 }],
  ['div', { op: Op.Div, needs: 2, gives: 1 }],
  ['and', { op: Op.And, needs: 2, gives: 1 }],
  ['or', { op: Op.Or, needs: 2, gives: 1 }],
  ['rotl', { op: Op.Rotl, needs: 2, gives: 1 }],
  ['rotr', { op: Op.Rotr, needs: 2, gives: 1 }],
]);

export interface Word {
  readonly text: string;
  /** Its index in the source. */
  readonly offset: number;
}

export interface Instruction extends Word, Effect {
  /** What a literal pushes. */
  readonly value: number;
}

export interface PixieProgram {
  readonly source: string;
  readonly width: number;
  readonly height: number;
  /** @internal The literals before the separator. */
  readonly initial: readonly Instruction[];
  /** @internal */
  readonly separator: Word;
  /** @internal */
  readonly body: readonly Instruction[];
}
