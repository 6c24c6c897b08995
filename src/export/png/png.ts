import { mapAhead } from '../map-ahead';
import { type Bytes, concatenate, type Picture, REFRESH_RATE, type TimedPicture } from '../picture';
import { SIGNATURE, uint16, uint32, writeChunk } from './chunks';
import { filterScanlines } from './scanlines';
import { writeSourceChunk } from './source-chunk';

export interface PngOptions {
  readonly scale?: number;
  /** The program's text, for the image to carry. */
  readonly source?: string;
}

const MAX_UINT16 = 0xffff;

/** Node compresses on other threads, so a few frames at once keep its cores busy. */
const FRAMES_IN_HAND = 3;

export async function encodePng(picture: Picture, { scale = 1, source }: PngOptions = {}): Promise<Bytes> {
  const data = await compress(picture, scale);
  return concatenate([writeHead(picture, scale, source), writeChunk('IDAT', data), writeChunk('IEND')]);
}

/** `count` must be the number of frames. The animation repeats for ever. */
export async function* encodeApng(
  frames: AsyncIterable<TimedPicture>,
  count: number,
  { scale = 1, source }: PngOptions,
): AsyncGenerator<Bytes> {
  let sequence = 0;
  const compressed = mapAhead(frames, FRAMES_IN_HAND, async (frame) => ({ frame, data: await compress(frame, scale) }));
  for await (const { frame, data } of compressed) {
    if (sequence === 0) {
      const head = [writeHead(frame, scale, source), writeChunk('acTL', uint32(count), uint32(0))];
      yield concatenate([...head, writeFrameControl(sequence++, frame, scale), writeChunk('IDAT', data)]);
    } else {
      yield concatenate([writeFrameControl(sequence++, frame, scale), writeChunk('fdAT', uint32(sequence++), data)]);
    }
  }
  yield writeChunk('IEND');
}

function writeHead({ width, height }: Picture, scale: number, source?: string): Bytes {
  const eightBitRgb = Uint8Array.of(8, 2, 0, 0, 0);
  const header = writeChunk('IHDR', uint32(width * scale), uint32(height * scale), eightBitRgb);
  return concatenate([SIGNATURE, header, ...(source === undefined ? [] : [writeSourceChunk(source)])]);
}

function writeFrameControl(sequence: number, { width, height, interval }: TimedPicture, scale: number): Bytes {
  const area = [width * scale, height * scale, 0, 0].map(uint32);
  const keepThenReplace = Uint8Array.of(0, 0);
  return writeChunk('fcTL', uint32(sequence), ...area, ...delayFraction(interval).map(uint16), keepThenReplace);
}

/** Seconds, as the nearest fraction of two 16-bit numbers. */
function delayFraction(interval: number): [numerator: number, denominator: number] {
  if (interval === 0) return [1, REFRESH_RATE];
  if (interval <= MAX_UINT16) return [interval, 1000];
  let best: [number, number] = [MAX_UINT16, 1];
  const errorOf = ([numerator, denominator]: number[]): number => Math.abs((numerator * 1000) / denominator - interval);
  for (let denominator = 1; denominator < 1000; denominator++) {
    const candidate: [number, number] = [
      Math.min(Math.round((interval * denominator) / 1000), MAX_UINT16),
      denominator,
    ];
    if (errorOf(candidate) < errorOf(best)) best = candidate;
  }
  return best;
}

async function compress(picture: Picture, scale: number): Promise<Bytes> {
  const { readable, writable } = new CompressionStream('deflate');
  const writer = writable.getWriter();
  const [, , data] = await Promise.all([
    writer.write(filterScanlines(picture, scale)),
    writer.close(),
    drain(readable),
  ]);
  return data;
}

async function drain(stream: ReadableStream<Uint8Array>): Promise<Bytes> {
  const reader = stream.getReader();
  const parts: Uint8Array[] = [];
  for (let part = await reader.read(); !part.done; part = await reader.read()) parts.push(part.value);
  return concatenate(parts);
}
