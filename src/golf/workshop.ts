import type { Stop } from '../language/outcome';
import type { Program } from '../language/program';
import { checkFrame } from '../render/cpu/render-frame';
import { type Animation, animationOf, checkEveryCell, remembering, type Verdict } from '../stack-code/checker';
import { packCell } from './evaluator/machine';
import { chooseProbes } from './evaluator/probes';
import { Tests } from './evaluator/tests';
import { toTokens } from './evaluator/tokens';
import { Random } from './random';
import { graft, revertIdleChanges } from './search/graft';
import { type Audit, Search } from './search/search';
import { rewrite } from './search/sweeps';
import { explore } from './search/tactics';

/** One line of search, between its turns. */
export interface Lead {
  readonly code: string;
  /** The cells that caught its candidates, the latest first. */
  readonly sharp: readonly number[];
  /** The tries that it has had. */
  readonly age: number;
}

export interface Position {
  readonly lead: Lead;
  /** Other versions of the program, to take gains from. Any of them may have been refuted, and so may the lead's. */
  readonly others: readonly string[];
  readonly counterexamples: readonly number[];
  readonly within: number;
  readonly seeds: readonly number[];
}

/** A turn ends at whichever limit comes first. */
export interface Turn extends Position {
  /** Which lead it is. */
  readonly number: number;
  readonly tries: number;
  readonly milliseconds: number;
}

export interface TurnResult {
  readonly lead: Lead;
  readonly tries: number;
  readonly counterexamples: readonly number[];
}

/** Each gain is tried on whole frames at once, which finds most false ones long before a full check would. */
const AUDITED_FRAMES = [159, 62];

/** What a thread does for one program. An answer depends only on the question, whichever thread gives it. */
export class Workshop {
  private readonly original: string;
  private readonly expected: Animation;
  private probes?: number[];
  private candidate?: { code: string; animation: Animation };

  constructor(private readonly program: Program) {
    this.original = program.code;
    this.expected = remembering(animationOf(program.code));
  }

  /** Paints some of the original's frames ahead of the checks, until one stops. */
  firstStop(frames: readonly number[]): Stop | undefined {
    const t = [...frames].sort((a, b) => a - b).find((frame) => this.expected.paint(frame).includes(0));
    const outcome = t === undefined ? undefined : checkFrame(this.program, t);
    return outcome?.kind === 'ok' ? undefined : outcome;
  }

  check(code: string, frames: readonly number[], within: number): Verdict {
    if (this.candidate?.code !== code) this.candidate = { code, animation: animationOf(code) };
    return checkEveryCell(this.expected, this.candidate.animation, { frames, within });
  }

  takeTurn(turn: Turn): TurnResult {
    const deadline = performance.now() + turn.milliseconds;
    const counterexamples: number[] = [];
    const search = this.resume(turn, (code) => {
      const verdict = this.check(code, this.expected.frameCount > 1 ? AUDITED_FRAMES : [0], turn.within);
      if (verdict.same) return undefined;
      counterexamples.push(packCell(verdict.cell.x, verdict.cell.y, verdict.cell.t));
      return counterexamples.at(-1);
    });
    // A lead that has lost everything to a counterexample starts afresh.
    const age = search.code === this.original && turn.lead.code !== this.original ? 0 : turn.lead.age;
    explore(search, { age, number: turn.number }, () => search.tries < turn.tries && performance.now() < deadline);
    search.settle();
    const { code, tests, tries } = search;
    return { lead: { code, sharp: tests.sharpCells, age: age + tries }, tries, counterexamples };
  }

  /** The best that can be made of some versions, with no change to the original that saves nothing. */
  polish(position: Position): string {
    const search = this.resume(position, () => undefined);
    rewrite(search);
    revertIdleChanges(search, this.original);
    return search.code;
  }

  /** Starts from the shortest version that passes the tests, and takes what it can from the others. */
  private resume({ lead, others, counterexamples, within, seeds }: Position, audit: Audit): Search {
    this.probes ??= chooseProbes(this.original);
    const tests = new Tests(this.original, lead.sharp, [...counterexamples, ...this.probes], within);
    const shortestFirst = [...new Set([lead.code, ...others])].sort((a, b) => a.length - b.length);
    const start = shortestFirst.find((code) => tests.pass(toTokens(code))) ?? this.original;
    const search = new Search(start, tests, new Random(...seeds), audit);
    for (const code of shortestFirst) if (code !== start && code !== this.original) graft(search, code);
    return search;
  }
}
