import type { Accuracy } from '../result';

/** A channel this near the formula's counts as close. */
export const CLOSE = 4;

/** Counts channel values by how many levels they are off. */
export class Tally {
  readonly counts = new Float64Array(256);

  get total(): number {
    return this.counts.reduce((sum, count) => sum + count, 0);
  }

  shareWithin(levels: number): number {
    return this.counts.subarray(0, levels + 1).reduce((sum, count) => sum + count, 0) / this.total;
  }

  add({ counts }: Tally): void {
    for (let error = 0; error < counts.length; error++) this.counts[error] += counts[error];
  }

  accuracy(complete: boolean, close = this.shareWithin(CLOSE)): Accuracy {
    const mean = this.counts.reduce((sum, count, error) => sum + count * error, 0) / this.total;
    return { complete, worst: this.counts.findLastIndex((count) => count > 0), mean, close };
  }
}
