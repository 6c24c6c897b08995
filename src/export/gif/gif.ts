import { GIFEncoder } from 'gifenc';
import { type Bytes, durationOf, enlarge, type TimedPicture } from '../picture';
import { indexColours } from './palette';

/** Delays are hundredths of a second, and browsers play less than two of them as ten. */
const MIN_DELAY = 20;
const MAX_DELAY = 0xffff * 10;

/** Each frame has its own palette. The animation repeats for ever. */
export async function* encodeGif(frames: AsyncIterable<TimedPicture>, scale: number): AsyncGenerator<Bytes> {
  const encoder = GIFEncoder({ auto: false });
  encoder.writeHeader();
  let enlarged: Uint8Array | undefined;
  let roundingError = 0;
  for await (const frame of frames) {
    const wanted = Math.min(Math.max(durationOf(frame), MIN_DELAY), MAX_DELAY) + roundingError;
    const delay = Math.round(wanted / 10) * 10;
    roundingError = wanted - delay;

    const { palette, indices } = indexColours(frame);
    const first = enlarged === undefined;
    enlarged = enlarge(indices, frame.width, scale, enlarged ?? new Uint8Array(indices.length * scale ** 2));
    const colorDepth = Math.max(Math.ceil(Math.log2(palette.length)), 2);
    encoder.writeFrame(enlarged, frame.width * scale, frame.height * scale, { palette, first, delay, colorDepth });
    yield encoder.bytes();
    encoder.reset();
  }
  encoder.finish();
  yield encoder.bytes();
}
