export type Bytes = Uint8Array<ArrayBuffer>;

/** Opaque RGBA pixels, top row first. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
}

export interface TimedPicture extends Picture {
  /** Milliseconds until the next frame; 0 means one refresh of the screen. */
  readonly interval: number;
}

/** Files know nothing of the screen, so interval 0 is written as one refresh at this rate. */
export const REFRESH_RATE = 60;

export function durationOf({ interval }: TimedPicture): number {
  return interval === 0 ? 1000 / REFRESH_RATE : interval;
}

/** One number for each pixel. */
export function wordsOf({ pixels }: Picture): Int32Array<ArrayBuffer> {
  return new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length / 4);
}

/** Copies each cell of a grid to a square of `scale` by `scale` in `target`. */
export function enlarge<Cells extends Uint8Array | Int32Array>(
  cells: Cells,
  width: number,
  scale: number,
  target: Cells,
): Cells {
  const stride = width * scale;
  for (let from = 0, to = 0; from < cells.length; ) {
    const rowStart = to;
    for (const rowEnd = from + width; from < rowEnd; from++) {
      const cell = cells[from];
      for (let copy = 0; copy < scale; copy++) target[to++] = cell;
    }
    for (let copy = 1; copy < scale; copy++, to += stride) target.copyWithin(to, rowStart, rowStart + stride);
  }
  return target;
}

export function concatenate(parts: readonly Uint8Array[]): Bytes {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
