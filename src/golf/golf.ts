import { StopError } from '../export/stop-error';
import { checkProgram, type Program } from '../language/program';
import { compile } from '../language/reader';
import { Budget } from './budget';
import { Crew, type Platform } from './crew';
import { packCell } from './evaluator/machine';
import { layOut } from './layout';
import { Leads } from './leads';
import { checkOptions, type GolfOptions, type GolfResult, LIMITS } from './options';
import type { Position } from './workshop';

/** When the budget is spent, a refuted result is mended and checked again this often. */
const LAST_PROOFS = 5;
/** The tolerance grows to its full size over this share of the budget, so that it is spent on the cheapest gains. */
const RAMP = 0.6;

export async function golfOn(platform: Platform, program: Program, options: GolfOptions = {}): Promise<GolfResult> {
  checkProgram(program);
  checkOptions(options);
  const { signal, threads = platform.cores } = options;
  if (signal?.aborted) return { program, difference: 0 };
  const crew = new Crew(platform, threads, program);
  const run = new Run(crew, threads, program, options);
  let onAbort = (): void => {};
  const aborted = new Promise<void>((resolve) => {
    onAbort = resolve;
  });
  signal?.addEventListener('abort', onAbort);
  try {
    await Promise.race([run.toEnd(), aborted, crew.failure]);
    return run.best;
  } finally {
    signal?.removeEventListener('abort', onAbort);
    crew.stop();
  }
}

/** Lines of search take turns side by side. Only what a full check has passed becomes `best`. */
class Run {
  best: GolfResult;
  private readonly budget: Budget;
  private readonly seed: number;
  private readonly within: number;
  private readonly counterexamples: number[] = [];
  private readonly leads: Leads;
  private round = 0;

  constructor(
    private readonly crew: Crew,
    threads: number,
    private readonly original: Program,
    private readonly options: GolfOptions,
  ) {
    this.best = { program: original, difference: 0 };
    this.budget = new Budget(options);
    this.seed = options.seed ?? Math.floor(Math.random() * LIMITS.seed[1]);
    this.within = options.within ?? 0;
    this.leads = new Leads(original.code, this.budget.leadsFor(threads));
  }

  async toEnd(): Promise<void> {
    const { budget, crew, original } = this;
    await budget.timeProof(async () => {
      const stop = await crew.firstStop();
      if (stop) throw new StopError(original, stop);
      return true;
    });
    do {
      await this.search();
      if (budget.proofIsDue && budget.spent < 1) await this.prove();
      this.options.onProgress?.(this.best, budget.spent);
    } while (budget.spent < 1 && this.best.program.code !== '' && !this.options.signal?.aborted);
    for (let proofs = 0; proofs < LAST_PROOFS && !(await this.prove()); proofs++);
  }

  private async search(): Promise<void> {
    const { reaches, ...limits } = this.budget.planRound(this.leads.all.length);
    const within = Math.min(Math.floor((reaches / RAMP) * (this.within + 1)), this.within);
    const others = this.leads.areTrading(reaches) ? this.versions : [];
    const turns = this.leads.all.map((_, number) => ({
      ...this.positionOf(number, others),
      number,
      within,
      ...limits,
    }));
    const results = await this.crew.takeTurns(turns);
    this.budget.countRound(results.reduce((sum, { tries }) => sum + tries, 0));
    this.counterexamples.push(...results.flatMap(({ counterexamples }) => counterexamples));
    this.leads.update(
      results.map(({ lead }) => lead),
      reaches,
    );
    this.round++;
  }

  /** Checks the best that the leads have, if it is a gain. False if that is refuted. */
  private async prove(): Promise<boolean> {
    const { length } = this.best.program.code;
    if (this.leads.codes.every((code) => code.length >= length)) return true;
    const code = await this.crew.polish(this.positionOf(0, this.versions));
    if (code.length >= length) return true;
    return this.budget.timeProof(async () => {
      const verdict = await this.crew.check(code, this.within);
      if (verdict.same) {
        this.best = {
          program: compile(layOut(this.original, code, verdict.difference).text),
          difference: verdict.difference,
        };
        return true;
      }
      const cell = packCell(verdict.cell.x, verdict.cell.y, verdict.cell.t);
      this.counterexamples.push(cell);
      this.leads.learn(cell);
      return false;
    });
  }

  private get versions(): string[] {
    return [...this.leads.codes, this.best.program.code];
  }

  private positionOf(index: number, others: readonly string[]): Position {
    const { leads, counterexamples, within } = this;
    return { lead: leads.all[index], others, counterexamples, within, seeds: [this.seed, this.round, index] };
  }
}
