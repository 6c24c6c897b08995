import { randomBytes } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  constants,
  lstatSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { withCleanUp } from './interrupt';

export type Chunks = Iterable<Uint8Array | string> | AsyncIterable<Uint8Array | string>;
type Write = (path: string, chunks: Chunks) => Promise<void>;

/** The files that `action` writes appear whole once it has succeeded, and older ones stay until then. */
export function withDrafts(action: (write: Write) => Promise<void>): Promise<void> {
  const targets = new Map<string, string>();
  async function write(path: string, chunks: Chunks): Promise<void> {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device or a named pipe cannot be replaced.
    if (existing && !existing.isFile()) return fill(await open(path, 'w'), chunks);
    if (existing) accessSync(path, constants.W_OK);

    const target = followLinks(path);
    const draft = join(dirname(target), `.fxyt-${randomBytes(6).toString('hex')}.tmp`);
    targets.set(draft, target);
    await fill(await open(draft, 'wx', existing?.mode), chunks);
    if (existing) chmodSync(draft, existing.mode);
  }
  return withCleanUp(
    async () => {
      await action(write);
      for (const [draft, target] of targets) renameSync(draft, target);
    },
    () => {
      for (const draft of targets.keys()) rmSync(draft, { force: true });
    },
  );
}

/** Where a write to `path` lands, whether or not a file is there yet. `stat` has already refused a loop of links. */
function followLinks(path: string): string {
  // The system's own rule for ".." after a link differs from that of `join` and `resolve`.
  const folder = realpathSync.native(dirname(path));
  const place = join(folder, basename(path)) + (path.endsWith(sep) ? sep : '');
  if (!lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()) return place;
  const next = readlinkSync(place);
  return followLinks(isAbsolute(next) ? next : folder + sep + next);
}

async function fill(file: FileHandle, chunks: Chunks): Promise<void> {
  try {
    for await (const chunk of chunks) await file.appendFile(chunk);
  } finally {
    await file.close();
  }
}
