import { MAX_COMMANDS, MAX_TEXT_BYTES } from './limits';
import { SourceError } from './source-error';

/** White space, with the zero-width and direction marks that pasting brings along. */
export const BLANK = /[\s\u0085\u180E\u200B-\u200F\u2060]/;

/** The part of `text` from index `from` up to `to`. Places in messages count from the start of the whole text. */
export interface Span {
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

export function wholeOf(text: string): Span {
  return { text, from: 0, to: text.length };
}

export function contentOf({ text, from, to }: Span): string {
  return text.slice(from, to);
}

/** Refuses what is not a string, or is too long to read. */
export function checkText(text: string): void {
  if (typeof text !== 'string') throw new TypeError(`Expected text, not ${text === null ? 'null' : typeof text}.`);
  checkTextSize(new TextEncoder().encode(text).length);
}

export function checkTextSize(bytes: number): void {
  if (bytes > MAX_TEXT_BYTES) {
    throw new SourceError(`The text is ${bytes} bytes long; the limit is ${MAX_TEXT_BYTES} (1 MB).`);
  }
}

export function checkCommandCount(text: string, offsets: readonly number[]): void {
  if (offsets.length > MAX_COMMANDS) {
    const problem = `the program has ${offsets.length} commands; the limit is ${MAX_COMMANDS}.`;
    throw new SourceError(problem, { text, offset: offsets[MAX_COMMANDS] });
  }
}

/** Decodes a file saved as UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  checkTextSize(bytes.length);
  if (startsWith(bytes, [0xff, 0xfe, 0, 0]) || startsWith(bytes, [0, 0, 0xfe, 0xff])) {
    throw new SourceError('The file is in UTF-32. Save it as UTF-8.');
  }
  const encoding = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  if (encoding) return new TextDecoder(encoding).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, some versions of Node take a shortcut that decodes Latin-1 instead.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

function startsWith(bytes: Uint8Array, prefix: number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xef, 0xbb, 0xbf])) return 'utf-8';
  if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWith(bytes, [0xfe, 0xff])) return 'utf-16be';
  return undefined;
}

/** Programs are mostly ASCII, which in UTF-16 has a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0];
  for (let index = 0; index < bytes.length; index++) if (bytes[index] === 0) zeros[index % 2]++;
  if (bytes.length % 2 === 1 || Math.abs(zeros[0] - zeros[1]) * 8 <= bytes.length) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}
