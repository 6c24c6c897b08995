import {
  BufferTarget,
  canEncodeVideo,
  type EncodedPacket,
  Mp4OutputFormat,
  Output,
  type VideoCodec,
  VideoSample,
  VideoSampleSource,
  WebMOutputFormat,
} from 'mediabunny';
import { SIZE } from '../language/limits';
import type { VideoType } from './export';
import { type Bytes, durationOf, type TimedPicture } from './picture';
import { BT709, encodeI420, labelVp9AsBt709 } from './yuv';

/** MP4 comes first because more sites and editors take it. */
const CODECS: Record<VideoType, VideoCodec[]> = { 'video/mp4': ['avc'], 'video/webm': ['vp9', 'vp8'] };

/** An interval may be 24 days, which overflows an MP4's clock. */
const MAX_DURATION = 3_600_000;

export async function findVideoType(side: number): Promise<VideoType | undefined> {
  for (const type of ['video/mp4', 'video/webm'] as const) if (await findCodec(type, side)) return type;
  return undefined;
}

async function findCodec(type: VideoType, side: number): Promise<VideoCodec | undefined> {
  for (const codec of CODECS[type]) {
    if (await canEncodeVideo(codec, { width: side, height: side, bitrate: bitrateFor(side) })) return codec;
  }
  return undefined;
}

/** Far more than film needs: every cell may differ from its neighbours, and from the frame before. */
function bitrateFor(side: number): number {
  return Math.round(12e6 * Math.sqrt(side / SIZE));
}

export async function encodeVideo(frames: AsyncIterable<TimedPicture>, scale: number, type: VideoType): Promise<Bytes> {
  const side = SIZE * scale;
  const codec = await findCodec(type, side);
  if (!codec) throw new Error(`There is no encoder for ${type} here.`);
  const format = type === 'video/mp4' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const track = new VideoSampleSource({
    codec,
    bitrate: bitrateFor(side),
    onEncodedPacket(packet: EncodedPacket): void {
      if (codec === 'vp9' && packet.type === 'key') labelVp9AsBt709(packet.data);
    },
  });
  output.addVideoTrack(track);
  await output.start();
  try {
    let elapsed = 0;
    for await (const frame of frames) {
      const duration = Math.min(durationOf(frame), MAX_DURATION);
      const sample = new VideoSample(encodeI420(frame, scale), {
        format: 'I420',
        colorSpace: BT709,
        codedWidth: side,
        codedHeight: side,
        timestamp: elapsed / 1000,
        duration: duration / 1000,
      });
      // This waits while the encoder's queue is full, so raw frames never pile up.
      await track.add(sample).finally(() => sample.close());
      elapsed += duration;
    }
    await output.finalize();
  } catch (error) {
    await output.cancel();
    throw error;
  }
  return new Uint8Array(output.target.buffer as ArrayBuffer);
}
