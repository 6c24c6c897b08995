import { growthOf, lengthOf } from '../evaluator/tokens';

const MOST_SITES = 4;
const MOST_TOKENS = 64;

/**
 * A change to a span of tokens, at up to four sites. It knows what it does to the length and to the stack's depth
 * before anything is copied, and most are thrown away on that alone.
 */
export class Edit {
  /** The span as it stands. */
  readonly tokens: Int32Array;
  count = 0;
  /** What the edit adds to the commands, to the tokens, and to the depth of the stack. */
  addedLength = 0;
  addedCount = 0;
  addedDepth = 0;

  /** The length and the growth of each prefix of the span. */
  private readonly lengths: Int32Array;
  private readonly growths: Int32Array;
  private readonly starts = new Int32Array(MOST_SITES);
  private readonly ends = new Int32Array(MOST_SITES);
  /** Where each site's new tokens start in `inserted`. */
  private readonly firsts = new Int32Array(MOST_SITES + 1);
  private readonly inserted = new Int32Array(MOST_TOKENS);
  private sites = 0;
  private insertedCount = 0;
  private broken = false;

  constructor(readonly capacity: number) {
    this.tokens = new Int32Array(capacity);
    this.lengths = new Int32Array(capacity + 1);
    this.growths = new Int32Array(capacity + 1);
  }

  /** The commands in the span. */
  get length(): number {
    return this.lengths[this.count];
  }

  get firstSite(): number {
    return this.starts[0];
  }

  get possible(): boolean {
    return !this.broken && this.count + this.addedCount <= this.capacity;
  }

  setSpan(source: ArrayLike<number>, from: number, to: number): void {
    this.count = to - from;
    for (let index = 0; index < this.count; index++) {
      const token = source[from + index];
      this.tokens[index] = token;
      this.lengths[index + 1] = this.lengths[index] + lengthOf(token);
      this.growths[index + 1] = this.growths[index] + growthOf(token);
    }
  }

  clear(): void {
    this.sites = this.insertedCount = this.addedLength = this.addedCount = this.addedDepth = 0;
    this.broken = false;
  }

  abandon(): void {
    this.broken = true;
  }

  /** Opens a site by removing `count` tokens there. Sites must come in order. */
  cut(at: number, count: number): void {
    const end = at + count;
    if (at < (this.sites > 0 ? this.ends[this.sites - 1] : 0) || end > this.count) this.broken = true;
    if (this.broken) return;
    this.starts[this.sites] = at;
    this.ends[this.sites] = end;
    this.firsts[this.sites++] = this.insertedCount;
    this.addedCount -= count;
    this.addedLength -= this.lengths[end] - this.lengths[at];
    this.addedDepth -= this.growths[end] - this.growths[at];
  }

  /** Adds a token at the site that was opened last. */
  put(token: number): void {
    if (this.insertedCount === MOST_TOKENS) this.broken = true;
    if (this.broken) return;
    this.inserted[this.insertedCount++] = token;
    this.addedCount++;
    this.addedLength += lengthOf(token);
    this.addedDepth += growthOf(token);
  }

  putCopy(from: number, count: number): void {
    if (from + count > this.count) this.broken = true;
    for (let index = from; index < from + count && !this.broken; index++) this.put(this.tokens[index]);
  }

  /** Writes the edited span at `at`, and says whether it differs from the span. */
  write(tape: Int32Array, at: number): boolean {
    const { tokens, inserted, firsts } = this;
    let read = 0;
    let next = at;
    firsts[this.sites] = this.insertedCount;
    for (let site = 0; site < this.sites; site++) {
      for (const start = this.starts[site]; read < start; ) tape[next++] = tokens[read++];
      for (let index = firsts[site]; index < firsts[site + 1]; index++) tape[next++] = inserted[index];
      read = this.ends[site];
    }
    const lastChange = next - at;
    while (read < this.count) tape[next++] = tokens[read++];
    if (this.addedCount !== 0) return true;
    for (let index = this.starts[0]; index < lastChange; index++) if (tape[at + index] !== tokens[index]) return true;
    return false;
  }
}
