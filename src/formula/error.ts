import { SourceError } from '../language/source-error';

/** A stretch of the formula's text, as indexes. `to` is just past its last character. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A remark on a formula that compiles, but may not mean what its author thinks. */
export interface FormulaHint extends Span {
  readonly message: string;
  /** Text that could take the span's place. */
  readonly replacement?: string;
}

/** A formula that cannot be compiled. The message starts with the line and column. */
export class FormulaError extends SourceError implements Span {
  readonly from: number;
  readonly to: number;

  constructor(
    /** What is wrong and what to try, without the place. */
    readonly problem: string,
    formula: string,
    span: Span,
    /** Text that could take the span's place. */
    readonly replacement?: string,
  ) {
    const fix =
      replacement === undefined ? undefined : { label: `Write ${replacement.trim()}`, ...span, insert: replacement };
    super(problem, { text: formula, offset: span.from, fix });
    this.from = span.from;
    this.to = span.to;
  }
}

/** What the stages throw, since they know spans but not the text. The driver makes a `FormulaError` of it. */
export class Refusal extends Error {
  constructor(
    problem: string,
    readonly span: Span,
    readonly replacement?: string,
  ) {
    super(problem);
  }
}

export function orRefusal<Result>(action: () => Result): Result | Refusal {
  try {
    return action();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
