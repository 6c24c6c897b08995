import { type Endpoint, wrap } from 'comlink';
import type { Stop } from '../language/outcome';
import type { Program } from '../language/program';
import { spreadFrames, type Verdict } from '../stack-code/checker';
import type { Position, Turn, TurnResult, Workshop } from './workshop';

/** A worker that exposes the class `Workshop`. */
export interface Thread {
  readonly endpoint: Endpoint;
  stop(): void;
}

/** How a page or Node starts workers. */
export interface Platform {
  readonly cores: number;
  startThread(onError: (error: Error) => void): Thread;
}

type Member = { [Job in keyof Workshop]: (...args: Parameters<Workshop[Job]>) => Promise<ReturnType<Workshop[Job]>> };

/** A check goes in stages, so that a candidate that is wrong in many frames costs only a few. */
const STAGES = [8, 32, 96, 256];

/** The threads of one run. Each always has the same frames to check, so it keeps only its share of the original's. */
export class Crew {
  /** Rejects when a thread fails, which leaves its jobs unanswered. */
  readonly failure: Promise<never>;
  private readonly threads: Thread[];
  private readonly members: Promise<Member>[];
  private readonly frames: number[];

  constructor(platform: Platform, count: number, original: Program) {
    let fail: (error: Error) => void = () => {};
    this.failure = new Promise((_, reject) => {
      fail = reject;
    });
    this.threads = Array.from({ length: count }, () => platform.startThread(fail));
    this.members = this.threads.map(({ endpoint }) => new (wrap<typeof Workshop>(endpoint))(original));
    this.frames = spreadFrames(original.frameCount);
  }

  /** How the original first errs or halts, if it does. */
  async firstStop(): Promise<Stop | undefined> {
    const stops = await this.byFrames(0, this.frames.length, (member, frames) => member.firstStop(frames));
    return stops.filter((stop) => stop !== undefined).sort((a, b) => a.t - b.t)[0];
  }

  /** Compares a candidate with the original on every cell of every frame. */
  async check(code: string, within: number): Promise<Verdict> {
    let difference = 0;
    for (const [stage, end] of STAGES.entries()) {
      const start = STAGES[stage - 1] ?? 0;
      const verdicts = await this.byFrames(start, end, (member, frames) => member.check(code, frames, within));
      // The first in the order of frames, which is the same however they were dealt.
      const rank = (verdict: Verdict): number => (verdict.same ? end : this.frames.indexOf(verdict.cell.t));
      for (const verdict of verdicts.sort((a, b) => rank(a) - rank(b))) {
        if (!verdict.same) return verdict;
        difference = Math.max(difference, verdict.difference);
      }
    }
    return { same: true, difference };
  }

  takeTurns(turns: readonly Turn[]): Promise<TurnResult[]> {
    return Promise.all(
      turns.map(async (turn, lead) => (await this.members[lead % this.members.length]).takeTurn(turn)),
    );
  }

  async polish(position: Position): Promise<string> {
    return (await this.members[0]).polish(position);
  }

  stop(): void {
    for (const thread of this.threads) thread.stop();
  }

  private byFrames<Result>(
    start: number,
    end: number,
    job: (member: Member, frames: number[]) => Promise<Result>,
  ): Promise<Result[]> {
    const { members } = this;
    const jobs = members.flatMap((member, index) => {
      const share = this.frames.filter((_, rank) => rank >= start && rank < end && rank % members.length === index);
      return share.length > 0 ? [member.then((ready) => job(ready, share))] : [];
    });
    return Promise.all(jobs);
  }
}
