import { crc32 } from 'node:zlib';
import { decode } from 'fast-png';
import { GifReader } from 'omggif';
import { compile, renderFrame } from '../../src';
import { sha256 } from '../support/conformance';

/** The interpreter's frame, enlarged the plainest way. */
export function expectedPixels(source, t = 0, scale = 1) {
  const { pixels } = renderFrame(compile(source), t, { engine: 'interpreter' });
  const side = 256 * scale;
  const cells = new Uint32Array(pixels.buffer);
  const enlarged = new Uint32Array(side * side).map(
    (_, index) => cells[Math.floor(index / side / scale) * 256 + Math.floor((index % side) / scale)],
  );
  return Buffer.from(enlarged.buffer);
}

export const expectedHash = (source, t, scale) => sha256(expectedPixels(source, t, scale));

/** Root mean square, over red, green and blue. */
export function colourError(actual, expected) {
  if (actual.length !== expected.length) throw new Error(`Got ${actual.length} bytes, not ${expected.length}.`);
  let sum = 0;
  for (let index = 0; index < actual.length; index++) if (index % 4 < 3) sum += (actual[index] - expected[index]) ** 2;
  return Math.sqrt(sum / (actual.length * 0.75));
}

export function pngChunk(type, data = Buffer.alloc(0)) {
  const body = Buffer.concat([Buffer.from(type, 'latin1'), data]);
  const chunk = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
  chunk.writeUInt32BE(data.length);
  chunk.writeUInt32BE(crc32(body), chunk.length - 4);
  return chunk;
}

export const pngFile = (...chunks) =>
  Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), ...chunks, pngChunk('IEND')]);

export function decodePng(bytes) {
  const { width, height, data: rgb } = decode(bytes, { checkCrc: true });
  const data = Buffer.alloc(width * height * 4, 255);
  for (let index = 0; index < rgb.length; index++) data[index + Math.floor(index / 3)] = rgb[index];
  return { width, height, data };
}

export const withoutAlpha = (rgba) => Uint8Array.from(rgba).filter((_, index) => index % 4 < 3);

/** Wraps each frame of an APNG as a PNG of its own, for fast-png. Delays are in ms. */
export function decodeApng(bytes) {
  const file = Buffer.from(bytes);
  const animation = { ...decodePng(file), frames: [], sequence: [] };
  let delay = Number.NaN;
  for (let start = 8; start < file.length; start += 12 + file.readUInt32BE(start)) {
    const type = file.toString('latin1', start + 4, start + 8);
    const data = file.subarray(start + 8, start + 8 + file.readUInt32BE(start));
    if (type === 'acTL') Object.assign(animation, { declared: data.readUInt32BE(0), plays: data.readUInt32BE(4) });
    if (type === 'fcTL' || type === 'fdAT') animation.sequence.push(data.readUInt32BE(0));
    if (type === 'fcTL') delay = (1000 * data.readUInt16BE(20)) / data.readUInt16BE(22);
    if (type === 'IDAT' || type === 'fdAT') {
      const still = pngFile(file.subarray(8, 33), pngChunk('IDAT', data.subarray(type === 'fdAT' ? 4 : 0)));
      animation.frames.push({ data: decodePng(still).data, delay });
    }
  }
  return animation;
}

export function decodeGif(bytes) {
  const reader = new GifReader(Buffer.from(bytes));
  const frames = Array.from({ length: reader.numFrames() }, (_, index) => {
    const data = Buffer.alloc(reader.width * reader.height * 4);
    reader.decodeAndBlitFrameRGBA(index, data);
    return { data, delay: reader.frameInfo(index).delay * 10 };
  });
  return { width: reader.width, height: reader.height, plays: reader.loopCount(), frames };
}
