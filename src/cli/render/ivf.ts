import { type Film, framesOf } from '../../export/film';
import { isSteady } from '../../export/video/video';
import { encodeI420 } from '../../export/video/yuv';

/** Whole milliseconds and sixtieths of a second are both exact in these. */
const TICKS_A_SECOND = 30_000;

/** Raw frames, each with its time, in IVF: the plainest container that ffmpeg reads. Steady frames are a tick each. */
export async function* encodeIvf(film: Film): AsyncGenerator<Uint8Array> {
  const { grid, shots } = film;
  const steady = isSteady(shots);
  const ticksIn = (ms: number): number => Math.round((ms * TICKS_A_SECOND) / 1000);
  yield fileHeader(film, steady ? Math.max(ticksIn(shots[0].duration), 1) : 1);
  let elapsed = 0;
  let time = -1;
  for await (const { cells, duration } of framesOf(film)) {
    const planes = encodeI420(cells, grid);
    time = Math.max(steady ? 0 : ticksIn(elapsed), time + 1);
    yield* [frameHeader(planes, time), planes];
    elapsed += duration;
  }
}

function fileHeader({ plan }: Film, tick: number): Uint8Array {
  const header = Buffer.alloc(32);
  header.write('DKIF');
  header.writeUInt16LE(header.length, 6);
  header.write('I420', 8);
  header.writeUInt16LE(plan.width, 12);
  header.writeUInt16LE(plan.height, 14);
  header.writeUInt32LE(TICKS_A_SECOND, 16);
  header.writeUInt32LE(tick, 20);
  return header;
}

function frameHeader(planes: Uint8Array, time: number): Uint8Array {
  const header = Buffer.alloc(12);
  header.writeUInt32LE(planes.length);
  header.writeBigUInt64LE(BigInt(time), 4);
  return header;
}
