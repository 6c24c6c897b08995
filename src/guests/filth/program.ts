export enum Op {
  Push,
  Nothing,
  Copy,
  Drop,
  Rotate,
  Exchange,
  ExchangeIf,
  Nor,
  Equal,
  Less,
  Write,
  Read,
  Defer,
  RunBatch,
  Label,
  Jump,
  Stop,
  Quine,
}

export interface Command {
  readonly op: Op;
  /** A byte, a count, or the number of a label. */
  readonly operand: number;
  /** Whether `-` aims it at the command stack. */
  readonly onCommands: boolean;
  /** As it was written, without gaps. */
  readonly text: string;
  /** Its index in the source. */
  readonly offset: number;
}

export interface FilthProgram {
  readonly source: string;
  /** @internal The command that a `/` defers is the one after it, so nesting needs no tree. */
  readonly commands: readonly Command[];
  /** @internal */
  readonly labelCount: number;
}
