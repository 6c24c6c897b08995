import type { Outcome, Stop } from '../../../language/outcome';

/** Neighbouring frames that stop in the same way. */
export interface StopRun {
  kind: Stop['kind'];
  first: number;
  last: number;
}

/** Adds frame `t`, which comes after all the frames in `runs`. */
export function addOutcome(runs: readonly StopRun[], t: number, { kind }: Outcome): readonly StopRun[] {
  if (kind === 'ok') return runs;
  const latest = runs.at(-1);
  if (latest?.kind === kind && latest.last === t - 1) return [...runs.slice(0, -1), { ...latest, last: t }];
  return [...runs, { kind, first: t, last: t }];
}

export function countFrames(runs: readonly StopRun[]): number {
  return runs.reduce((count, { first, last }) => count + last - first + 1, 0);
}

/** The first run that starts after `t`, going round at the end. */
export function nextRun(runs: readonly StopRun[], t: number): StopRun | undefined {
  return runs.find(({ first }) => first > t) ?? runs[0];
}
