import { createHash } from 'node:crypto';
import { stat } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { basename, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { readProgramText } from '../export/program-file';
import { systemReason } from './failure';
import { readText } from './input';

const LOOK_INTERVAL = 50;
/** An editor that saves may leave the file missing or empty for this many looks. */
const LOOKS_OF_GRACE = 10;
/** How soon a page tries again once the server has gone. */
const RETRY = 1000;

/**
 * Sends a file's text to the pages that follow it, as server-sent events, whenever it is saved. It looks at the path,
 * since a watch on the file itself ends at a save by rename, and one on its folder misses links and network drives.
 */
export class FollowedFile {
  /** The same for each run on this file, so an open page carries on after a restart, but never with another file. */
  readonly id: string;

  private readonly followers = new Set<ServerResponse>();
  private latest = '';

  constructor(private readonly path: string) {
    this.id = createHash('sha256').update(resolve(path)).digest('hex').slice(0, 12);
    void this.watch();
  }

  addFollower(response: ServerResponse): void {
    response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
    response.write(`retry: ${RETRY}\n\n${this.latest}`);
    this.followers.add(response);
    response.on('close', () => this.followers.delete(response));
  }

  private async watch(): Promise<void> {
    let seen: string | undefined;
    let looksAlike = 0;
    for (;;) {
      const { stamp, isEmpty, problem } = await this.look();
      looksAlike = stamp === seen ? looksAlike + 1 : 0;
      seen = stamp;
      // Only a file that has held still is read, so that no page shows half a save.
      if (looksAlike === (isEmpty || problem ? LOOKS_OF_GRACE : 1))
        this.send(problem ? { problem } : await this.read());
      await sleep(LOOK_INTERVAL, undefined, { ref: false });
    }
  }

  private async look(): Promise<{ stamp: string; isEmpty?: boolean; problem?: string }> {
    try {
      const stats = await stat(this.path, { bigint: true });
      if (!stats.isFile()) throw new Error('it is not a file');
      return { stamp: [stats.ino, stats.size, stats.mtimeNs, stats.ctimeNs].join(), isEmpty: stats.size === 0n };
    } catch (error) {
      const problem = `Cannot read ${this.path}: ${systemReason(error)}.`;
      return { stamp: problem, problem };
    }
  }

  private async read(): Promise<{ source: string } | { problem: string }> {
    try {
      return { source: (await readText(this.path, {}, readProgramText)).text };
    } catch (error) {
      return { problem: (error as Error).message };
    }
  }

  private send(news: { source: string } | { problem: string }): void {
    const event = `data: ${JSON.stringify({ file: basename(this.path), ...news })}\n\n`;
    if (event === this.latest) return;
    this.latest = event;
    for (const follower of this.followers) follower.write(event);
  }
}
