import { withCleanUp } from './interrupt';

const BAR_WIDTH = 24;
/** Milliseconds between redraws, and before the first: a quick job shows no bar. */
const PAUSE = 100;
export const CLEAR_LINE = '\r\x1b[K';

export type OnProgress = (done: number, total: number) => void;

/** Shows a bar while `action` runs, if standard error is a terminal. */
export function withProgress<Result>(action: (onProgress: OnProgress) => Promise<Result>): Promise<Result> {
  if (!canRedraw()) return action(() => {});
  let lastDrawn = performance.now();
  let shown = false;
  const draw: OnProgress = (done, total) => {
    if (performance.now() - lastDrawn < PAUSE) return;
    lastDrawn = performance.now();
    shown = true;
    drawBar(done / total, `${done}/${total} frames`);
  };
  return withCleanUp(
    () => action(draw),
    () => shown && process.stderr.write(CLEAR_LINE),
  );
}

export function canRedraw(): boolean {
  return process.stderr.isTTY && process.env.TERM !== 'dumb';
}

/** Replaces the last line of standard error with a bar, `share` of which is filled. */
export function drawBar(share: number, label: string): void {
  const bar = '█'.repeat(Math.round(BAR_WIDTH * share)).padEnd(BAR_WIDTH, '░');
  process.stderr.write(`${CLEAR_LINE}${bar} ${label}`);
}
