// Which frames stop? Every answer, from analysis, a scan or a frame that was drawn, is kept here for all who ask.
import { neverStops } from '../compiler/pipeline';
import type { Outcome } from '../language/outcome';
import type { Program } from '../language/program';
import { explainStop, NO_STOP, rankOf } from './frame';
import { Recent } from './recent';

/** Runs a frame for its outcome: `checkFrame` on this thread, or `checkFrameInBackground`. */
export type CheckFrame = (program: Program, t: number) => Outcome | Promise<Outcome>;

export interface ScanOptions {
  signal?: AbortSignal;
  /** Called for each frame, in order. The scan waits for a promise that it returns. */
  onOutcome?(t: number, outcome: Outcome): unknown;
}

/** Stops are kept as ranks, since a message names lines, which differ between texts of the same code. */
interface Knowledge {
  neverStops?: boolean;
  readonly firstStops: number[];
  /** The checks under way, which a second scan joins. */
  readonly checks: Map<number, Promise<void>>;
}

const knowledge = new Recent<Knowledge>(64);

function about({ code }: Program): Knowledge {
  return knowledge.get(code, () => ({ firstStops: [], checks: new Map() }));
}

function provenSafe(program: Program, known: Knowledge): boolean {
  known.neverStops ??= neverStops(program);
  return known.neverStops;
}

/** Whether frame `t` is known to give a picture. It runs no frame. */
export function knownNotToStop(program: Program, t: number): boolean {
  const known = about(program);
  return known.firstStops[t] === NO_STOP || provenSafe(program, known);
}

export function recordOutcome(program: Program, t: number, outcome: Outcome): void {
  about(program).firstStops[t] = rankOf(outcome);
}

/** Reports every frame until `signal` aborts, and runs only those that nobody has run before. */
export async function scanFrames(program: Program, check: CheckFrame, options: ScanOptions): Promise<void> {
  for await (const _ of outcomes(program, check, options));
}

/** The outcome of the first frame that stops, or `ok` if none does. Nothing if `signal` aborts first. */
export function firstStop(program: Program, check: CheckFrame, options?: Omit<ScanOptions, 'signal'>): Promise<Outcome>;
export function firstStop(program: Program, check: CheckFrame, options: ScanOptions): Promise<Outcome | undefined>;
export async function firstStop(
  program: Program,
  check: CheckFrame,
  options: ScanOptions = {},
): Promise<Outcome | undefined> {
  for await (const outcome of outcomes(program, check, options)) if (outcome.kind !== 'ok') return outcome;
  return options.signal?.aborted ? undefined : { kind: 'ok' };
}

async function* outcomes(
  program: Program,
  check: CheckFrame,
  { signal, onOutcome }: ScanOptions,
): AsyncGenerator<Outcome> {
  const known = about(program);
  const { firstStops, checks } = known;
  const run = async (t: number): Promise<void> => {
    firstStops[t] = rankOf(await check(program, t));
  };
  for (let t = 0; t < program.frameCount && !signal?.aborted; t++) {
    if (firstStops[t] === undefined && !provenSafe(program, known)) {
      const checking = checks.get(t) ?? run(t).finally(() => checks.delete(t));
      checks.set(t, checking);
      await checking;
      if (signal?.aborted) return;
    }
    const outcome = explainStop(program, t, firstStops[t] ?? NO_STOP);
    await onOutcome?.(t, outcome);
    yield outcome;
  }
}
