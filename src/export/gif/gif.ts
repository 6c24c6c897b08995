import { mapAhead } from '../map-ahead';
import { type Bytes, durationOf, type TimedPicture } from '../picture';
import { createFrameEncoder, type GifFrame } from './frame';

/** Delays are hundredths of a second, and browsers play less than two of them as ten. */
const MIN_DELAY = 20;
const MAX_DELAY = 0xffff * 10;

const TRAILER = 0x3b;

/** Whoever encodes the frames. */
export interface GifCrew {
  /** How many frames it can have in hand. */
  readonly capacity: number;
  encode(frame: GifFrame): Promise<Bytes>;
}

function onThisThread(scale: number): GifCrew {
  const encode = createFrameEncoder(scale);
  return { capacity: 1, encode: async (frame: GifFrame): Promise<Bytes> => encode(frame) };
}

/** The animation repeats for ever. */
export async function* encodeGif(
  frames: AsyncIterable<TimedPicture>,
  scale: number,
  crew: GifCrew = onThisThread(scale),
): AsyncGenerator<Bytes> {
  let index = 0;
  let roundingError = 0;
  yield* mapAhead(frames, crew.capacity, (picture) => {
    const wanted = Math.min(Math.max(durationOf(picture), MIN_DELAY), MAX_DELAY) + roundingError;
    const delay = Math.round(wanted / 10) * 10;
    roundingError = wanted - delay;
    return crew.encode({ picture, delay, first: index++ === 0 });
  });
  yield Uint8Array.of(TRAILER);
}
