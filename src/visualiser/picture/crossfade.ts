import { SIZE } from '../../language/limits';
import { type Canvas, createHiddenCanvas } from '../../render/surface';

/** Dissolves one picture into another. Blending 256×256 cells is far cheaper than blending two screen-sized layers. */
export class Crossfade {
  private readonly mix = createHiddenCanvas();
  private readonly start = performance.now();

  constructor(
    private from: Canvas,
    private readonly to: Canvas,
    private readonly duration: number,
  ) {}

  get done(): boolean {
    return this.progress === 1;
  }

  /** The two pictures as they are now, mixed. */
  blend(): Canvas {
    const { progress } = this;
    draw(this.from, this.mix, 1);
    return draw(this.to, this.mix, progress * progress * (3 - 2 * progress));
  }

  /** Carries on from a still of the outgoing picture, so that its canvas can be put to other use. */
  freeze(): void {
    this.from = draw(this.from, createHiddenCanvas(), 1);
  }

  private get progress(): number {
    return Math.min(1, (performance.now() - this.start) / this.duration);
  }
}

function draw(source: Canvas, target: Canvas, opacity: number): Canvas {
  const context = (target as HTMLCanvasElement).getContext('2d') as CanvasRenderingContext2D;
  context.globalAlpha = opacity;
  context.drawImage(source, 0, 0, SIZE, SIZE);
  return target;
}
