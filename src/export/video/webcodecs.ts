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
import { type Film, framesOf } from '../film';
import type { Bytes } from '../picture';
import { h264Level } from './h264-level';
import { bitrateFor, isSteady, KEY_FRAME_INTERVAL, peakFrameRate, type Sides, type VideoType } from './video';
import { BT709, encodeI420, labelVp9AsBt709 } from './yuv';

/** MP4 comes first because more sites and editors take it. */
const CODECS: Record<VideoType, VideoCodec[]> = { 'video/mp4': ['avc'], 'video/webm': ['vp9', 'vp8'] };

export async function findVideoType(sides: Sides): Promise<VideoType | undefined> {
  for (const type of ['video/mp4', 'video/webm'] as const) if (await findCodec(type, sides)) return type;
  return undefined;
}

async function findCodec(type: VideoType, { width, height }: Sides): Promise<VideoCodec | undefined> {
  for (const codec of CODECS[type]) {
    if (await canEncodeVideo(codec, { width, height, bitrate: bitrateFor({ width, height }) })) return codec;
  }
  return undefined;
}

export async function encodeWithWebCodecs(film: Film, type: VideoType): Promise<Bytes> {
  const { plan, grid, shots } = film;
  const codec = await findCodec(type, plan);
  if (!codec) throw new Error(`There is no encoder for ${type} here.`);
  const format = type === 'video/mp4' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const frameRate = peakFrameRate(shots);
  const track = new VideoSampleSource({
    codec,
    bitrate: bitrateFor(plan),
    keyFrameInterval: KEY_FRAME_INTERVAL / 1000,
    // The muxer chooses a level by size alone, and tells the encoder no rate unless all frames keep to it.
    onEncoderConfig(config: VideoEncoderConfig): void {
      config.framerate = frameRate;
      if (codec === 'avc') config.codec = config.codec.slice(0, -2) + h264Level(plan, frameRate).toString(16);
    },
    onEncodedPacket(packet: EncodedPacket): void {
      if (codec === 'vp9' && packet.type === 'key') labelVp9AsBt709(packet.data);
    },
  });
  output.addVideoTrack(track, isSteady(shots) ? { frameRate } : {});
  await output.start();
  try {
    let elapsed = 0;
    for await (const { cells, duration } of framesOf(film)) {
      const sample = new VideoSample(encodeI420(cells, grid), {
        format: 'I420',
        colorSpace: BT709,
        codedWidth: plan.width,
        codedHeight: plan.height,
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
