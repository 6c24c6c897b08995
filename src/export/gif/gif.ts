import { type Film, framesOf } from '../film';
import { areEqual, type Cells } from '../grid';
import { type Bytes, concatenate } from '../picture';
import { unlessStopped } from '../stop-error';
import { MAX_GIF_DELAY } from '../timing';
import { FrameEncoder, type GifImage, littleEndian16 } from './frame';
import { ColourReducer } from './reduce';

const EXTENSION = 0x21;
const GRAPHIC_CONTROL = 0xf9;
const APPLICATION = 0xff;
const TRAILER = 0x3b;
const EIGHT_BIT_CHANNELS = 0x70;
const LEAVE_IN_PLACE = 0x04;
const HAS_CLEAR = 0x01;

const ascii = (text: string): Uint8Array => new TextEncoder().encode(text);

/** The animation repeats for ever. */
export async function* encodeGif(film: Film): AsyncGenerator<Bytes> {
  const { grid, plan, shots } = film;
  const isAnimated = shots.length > 1;
  const last = isAnimated ? await unlessStopped(film.draw(shots[shots.length - 1].t)) : undefined;
  const reducer = new ColourReducer(grid, plan, last);
  const encoder = new FrameEncoder(grid, isAnimated);
  // A frame waits for the next, which may be the same and only add to its delay.
  let held: { shown: Cells; image: GifImage; delay: number } | undefined;
  for await (const { cells, duration } of framesOf(film)) {
    const shown = reducer.reduce(cells);
    if (held && held.delay + duration <= MAX_GIF_DELAY && areEqual(held.shown, shown)) {
      held.delay += duration;
      continue;
    }
    const image = encoder.encode(shown);
    yield held ? writeFrame(held.image, held.delay) : writeHead(film, encoder);
    held = { shown, image, delay: duration };
  }
  if (held) yield writeFrame(held.image, held.delay);
  yield Uint8Array.of(TRAILER);
}

function writeHead({ plan }: Film, { sharedTable: { flags, bytes } }: FrameEncoder): Bytes {
  const screen = Uint8Array.of(...[plan.width, plan.height].flatMap(littleEndian16), flags | EIGHT_BIT_CHANNELS, 0, 0);
  const forEver = Uint8Array.of(EXTENSION, APPLICATION, 11, ...ascii('NETSCAPE2.0'), 3, 1, 0, 0, 0);
  return concatenate([ascii('GIF89a'), screen, bytes, forEver]);
}

function writeFrame({ clear, bytes }: GifImage, delay: number): Bytes {
  const flags = LEAVE_IN_PLACE | (clear === undefined ? 0 : HAS_CLEAR);
  const control = Uint8Array.of(EXTENSION, GRAPHIC_CONTROL, 4, flags, ...littleEndian16(delay / 10), clear ?? 0, 0);
  return concatenate([control, bytes]);
}
