import { SourceError } from '../../language/source-error';
import { type Bytes, concatenate } from '../picture';

export const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);

export interface Chunk {
  readonly type: string;
  readonly data: Uint8Array;
  /** Whether the checksum matches. It is computed on demand, since most chunks are only passed over. */
  isIntact(): boolean;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let index = 0; index < bytes.length; index++) crc = CRC_TABLE[(crc ^ bytes[index]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

export function uint16(value: number): Uint8Array {
  return Uint8Array.of(value >>> 8, value);
}

export function uint32(value: number): Uint8Array {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}

export function writeChunk(type: string, ...fields: Uint8Array[]): Bytes {
  const chunk = concatenate([uint32(0), new TextEncoder().encode(type), ...fields, uint32(0)]);
  chunk.set(uint32(chunk.length - 12));
  chunk.set(uint32(crc32(chunk.subarray(4, -4))), chunk.length - 4);
  return chunk;
}

export function isPng(bytes: Uint8Array): boolean {
  return SIGNATURE.subarray(0, 4).every((byte, index) => bytes[index] === byte);
}

export function damagedPng(how: string): SourceError {
  return new SourceError(`The PNG is damaged: ${how}.`);
}

export function* readChunks(file: Uint8Array): Generator<Chunk> {
  if (!SIGNATURE.every((byte, index) => file[index] === byte)) throw damagedPng('its signature is wrong');
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  for (let start = SIGNATURE.length; start + 12 <= file.length; ) {
    const end = start + 8 + view.getUint32(start);
    if (end + 4 > file.length) break;
    const checked = file.subarray(start + 4, end);
    const type = String.fromCharCode(checked[0], checked[1], checked[2], checked[3]);
    if (type === 'IEND') return;
    yield { type, data: checked.subarray(4), isIntact: (): boolean => crc32(checked) === view.getUint32(end) };
    start = end + 4;
  }
  throw damagedPng('it is cut short');
}
