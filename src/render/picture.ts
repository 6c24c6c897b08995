import type { ProgramInfo } from 'twgl.js';
import type { Frame } from './frame';
import type { Pipeline, Uniforms } from './gpu/pipeline';
import type { Target } from './gpu/target';
import type { ShownFrame } from './shown-frame';

/** Where a renderer's frames go. */
export interface PictureSink {
  /** Whether the GPU's frames may stay on the GPU. If not, every picture has `pixels`. */
  readonly takesTextures: boolean;
  /** The picture is the sink's, until it releases it. */
  show(picture: Picture): void;
}

/** A target borrowed from the GPU. */
interface Loan {
  readonly gpu: Pipeline;
  readonly target: Target;
}

/** A pass that has not been run yet, and paints a whole picture on any target of 256×256. */
interface Pass {
  readonly gpu: Pipeline;
  readonly shader: ProgramInfo;
  readonly uniforms: Uniforms;
  release(): void;
}

/**
 * A finished frame, with an error's red or a halt's black. It is pixels, a target, or, where the frame is known not
 * to stop, the pass that paints it, which can then go straight to a canvas.
 */
export class Picture {
  readonly pixels?: Frame['pixels'];
  readonly pass?: Pass;
  private loan?: Loan;
  private holders = 1;

  constructor(
    readonly frame: ShownFrame,
    content: Frame['pixels'] | Loan | Pass,
  ) {
    if ('target' in content) this.loan = content;
    else if ('shader' in content) this.pass = content;
    else this.pixels = content;
  }

  /** 256×256, bottom row first, filtered linearly. A picture without pixels ends with its context, and gives nothing. */
  texture(gpu: Pipeline): WebGLTexture | undefined {
    const { pixels, pass } = this;
    if (this.loan?.gpu !== gpu && (pixels || pass?.gpu === gpu)) {
      const target = gpu.cellTargets.borrow();
      if (pixels) target.upload(pixels);
      else if (pass) gpu.draw(pass.shader, pass.uniforms, target);
      this.loan = { gpu, target };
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
    if (this.holders === 0) this.pass?.release();
    this.loan?.gpu.cellTargets.giveBack(this.loan.target);
    this.loan = undefined;
  }
}
