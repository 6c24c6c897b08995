import { locate } from '../language/source-error';

/** A guest program that was read well, but failed as it ran. */
export class RunError<Kind extends string = string> extends Error {
  override readonly name = 'RunError';
  readonly line: number;
  readonly column: number;
  /** The index in the text of the instruction at fault. */
  readonly offset: number;

  constructor(
    readonly error: Kind,
    problem: string,
    at: { text: string; offset: number },
  ) {
    const { line, column } = locate(at.text, at.offset);
    super(`Line ${line}, column ${column}: ${problem}`);
    this.line = line;
    this.column = column;
    this.offset = at.offset;
  }
}
