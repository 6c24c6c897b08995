import type { Program } from '../../language/program';
import { compile } from '../../language/reader';
import { SourceError } from '../../language/source-error';

/** A program, or the reason why the text is not one. */
export type Reading = { program: Program; error?: undefined } | { program?: undefined; error: SourceError };

export function tryReading(text: string, read: (text: string) => Program = compile): Reading {
  try {
    return { program: read(text) };
  } catch (error) {
    if (error instanceof SourceError) return { error };
    throw error;
  }
}

/** The editor holds line feeds alone, and offsets into the source must be offsets into the editor. */
export function normaliseLineEnds(text: string): string {
  return text.replace(/\r\n|[\r\u0085\u2028\u2029]/g, '\n');
}

/** How many commands lie before `offset` in the source. */
export function commandsBefore(program: Program, offset: number): number {
  return program.offsets.findLastIndex((start) => start < offset) + 1;
}
