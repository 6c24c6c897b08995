import type { Layer } from '../../render/looks/compositor';

/** Fades that cut each other short pile up pictures, each a pass to mix. The faintest go. */
const MAX_OUTGOING = 5;

/** Dissolves one set of layers into another. Mixing 256×256 cells is far cheaper than mixing two screens. */
export class Crossfade<Picture> {
  constructor(
    /** Asked at every paint, so that the outgoing picture keeps moving. */
    private from: () => readonly Layer<Picture>[],
    private readonly duration: number,
    private readonly start = performance.now(),
  ) {}

  isDone(now: number): boolean {
    return now >= this.start + this.duration;
  }

  blend(to: readonly Layer<Picture>[], now: number): Layer<Picture>[] {
    const progress = Math.max(0, Math.min(1, (now - this.start) / this.duration));
    const opacity = progress * progress * (3 - 2 * progress);
    const outgoing = [...this.from()].sort((a, b) => b.weight - a.weight).slice(0, MAX_OUTGOING);
    return [...scale(outgoing, 1 - opacity), ...scale(to, opacity)];
  }

  /** Carries on from a still of the outgoing picture, so that its deck can be put to other use. */
  freeze(): void {
    const still = this.from();
    this.from = () => still;
  }

  holds(picture: Picture): boolean {
    return this.from().some(({ source }) => source === picture);
  }
}

function scale<Picture>(layers: readonly Layer<Picture>[], factor: number): Layer<Picture>[] {
  return layers.map(({ source, weight }) => ({ source, weight: weight * factor })).filter(({ weight }) => weight > 0);
}
