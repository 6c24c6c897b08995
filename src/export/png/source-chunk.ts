import { Unzlib } from 'fflate';
import { MAX_TEXT_BYTES } from '../../language/limits';
import { SourceError } from '../../language/source-error';
import { checkTextSize, decodeText } from '../../language/text';
import { type Bytes, concatenate } from '../picture';
import { type Chunk, damagedPng, readChunks, writeChunk } from './chunks';

/** The number is the version of this format. */
const KEYWORD = 'fxyt-source-v1';
const ANY_VERSION = /^fxyt-source-v\d+$/;

/** We write the first two. Image editors may save the same text again as any of them. */
const TEXT_TYPES = ['iTXt', 'tEXt', 'zTXt'];
const MAX_KEYWORD_LENGTH = 79;

/** Deflate expands at most 1032 times, so one step of this many bytes overshoots the limit by only a megabyte or two. */
const INFLATE_STEP = 1024;

/** More tools know tEXt than iTXt, but only iTXt may hold UTF-8. */
export function writeSourceChunk(source: string): Bytes {
  if (/^[\n -~]*$/.test(source)) return writeChunk('tEXt', new TextEncoder().encode(`${KEYWORD}\0${source}`));
  // The zeros say: uncompressed, no language, no translated keyword. The text may hold no NUL, and only a comment can.
  return writeChunk('iTXt', new TextEncoder().encode(`${KEYWORD}\0\0\0\0\0${source.replaceAll('\0', '\uFFFD')}`));
}

export function readSourceChunk(file: Uint8Array): string {
  let hasLaterVersion = false;
  for (const chunk of readChunks(file)) {
    if (!TEXT_TYPES.includes(chunk.type)) continue;
    const [keyword] = String.fromCharCode(...chunk.data.subarray(0, MAX_KEYWORD_LENGTH + 1)).split('\0', 1);
    if (keyword === KEYWORD) return readText(chunk);
    hasLaterVersion ||= ANY_VERSION.test(keyword);
  }
  if (hasLaterVersion) throw new SourceError('This PNG was made by a later version of fxyt. Update to open it.');
  throw new SourceError(
    'This PNG holds no FXYT program. Only images exported by fxyt carry one, and many sites and editors strip it.',
  );
}

function readText({ type, data, isIntact }: Chunk): string {
  if (!isIntact()) throw damagedPng('its program fails the checksum');
  const body = data.subarray(KEYWORD.length + 1);
  if (type === 'tEXt') return decodeText(body);
  if (type === 'zTXt') return decodeText(inflate(body.subarray(1)));

  const languageEnd = body.indexOf(0, 2);
  const translationEnd = languageEnd < 0 ? -1 : body.indexOf(0, languageEnd + 1);
  if (translationEnd < 0) throw damagedPng('its program chunk is incomplete');
  const stored = body.subarray(translationEnd + 1);
  const text = body[0] === 0 ? stored : inflate(stored);
  checkTextSize(text.length);
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(text);
}

function inflate(compressed: Uint8Array): Uint8Array {
  const tooLong = new SourceError(`The program in this PNG is longer than the limit, ${MAX_TEXT_BYTES} bytes (1 MB).`);
  if (compressed.length > MAX_TEXT_BYTES) throw tooLong;
  const parts: Uint8Array[] = [];
  let length = 0;
  const stream = new Unzlib((part) => {
    parts.push(part);
    length += part.length;
  });
  try {
    for (let start = 0; start <= compressed.length && length <= MAX_TEXT_BYTES; start += INFLATE_STEP) {
      // The last step takes in any short remainder, so that it holds the whole trailer.
      const last = start + 2 * INFLATE_STEP > compressed.length;
      stream.push(compressed.subarray(start, last ? undefined : start + INFLATE_STEP), last);
      if (last) break;
    }
  } catch {
    throw damagedPng('its program cannot be decompressed');
  }
  if (length > MAX_TEXT_BYTES) throw tooLong;
  return concatenate(parts);
}
