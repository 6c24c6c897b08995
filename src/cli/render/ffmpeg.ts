import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import type { Film } from '../../export/film';
import type { Bytes } from '../../export/picture';
import { h264Level } from '../../export/video/h264-level';
import { isSteady, KEY_FRAME_INTERVAL, peakFrameRate } from '../../export/video/video';
import { printable } from '../excerpt';
import { EXIT_REFUSED, errorCode, Failure, systemReason } from '../failure';
import { withCleanUp } from '../interrupt';
import { encodeIvf } from './ivf';

export const CONTAINERS = ['mp4', 'webm'] as const;
export type Container = (typeof CONTAINERS)[number];

const ENCODERS: Record<Container, string> = { mp4: 'libx264', webm: 'libvpx-vp9' };

/** Ticks a second. They must be the container's own, or ffmpeg 5 scales the last duration wrongly. */
const CLOCK_RATES: Record<Container, number> = { mp4: 30_000, webm: 1000 };

const INSTALL: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'brew install ffmpeg',
  win32: 'winget install ffmpeg',
};

/** A muxer goes back to fill in its header, so ffmpeg writes to a file of its own rather than to a pipe. */
export function encodeWithFfmpeg(film: Film, container: Container): Promise<Bytes> {
  const folder = mkdtempSync(join(tmpdir(), 'fxyt-'));
  const path = join(folder, `video.${container}`);
  let running: ChildProcess | undefined;
  async function run(): Promise<Bytes> {
    const ffmpeg = spawn('ffmpeg', [...argumentsFor(film, container), `file:${path}`], {
      stdio: ['pipe', 'ignore', 'pipe'],
    });
    running = ffmpeg;
    await once(ffmpeg, 'spawn').catch((error) => Promise.reject(startFailure(error)));
    const ending = Promise.all([once(ffmpeg, 'close'), text(ffmpeg.stderr)]);
    await feed(ffmpeg.stdin, encodeIvf(film));
    const [[status], log] = await ending;
    if (status !== 0) throw runFailure(container, log);
    return readFile(path);
  }
  return withCleanUp(run, () => {
    running?.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  });
}

function argumentsFor({ plan, shots }: Film, container: Container): string[] {
  const level = h264Level(plan, peakFrameRate(shots)) / 10;
  const quality = {
    mp4: `-crf 18 -preset fast -level ${level.toFixed(1)} -movflags +faststart`,
    webm: '-crf 24 -b:v 0 -cpu-used 4 -row-mt 1',
  };
  // IVF gives no durations. Each frame lasts until the next, so only the last one's needs to be told.
  const last = (shots[shots.length - 1].duration / 1000).toFixed(6);
  const uneven = `-fps_mode passthrough -enc_time_base 1:${CLOCK_RATES[container]} -bf 0 -bsf:v setts=duration=${last}/TB`;
  return [
    '-v error -nostdin -f ivf -i pipe:0',
    `-c:v ${ENCODERS[container]} ${quality[container]} -pix_fmt yuv420p`,
    `-force_key_frames expr:gte(t,n_forced*${KEY_FRAME_INTERVAL / 1000})`,
    '-colorspace bt709 -color_primaries bt709 -color_trc bt709 -color_range tv',
    ...(isSteady(shots) ? [] : [uneven]),
  ].flatMap((words) => words.split(' '));
}

/** If ffmpeg ends early, its own message says more than the broken pipe does. */
async function feed(input: Writable, chunks: AsyncIterable<Uint8Array>): Promise<void> {
  input.on('error', () => {});
  for await (const chunk of chunks) if (await new Promise((resolve) => input.write(chunk, resolve))) return;
  input.end();
}

function startFailure(error: unknown): Failure {
  if (errorCode(error) !== 'ENOENT') return new Failure(`Cannot start ffmpeg: ${systemReason(error)}.`);
  const command = INSTALL[process.platform] ?? 'sudo apt install ffmpeg';
  return new Failure(
    `Video needs ffmpeg, which is not on the PATH. Install it ("${command}", or see ffmpeg.org), or write an .apng or a .gif.`,
  );
}

function runFailure(container: Container, log: string): Failure {
  const lines = log.split(/\r?\n/).filter((line) => line.trim() !== '');
  return new Failure(
    `ffmpeg could not make the video. It must be version 5.1 or later, with ${ENCODERS[container]}.`,
    EXIT_REFUSED,
    lines.slice(-4).map((line) => `  ${printable(line)}`),
  );
}
