import { SIZE } from '../../language/limits';
import { NO_STOP } from '../frame';
import type { Pipeline } from './pipeline';
import type { Target } from './target';

/** The GPU's search of one frame's cells for the first that stops. Its verdict is a single pixel. */
export class StopSearch {
  private readonly verdict: Target;

  constructor(
    private readonly gpu: Pipeline,
    private readonly cells: Target,
  ) {
    const { shaders, columns } = gpu;
    this.verdict = gpu.verdictTargets.borrow();
    gpu.draw(shaders.searchColumns, { cells: cells.texture }, columns);
    gpu.draw(shaders.search, { columns: columns.texture }, this.verdict);
    this.verdict.startRead();
  }

  /** The rank of the first stop. It blocks unless the GPU has finished. */
  collect(): number {
    const pixel = new Uint8ClampedArray(4);
    this.verdict.collect(pixel);
    const [x, y, , alpha] = pixel;
    return alpha === 0 ? x * SIZE + y : NO_STOP;
  }

  /** Turns the cells into the picture of a frame that stops. */
  paintStop(halted: boolean): void {
    this.gpu.draw(this.gpu.shaders.presentStop, { firstStop: this.verdict.texture, halted }, this.cells);
  }

  release(): void {
    this.gpu.verdictTargets.giveBack(this.verdict);
  }
}
