import { context2d, createHiddenCanvas } from './canvas';

const listeners = new Set<() => void>();
let canary: EventTarget | undefined;

/**
 * Calls `listener` when the browser's GPU process has ended and been started again, until the returned function is
 * called. Canvases that hold bitmaps are blanked without being told, so a 2D canvas is kept to hear the news.
 */
export function onGpuRestart(listener: () => void): () => void {
  if (!canary) {
    const canvas = createHiddenCanvas();
    // Only a canvas with something on it has anything to lose.
    const mark = (): void => context2d(canvas).fillRect(0, 0, 1, 1);
    mark();
    canvas.addEventListener('contextrestored', () => {
      mark();
      for (const each of listeners) each();
    });
    canary = canvas;
  }
  listeners.add(listener);
  return () => listeners.delete(listener);
}
