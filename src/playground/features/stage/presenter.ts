import { effect } from '@preact/signals';
import { renderCellsInBackground } from '../../../render/cpu/background';
import type { ShownFrame } from '../../../render/renderer';
import { type Canvas, createHiddenCanvas, Surface } from '../../../render/surface';
import type { Page } from '../../page';
import type { Inspection } from '../inspector/inspection';
import { markFaults } from './fault-map';

/** Copies the player's frames to `canvas`, but holds back the red of an error while someone types. */
export function present(canvas: HTMLCanvasElement, page: Page, inspection: Inspection): () => void {
  const { backCanvas, drawn } = page.playback;
  const { faultCount, faultView } = inspection;
  const surface = new Surface(canvas);
  const show = (image: Canvas, { program, t, engine }: ShownFrame, marked?: number): void => {
    surface.showImage(image);
    Object.assign(canvas.dataset, { code: program.code, t, engine });
    faultCount.value = marked;
  };
  return effect(() => {
    const frame = drawn.value;
    const erred = frame?.outcome.kind === 'error';
    if (!frame || (erred && page.work.typing.value)) return;
    if (!erred || !faultView.value) return show(backCanvas, frame);
    let wanted = true;
    void renderCellsInBackground(frame.program, frame.t).then((pixels) => {
      if (!wanted) return;
      const marked = markFaults(pixels);
      const image = createHiddenCanvas();
      new Surface(image).showPixels(pixels);
      show(image, frame, marked);
    });
    return () => {
      wanted = false;
    };
  });
}
