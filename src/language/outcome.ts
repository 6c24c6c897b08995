export type ErrorName =
  | 'stack-underflow'
  | 'stack-overflow'
  | 'integer-overflow'
  | 'division-by-zero'
  | 'loop-depth'
  | 'unmatched-bracket'
  | 'negative-interval'
  | 'mode-range'
  | 'step-limit'
  | 'colour-range';

/** How a cell or a frame ended. `position` counts commands from 1. */
export type Outcome =
  | { kind: 'ok' }
  | { kind: 'error'; error: ErrorName; x: number; y: number; t: number; position?: number; message: string }
  | { kind: 'halt'; x: number; y: number; t: number; position: number; stack: number[] };

/** An error or a halt. */
export type Stop = Exclude<Outcome, { kind: 'ok' }>;

export type Colour = [red: number, green: number, blue: number];

/** What the whole canvas shows when a frame errs. */
export const ERROR_COLOUR: Readonly<Colour> = [204, 0, 0];
