import type { Stop } from '../language/outcome';

/** The `detail` of an `error` event: a frame that stopped, unreadable `code`, or a `t` that names no frame. */
export type FxytCanvasError = { message: string } & (
  | Stop
  | { kind: 'source'; line: number; column: number }
  | { kind: 'attribute' }
);
