import { crc32 } from 'node:zlib';
import { convertIndexedToRgb, decode } from 'fast-png';
import { GifReader } from 'omggif';
import { compile, renderFrame } from '../../src';
import { sha256 } from '../support/conformance';

const interpreted = new Map();

/** The interpreter's frame, enlarged the plainest way. */
export function expectedPixels(source, t = 0, scale = 1) {
  const key = `${t} ${source}`;
  if (!interpreted.has(key)) interpreted.set(key, renderFrame(compile(source), t, { engine: 'interpreter' }).pixels);
  const cells = wordsOf(interpreted.get(key));
  const side = 256 * scale;
  const enlarged = new Uint32Array(side * side);
  for (let y = 0; y < side; y++) {
    const row = Math.floor(y / scale) * 256;
    for (let x = 0; x < side; x++) enlarged[y * side + x] = cells[row + Math.floor(x / scale)];
  }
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

/** RGBA, whichever way the file stores its pixels. */
export function decodePng(bytes) {
  const image = decode(bytes, { checkCrc: true });
  const { width, height, palette } = image;
  const channels = palette ? palette[0].length : image.channels;
  const stored = palette ? convertIndexedToRgb(image) : image.data;
  const data = Buffer.alloc(width * height * 4, 255);
  const step = channels === 1 ? 0 : 1;
  for (let from = 0, to = 0; to < data.length; from += channels, to += 4) {
    data[to] = stored[from];
    data[to + 1] = stored[from + step];
    data[to + 2] = stored[from + 2 * step];
    if (channels === 4) data[to + 3] = stored[from + 3];
  }
  return { width, height, data };
}

export function withoutAlpha(rgba) {
  const rgb = new Uint8Array(rgba.length * 0.75);
  for (let index = 0; index < rgb.length; index++) rgb[index] = rgba[index + Math.floor(index / 3)];
  return rgb;
}

/** Wraps each frame of an APNG as a PNG of its own, for fast-png, and draws it on the last. Delays are in ms. */
export function decodeApng(bytes) {
  const file = Buffer.from(bytes);
  const animation = { width: file.readUInt32BE(16), height: file.readUInt32BE(20), frames: [], sequence: [] };
  const canvas = new Uint32Array(animation.width * animation.height);
  const tables = [];
  let control = Buffer.alloc(0);
  for (let start = 8; start < file.length; start += 12 + file.readUInt32BE(start)) {
    const type = file.toString('latin1', start + 4, start + 8);
    const data = file.subarray(start + 8, start + 8 + file.readUInt32BE(start));
    if (file.readUInt32BE(start + 8 + data.length) !== crc32(data, crc32(type))) throw new Error(`${type} is damaged.`);
    if (type === 'acTL') Object.assign(animation, { declared: data.readUInt32BE(0), plays: data.readUInt32BE(4) });
    if (type === 'PLTE' || type === 'tRNS') tables.push(pngChunk(type, data));
    if (type === 'fcTL' || type === 'fdAT') animation.sequence.push(data.readUInt32BE(0));
    if (type === 'fcTL') control = data;
    if (type !== 'IDAT' && type !== 'fdAT') continue;

    const header = pngChunk('IHDR', Buffer.concat([control.subarray(4, 12), file.subarray(24, 29)]));
    const patch = decodePng(pngFile(header, ...tables, pngChunk('IDAT', data.subarray(type === 'fdAT' ? 4 : 0))));
    const box = { x: control.readUInt32BE(12), y: control.readUInt32BE(16), width: patch.width, height: patch.height };
    if (control[24] !== 0) throw new Error('This decoder disposes of no frame.');
    const isOver = control[25] === 1;
    const words = wordsOf(patch.data);
    for (let y = 0, from = 0; y < box.height; y++) {
      for (let x = 0, to = (box.y + y) * animation.width + box.x; x < box.width; x++, from++, to++) {
        if (!isOver || words[from] >>> 24 !== 0) canvas[to] = words[from];
      }
    }
    const delay = (1000 * control.readUInt16BE(20)) / control.readUInt16BE(22);
    animation.frames.push({ data: Buffer.from(canvas.slice().buffer), delay, box });
  }
  return animation;
}

/** Each frame is drawn on the last. */
export function decodeGif(bytes) {
  const reader = new GifReader(Buffer.from(bytes));
  const canvas = Buffer.alloc(reader.width * reader.height * 4);
  const frames = Array.from({ length: reader.numFrames() }, (_, index) => {
    const { x, y, width, height, delay, disposal } = reader.frameInfo(index);
    if (disposal > 1) throw new Error('This decoder disposes of no frame.');
    reader.decodeAndBlitFrameRGBA(index, canvas);
    return { data: Buffer.from(canvas), delay: delay * 10, box: { x, y, width, height } };
  });
  return { width: reader.width, height: reader.height, plays: reader.loopCount(), frames };
}

export const wordsOf = (rgba) => new Uint32Array(rgba.buffer, rgba.byteOffset, rgba.length / 4);
