import type { Outcome } from '../language/outcome';
import type { Program } from '../language/program';
import type { Frame } from './frame';
import type { Pipeline } from './gpu/pipeline';
import type { Target } from './gpu/target';

export type Engine = 'gpu' | 'cpu';

/** A frame that has reached the canvas. */
export interface ShownFrame {
  program: Program;
  t: number;
  outcome: Outcome;
  engine: Engine;
}

/** Where a renderer's frames go. */
export interface PictureSink {
  /** Whether the GPU's frames may stay on the GPU. If not, every picture has `pixels`. */
  readonly takesTextures: boolean;
  /** The picture is the sink's, until it releases it. */
  show(picture: Picture): void;
}

/** A finished frame, with an error's red or a halt's black, as pixels or in a target borrowed from the GPU. */
export class Picture {
  private holders = 1;

  constructor(
    readonly frame: ShownFrame,
    readonly pixels: Frame['pixels'] | undefined,
    private loan?: { gpu: Pipeline; target: Target },
  ) {}

  /**
   * 256×256, bottom row first, filtered linearly. Pixels are uploaded when first asked for. A picture without them
   * ends with its context, and then gives nothing.
   */
  texture(gpu: Pipeline): WebGLTexture | undefined {
    if (this.loan?.gpu !== gpu && this.pixels) {
      this.loan = { gpu, target: gpu.cellTargets.borrow() };
      this.loan.target.upload(this.pixels);
    }
    return this.loan?.gpu === gpu ? this.loan.target.texture : undefined;
  }

  /** Adds a holder, who must release it too. */
  retain(): this {
    this.holders++;
    return this;
  }

  release(): void {
    if (--this.holders > 0) return;
    this.loan?.gpu.cellTargets.giveBack(this.loan.target);
    this.loan = undefined;
  }
}
