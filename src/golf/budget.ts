import { DEFAULT_SECONDS, type GolfOptions } from './options';

/** Lines of search in a run that counts tries. A fixed number keeps its result the same on any count of cores. */
const REPEATABLE_LEADS = 8;
const TURN_TRIES = 400_000;
const TURN_MILLISECONDS = 400;
/** The search gets this many times as long as the checks, and so many rounds to each in a run that counts tries. */
const SEARCH_TO_PROOF = 4;

/** Shares out the time, or the tries, between searching and proving. */
export class Budget {
  private readonly started = performance.now();
  private readonly milliseconds: number;
  private readonly tries: number;
  private tried = 0;
  private roundsSinceProof = 0;
  /** How long a full check takes, and when the next is due. */
  private proofTime = 0;
  private nextProof = 0;

  constructor({ seconds, tries = Infinity }: GolfOptions) {
    this.milliseconds = 1000 * (seconds ?? (tries === Infinity ? DEFAULT_SECONDS : Infinity));
    this.tries = tries;
  }

  get timed(): boolean {
    return this.milliseconds !== Infinity || this.tries === Infinity;
  }

  /** The share that is spent. The last check, and a little for mending what it refutes, is kept back. */
  get spent(): number {
    const byTime = (performance.now() - this.started + 1.5 * this.proofTime) / this.milliseconds;
    return Math.min(Math.max(byTime, this.tried / this.tries), 1);
  }

  get proofIsDue(): boolean {
    return this.timed ? performance.now() >= this.nextProof : this.roundsSinceProof >= SEARCH_TO_PROOF;
  }

  leadsFor(threads: number): number {
    return this.timed ? threads : REPEATABLE_LEADS;
  }

  /** What each of `leads` may spend in the next round, and the share that will then be spent. */
  planRound(leads: number): { tries: number; milliseconds: number; reaches: number } {
    const { spent, timed } = this;
    const tries = Math.min(Math.ceil((this.tries - this.tried) / leads), timed ? Infinity : TURN_TRIES);
    const milliseconds = timed ? Math.min(this.milliseconds * (1 - spent) || 0, TURN_MILLISECONDS) : Infinity;
    const share = timed ? milliseconds / this.milliseconds : (tries * leads) / this.tries;
    return { tries, milliseconds, reaches: spent + share };
  }

  countRound(tries: number): void {
    this.tried += tries;
    this.roundsSinceProof++;
  }

  /** Times a pass over every frame. A refutation ends early, so it says nothing of how long a proof takes. */
  async timeProof(prove: () => Promise<boolean>): Promise<boolean> {
    const start = performance.now();
    const whole = await prove();
    const taken = performance.now() - start;
    // The first pass is over the original. What the opening finds is shown soon after it.
    this.nextProof = performance.now() + taken * (this.proofTime === 0 ? 0 : SEARCH_TO_PROOF);
    this.roundsSinceProof = 0;
    if (whole) this.proofTime = taken;
    return whole;
  }
}
