import { SourceError } from '../language/source-error';
import { decodeText } from '../language/text';
import { isPng } from './png/chunks';
import { readSourceChunk } from './png/source-chunk';

/** How other pictures and videos begin, with each byte read as one character. */
const SIGNATURES: Record<string, RegExp> = {
  'a GIF': /^GIF8[79]a/,
  'a JPEG': /^\xFF\xD8\xFF/,
  'a WebP image': /^RIFF.{4}WEBP/s,
  'a video or a photo': /^(\0.{3}ftyp|.E\xDF\xA3)/s,
  'a PPM image': /^P[36]\n\d+ \d+\n255\n/,
};

/** The text of a .fxyt file in any encoding, or the program in one of our PNGs. Throws a `SourceError`. */
export function readProgramText(bytes: Uint8Array): string {
  if (!ArrayBuffer.isView(bytes)) throw new TypeError('Expected the bytes of a file, as a Uint8Array.');
  if (isPng(bytes)) return readSourceChunk(bytes);
  const start = String.fromCharCode(...bytes.subarray(0, 24));
  const kind = Object.keys(SIGNATURES).find((name) => SIGNATURES[name].test(start));
  if (kind) throw new SourceError(`This is ${kind}, which holds no program. Only PNG and APNG exports carry one.`);
  return decodeText(bytes);
}
