/** The part of gifenc that we use; it ships no types. */
declare module 'gifenc' {
  interface Encoder {
    writeHeader(): void;
    writeFrame(
      indices: Uint8Array,
      width: number,
      height: number,
      options: { palette: number[][]; first: boolean; delay: number; colorDepth: number },
    ): void;
    reset(): void;
    /** A copy of what has been written since the last reset. */
    bytes(): Uint8Array<ArrayBuffer>;
  }

  export function GIFEncoder(options: { auto: false }): Encoder;
}
