import type { Cells } from './grid';

export type Bytes = Uint8Array<ArrayBuffer>;

/** Opaque RGBA pixels, top row first. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
}

export function cellsOf({ pixels }: Pick<Picture, 'pixels'>): Cells {
  return new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length / 4);
}

export function concatenate(parts: readonly Uint8Array[]): Bytes {
  const whole = new Uint8Array(lengthOf(parts));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

export function lengthOf(parts: readonly Uint8Array[]): number {
  return parts.reduce((length, part) => length + part.length, 0);
}
