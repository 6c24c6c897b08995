import { createReadStream, existsSync } from 'node:fs';
import { readLinkSource } from '../export/link-source';
import { isPng } from '../export/png/chunks';
import { readProgramText } from '../export/program-file';
import { describeStop } from '../language/diagnostics';
import { readIfLink } from '../language/links';
import type { Stop } from '../language/outcome';
import type { Program } from '../language/program';
import { readSource, type SourceReading, type SourceWarning } from '../language/read-source';
import { compile } from '../language/reader';
import { type Fix, SourceError } from '../language/source-error';
import { excerpt } from './excerpt';
import { blaming, EXIT_STOPPED, errorCode, Failure, failureIn, type NamedText, systemReason, warn } from './failure';

export interface InputOptions {
  /** The program itself, from `-e`. */
  readonly eval?: string;
  /** The name that messages give a link, which otherwise has none. */
  readonly callLinks?: string;
}

export interface NamedProgram {
  readonly name?: string;
  readonly program: Program;
}

/** An endless input must not fill memory. Our PNGs may be longer, but they carry the program at the start. */
const MAX_INPUT_BYTES = 64_000_000;

/** Reads FXYT from `-e`, standard input, a link, a text file or a PNG. */
export async function readProgram(
  input: string | undefined,
  options: InputOptions,
): Promise<NamedProgram & { warnings: readonly SourceWarning[] }> {
  const source = await readInput(input, options);
  const reading = await readAloud(source);
  const carried = await carriedBy(reading);
  return { name: source.name, program: carried ? compile(carried) : reading.program, warnings: reading.warnings };
}

/** The text that an input stands for, even if it cannot be run. It `isFile` unless it is bare code. */
export async function readSourceText(
  input: string | undefined,
  options: InputOptions,
): Promise<{ text: string; isFile: boolean }> {
  const source = await readInput(input, options);
  const isArgument = input !== undefined && isLink(input);
  if (!isArgument && !standsForLink(source.text)) return { text: source.text, isFile: options.eval === undefined };
  const reading = await readAloud(source);
  const carried = await carriedBy(reading);
  return { text: carried ?? reading.body, isFile: carried !== undefined };
}

async function readInput(input: string | undefined, options: InputOptions): Promise<NamedText> {
  const isText = input !== undefined && options.eval === undefined && isLink(input);
  return isText ? { name: options.callLinks, text: input } : readText(input, options, readProgramText);
}

/** Reads FXYT, and prints its warnings. */
async function readAloud(source: NamedText): Promise<SourceReading> {
  const { name, text } = source;
  const reading = await blaming(source, () => readSource(text));
  for (const { message, offset, fix } of reading.warnings) {
    const advice = fix ? [`  ${fix.label}:`, mendedLine(text, fix)] : [];
    warn(`warning: ${name ? `${name}: ` : ''}${message}`, [...excerpt(text, offset), ...advice]);
  }
  return reading;
}

/** The commented source that a link from Share carries. */
async function carriedBy({ link, program }: SourceReading): Promise<string | undefined> {
  try {
    return link && (await readLinkSource(link.query, program))?.source;
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    warn(`warning: ${error.message}`);
    return undefined;
  }
}

function mendedLine(text: string, { from, to, insert }: Fix): string {
  return excerpt(text.slice(0, from) + insert + text.slice(to), from)[0];
}

function standsForLink(text: string): boolean {
  try {
    return readSource(text).link !== undefined;
  } catch (error) {
    if (error instanceof SourceError) return false;
    throw error;
  }
}

/** Reads text from `-e`, standard input or a file. */
export async function readText(
  input: string | undefined,
  options: InputOptions,
  decode: (bytes: Uint8Array) => string,
): Promise<NamedText> {
  if (options.eval !== undefined) {
    if (input === undefined) return { text: options.eval };
    throw new Failure(`Give either "${input}" or -e CODE, not both. Put quotes round code that has spaces.`);
  }
  if (input === undefined) throw new Failure('No program given. Name a file, or use - for standard input, or -e CODE.');
  const name = input === '-' ? 'standard input' : input;
  const bytes = await readBytes(input, name);
  const text = await blaming({ name, text: '' }, () => decode(bytes));
  // That is a legal program, but more often a save or a download that failed.
  if (text.trim() === '') warn(`${name} is empty.`);
  return { name, text };
}

/** The message for an error or a halt, with a caret under the command if one is at fault. */
export function stopFailure({ name, program }: NamedProgram, stop: Stop): Failure {
  const offset = stop.position === undefined ? undefined : program.offsets[stop.position - 1];
  return failureIn({ name, text: program.source }, describeStop(program, stop), EXIT_STOPPED, offset);
}

/** A link is only ever read, never fetched. A file of the same name comes first. */
function isLink(input: string): boolean {
  if (existsSync(input)) return false;
  if (/^[a-z]+:\/\//i.test(input)) return true;
  try {
    return !/\.(fxyt|txt|a?png)$/i.test(input) && readIfLink(input) !== undefined;
  } catch {
    // It is a damaged link, and compiling it will say how.
    return true;
  }
}

async function readBytes(input: string, name: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of input === '-' ? process.stdin : createReadStream(input)) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > MAX_INPUT_BYTES) break;
    }
  } catch (error) {
    const mayBeCode = errorCode(error) === 'ENOENT' && /^[XYTN][^.]*$/.test(input);
    throw new Failure(
      `Cannot read ${name}: ${systemReason(error)}.${mayBeCode ? ' To give code itself, use -e CODE.' : ''}`,
    );
  }
  const bytes = Buffer.concat(chunks);
  if (length > MAX_INPUT_BYTES && !isPng(bytes)) {
    throw new Failure(`Cannot read ${name}: it is over ${MAX_INPUT_BYTES / 1e6} MB, and the limit for text is 1 MB.`);
  }
  return bytes;
}
