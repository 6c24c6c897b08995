import { GIFEncoder } from 'gifenc';
import { SIZE } from '../../language/limits';
import { type Bytes, enlarge, type Picture } from '../picture';
import { ColourIndexer } from './palette';

export interface GifFrame {
  readonly picture: Picture;
  /** In ms, a multiple of 10. */
  readonly delay: number;
  /** The first frame brings the file's header with it. */
  readonly first: boolean;
}

/** Each frame has its own palette and needs no other, so several encoders can share an animation. */
export function createFrameEncoder(scale: number): (frame: GifFrame) => Bytes {
  const side = SIZE * scale;
  const indexer = new ColourIndexer();
  const enlarged = new Uint8Array(side * side);
  const encoder = GIFEncoder({ auto: false });
  return ({ picture, delay, first }: GifFrame): Bytes => {
    const palette = indexer.index(picture);
    const colorDepth = Math.max(Math.ceil(Math.log2(palette.length)), 2);
    enlarge(indexer.indices, SIZE, scale, enlarged);
    encoder.reset();
    if (first) encoder.writeHeader();
    encoder.writeFrame(enlarged, side, side, { palette, first, delay, colorDepth });
    return encoder.bytes();
  };
}
