import { MAX_TEXT_BYTES } from '../language/limits';
import type { Program } from '../language/program';
import { compile } from '../language/reader';
import { SourceError } from '../language/source-error';

/** What a link may carry beside the commands in its fragment. */
export interface LinkSource {
  readonly name: string;
  readonly source: string;
}

/** Its value is the version, a dot, and in base64url the zlib stream of the name, a line feed and the source. */
export const SOURCE_PARAMETER = 'source';
const VERSION = '1';

export const MAX_NAME_LENGTH = 80;
/** A UTF-16 unit takes at most three bytes. */
const MAX_BYTES = 3 * MAX_NAME_LENGTH + 1 + MAX_TEXT_BYTES;
/** Deflate expands at most 1032 times, so a step of this many bytes overshoots the limit by only a megabyte or so. */
const INFLATE_STEP = 1024;

/** The parameter's value, or nothing if the fragment of `program` says it all. */
export async function writeLinkSource(name: string, { source, code }: Program): Promise<string | undefined> {
  if (name === '' && source.trim() === code) return undefined;
  const stream = new Blob([tidyName(name), '\n', source]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/**
 * What the query of a link carries, if anything. The fragment is the authority, so this throws a `SourceError`, whose
 * message is a notice for the user, unless the source is whole and has the same commands as `linked`.
 */
export async function readLinkSource(query: string, linked: Program): Promise<LinkSource | undefined> {
  const value = new URLSearchParams(query).get(SOURCE_PARAMETER);
  // Sites add `?source=newsletter` to links, which is no business of ours.
  const [, version, packed] = /^(\d+)\.(.*)$/s.exec(value ?? '') ?? [];
  if (version === undefined) return undefined;
  if (version !== VERSION) throw setAside('it was made by a later version of fxyt');
  const text = await inflate(packed);
  const nameEnd = text.indexOf('\n');
  if (nameEnd < 0) throw setAside('it is damaged');
  const source = text.slice(nameEnd + 1);
  if (codeOf(source) !== linked.code) throw setAside('it is not the program after the "#"');
  return { name: tidyName(text.slice(0, nameEnd)), source };
}

function tidyName(name: string): string {
  return name.replace(/\p{Cc}/gu, ' ').slice(0, MAX_NAME_LENGTH);
}

function codeOf(source: string): string | undefined {
  try {
    return compile(source).code;
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}

async function inflate(packed: string): Promise<string> {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  let text = '';
  let length = 0;
  try {
    const reader = inSteps(packed).pipeThrough(new DecompressionStream('deflate')).getReader();
    while (length <= MAX_BYTES) {
      const { done, value } = await reader.read();
      if (done) return text + decoder.decode();
      length += value.length;
      text += decoder.decode(value, { stream: true });
    }
    await reader.cancel();
  } catch {
    throw setAside('it is damaged');
  }
  throw setAside('it is longer than the limit of 1 MB');
}

function inSteps(base64url: string): ReadableStream<BufferSource> {
  const binary = atob(base64url.replaceAll('-', '+').replaceAll('_', '/'));
  let start = 0;
  return new ReadableStream({
    pull(controller): void {
      const step = binary.slice(start, start + INFLATE_STEP);
      start += INFLATE_STEP;
      if (step) controller.enqueue(Uint8Array.from(step, (character) => character.charCodeAt(0)));
      else controller.close();
    },
  });
}

function setAside(reason: string): SourceError {
  return new SourceError(`The source in this link, with its name and comments, was set aside: ${reason}.`);
}
