import type { Job } from '../../export/encode';
import type { Bytes } from '../../export/picture';
import { holdsTiming } from '../../export/plan';
import { prepare } from '../../export/prepare';
import { durationOf, shotsInFile } from '../../export/timing';
import { describeBytes, describeDuration, describeFrames, describeSides } from '../../export/words';
import { printable } from '../excerpt';
import { warn } from '../failure';
import { writeEach, writeOutput } from '../output';
import { withProgress } from '../progress';

/** An animated image larger than this is too large for most sites. */
const LARGE = 10e6;

/** Writes one file, or one for each frame if given their paths, and reports it on a terminal. */
export async function save(job: Job, output: string | readonly string[]): Promise<void> {
  // They wait, so as not to land in the progress bar or speak of a file that then fails.
  const warnings: string[] = [];
  let bytes = 0;
  async function* counted(chunks: Iterable<Bytes> | AsyncIterable<Bytes>): AsyncGenerator<Bytes> {
    for await (const chunk of chunks) {
      bytes += chunk.length;
      yield chunk;
    }
  }
  const plan = await withProgress(async (onProgress) => {
    let made = job.plan;
    // The work starts only once the file is open, so that a bad path is refused at once.
    async function* chunks(): AsyncGenerator<Bytes> {
      const file = await prepare({ ...job, onProgress }, (message) => warnings.push(message));
      made = file.plan;
      yield* counted(file.chunks);
    }
    await (typeof output === 'string' ? writeOutput(output, chunks()) : writeEach(output, chunks()));
    return made;
  });
  for (const message of warnings) warn(message);
  if (process.stderr.isTTY && output !== '-') process.stderr.write(`${report({ ...job, plan }, output, bytes)}\n`);
}

function report({ program, plan }: Job, output: string | readonly string[], bytes: number): string {
  const shots = shotsInFile(program, plan);
  const paths = [output].flat();
  const name = paths.length > 1 ? `${paths[0]} to ${paths.at(-1)}` : paths[0];
  const facts = [
    describeSides(plan),
    ...(shots.length > 1 ? [describeFrames(shots.length)] : []),
    ...(shots.length > 1 && holdsTiming(plan.format) ? [describeDuration(durationOf(shots))] : []),
    describeBytes(bytes),
  ];
  const hint = bytes > LARGE && holdsTiming(plan.format) && plan.format !== 'video' && plan.maxSize === undefined;
  return `Wrote ${printable(name)}: ${facts.join(', ')}.${hint ? ' For a smaller file, try .mp4 or --max-size.' : ''}`;
}
