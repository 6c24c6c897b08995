import { FRAME_COUNT } from './limits';

/** A program that has been read. It is plain data, so it can be posted to a worker. */
export interface Program {
  /** The text it was read from, comments included. For a link, the code that the link holds. */
  readonly source: string;
  /** The commands alone, in upper case. */
  readonly code: string;
  /** For each command, its index in `source`. */
  readonly offsets: readonly number[];
  /** 256 if the program contains `T`, else 1. */
  readonly frameCount: number;
}

export function createProgram(source: string, code: string, offsets: readonly number[]): Program {
  return { source, code, offsets, frameCount: code.includes('T') ? FRAME_COUNT : 1 };
}

/** Refuses what is not a program, most often source text that was never compiled. */
export function checkProgram(program: Program): void {
  if (typeof program?.code !== 'string' || !Array.isArray(program.offsets)) {
    const actual = program === null ? 'null' : typeof program;
    throw new TypeError(`Expected a Program, not ${actual}. Pass the source text through compile() first.`);
  }
}

/** For each `[`, the index of its `]`, or the length of the code if it has none. */
export function findLoopEnds(code: string): number[] {
  const ends = new Array<number>(code.length).fill(code.length);
  const open: number[] = [];
  for (let index = 0; index < code.length; index++) {
    if (code[index] === '[') open.push(index);
    const start = code[index] === ']' ? open.pop() : undefined;
    if (start !== undefined) ends[start] = index;
  }
  return ends;
}
