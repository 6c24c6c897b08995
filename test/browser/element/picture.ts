import { compile, renderFrame } from '../../../src/index';
import { sha256 } from '../../support/conformance';
import { cellsOnCanvas } from '../../support/screen';

/** The hash of the frame that the interpreter makes. */
export const expectedPicture = (source, t = 0) =>
  sha256(renderFrame(compile(source), t, { engine: 'interpreter' }).pixels);

/** The hash of the cells that a canvas holds. */
export const shownPicture = async (page, selector) => sha256(await cellsOnCanvas(page, selector));

export const waitForRefreshes = (page, count) =>
  page.evaluate(async (count) => {
    for (let refresh = 0; refresh < count; refresh++) await new Promise(requestAnimationFrame);
  }, count);
