/** The part of gifenc that we use; it ships no types. */
declare module 'gifenc' {
  type Palette = number[][];

  interface Encoder {
    writeHeader(): void;
    writeFrame(
      indices: Uint8Array,
      width: number,
      height: number,
      options: { palette: Palette; first: boolean; delay: number; colorDepth: number },
    ): void;
    finish(): void;
    /** A copy of what has been written since the last reset. */
    bytes(): Uint8Array<ArrayBuffer>;
    reset(): void;
  }

  export function GIFEncoder(options: { auto: false }): Encoder;
  export function quantize(rgba: Uint8ClampedArray, maxColours: number, options: { format: string }): Palette;
  export function applyPalette(rgba: Uint8ClampedArray, palette: Palette): Uint8Array;
}
