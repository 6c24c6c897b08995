import { existsSync, realpathSync } from 'node:fs';
import { type Chunks, withDrafts } from './drafts';
import { errorCode, Failure, systemReason } from './failure';

export function print(text: string): Promise<void> {
  return writeOutput('-', [`${text}\n`]);
}

/** Writes to a file, or to standard output for `-`. A reader that has gone away ends it quietly. */
export function writeOutput(path: string, chunks: Chunks): Promise<void> {
  // If the shell is appending standard output to a file, that file must not be replaced.
  const isStandard = path === '-' || path === '/dev/stdout';
  return explaining(path, () =>
    isStandard ? writeStandardOutput(chunks) : withDrafts((write) => write(path, chunks)),
  );
}

/** Writes each chunk to the next of `paths`. They appear together, or not at all. */
export function writeEach(paths: readonly string[], chunks: Chunks): Promise<void> {
  return withDrafts(async (write) => {
    let index = 0;
    for await (const chunk of chunks) {
      const path = paths[index++];
      await explaining(path, () => write(path, [chunk]));
    }
  });
}

async function explaining(path: string, write: () => Promise<void>): Promise<void> {
  try {
    await write();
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
