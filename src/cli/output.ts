import { randomBytes } from 'node:crypto';
import { accessSync, chmodSync, constants, existsSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { errorCode, Failure, systemReason } from './failure';
import { withCleanUp } from './interrupt';

type Chunks = Iterable<Uint8Array | string> | AsyncIterable<Uint8Array | string>;

export function print(text: string): Promise<void> {
  return writeOutput('-', [`${text}\n`]);
}

/** Writes to a file, or to standard output for `-`. A reader that has gone away ends it quietly. */
export async function writeOutput(path: string, chunks: Chunks): Promise<void> {
  try {
    // If the shell is appending standard output to a file, that file must not be replaced.
    await (path === '-' || path === '/dev/stdout' ? writeStandardOutput(chunks) : writeFile(path, chunks));
  } catch (error) {
    if (errorCode(error) === 'EPIPE') return;
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    const reason = errorCode(error) === 'ENOENT' ? 'its folder does not exist' : systemReason(error);
    throw new Failure(`Cannot write ${path === '-' ? 'to standard output' : path}: ${reason}.`);
  }
}

/** Refuses to pour an image into a terminal, or over the program that it comes from. */
export function checkImageOutput(path: string, input: string | undefined): void {
  if (path === '') throw new Failure('-o needs the name of a file, or - for standard output.');
  if (path === '-') {
    if (process.stdout.isTTY)
      throw new Failure('Standard output is a terminal. Use -o FILE, or pipe it into a program.');
  } else if (
    input !== undefined &&
    existsSync(input) &&
    existsSync(path) &&
    realpathSync(input) === realpathSync(path)
  ) {
    throw new Failure(`${path} is the input too. Choose another name for the output.`);
  }
}

async function writeStandardOutput(chunks: Chunks): Promise<void> {
  for await (const chunk of chunks) {
    await new Promise<void>((resolve, reject) => {
      process.stdout.write(chunk, (error) => (error ? reject(error) : resolve()));
    });
  }
}

/** The file appears whole or not at all, and an older one stays until then. */
async function writeFile(path: string, chunks: Chunks): Promise<void> {
  const existing = statSync(path, { throwIfNoEntry: false });
  // A device or a named pipe cannot be replaced.
  if (existing && !existing.isFile()) return fill(await open(path, 'w'), chunks);
  if (existing) accessSync(path, constants.W_OK);

  const target = existing ? realpathSync(path) : path;
  const draft = join(dirname(target), `.fxyt-${randomBytes(6).toString('hex')}.tmp`);
  await withCleanUp(
    async () => {
      await fill(await open(draft, 'wx', existing?.mode), chunks);
      if (existing) chmodSync(draft, existing.mode);
      renameSync(draft, target);
    },
    () => rmSync(draft, { force: true }),
  );
}

async function fill(file: FileHandle, chunks: Chunks): Promise<void> {
  try {
    for await (const chunk of chunks) await file.appendFile(chunk);
  } finally {
    await file.close();
  }
}
