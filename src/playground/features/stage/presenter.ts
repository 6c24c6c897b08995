import { effect } from '@preact/signals';
import { renderCellsInBackground } from '../../../render/cpu/background';
import { DirectSurface } from '../../../render/direct-surface';
import { Picture } from '../../../render/picture';
import type { Page } from '../../page';
import type { Inspection } from '../inspector/inspection';
import { markFaults } from './fault-map';

/** Shows the player's pictures on `canvas`, but holds back the red of an error while someone types. */
export function present(canvas: HTMLCanvasElement, page: Page, inspection: Inspection): () => void {
  const { faultCount, faultView } = inspection;
  const surface = new DirectSurface(canvas);
  const show = (picture: Picture, marked?: number): void => {
    surface.show(picture.retain());
    const { program, t, engine } = picture.frame;
    Object.assign(canvas.dataset, { code: program.code, t, engine });
    faultCount.value = marked;
  };
  const stop = effect(() => {
    const picture = page.playback.drawn.value;
    const erred = picture?.frame.outcome.kind === 'error';
    if (!picture || (erred && page.work.typing.value)) return;
    if (!erred || !faultView.value) return show(picture);
    const { frame } = picture;
    let wanted = true;
    void renderCellsInBackground(frame.program, frame.t).then((pixels) => {
      if (!wanted) return;
      const map = new Picture(frame, pixels);
      show(map, markFaults(pixels));
      map.release();
    });
    return () => {
      wanted = false;
    };
  });
  return () => {
    stop();
    surface.dispose();
  };
}
