import type { Tests } from '../evaluator/tests';
import { toCode, toTokens } from '../evaluator/tokens';
import type { Random } from '../random';

/** One way to look for a shorter program. A call is a short burst of work, of a few milliseconds. */
export type Tactic = (search: Search) => void;

/** Tries a program on whole frames, and gives a cell in which it is wrong. */
export type Audit = (code: string) => number | undefined;

/** What the tactics share: the shortest program so far that passes every test. */
export class Search {
  code: string;
  tokens: readonly number[];
  /** Candidates judged so far. */
  tries = 0;
  /** The last program that passed an audit. Those as long that came after it have passed only the tests. */
  private audited: string;

  constructor(
    code: string,
    readonly tests: Tests,
    readonly random: Random,
    private readonly audit: Audit,
  ) {
    this.code = this.audited = code;
    this.tokens = toTokens(code);
  }

  /** Takes a candidate that passes every test and is no longer. One as long may lead somewhere new. */
  offer(code: string): boolean {
    this.tries++;
    if (code.length > this.code.length || code === this.code) return false;
    const tokens = toTokens(code);
    if (!this.tests.pass(tokens)) return false;
    if (code.length < this.code.length) {
      const counterexample = this.audit(code);
      if (counterexample !== undefined) return this.learn(counterexample);
      this.audited = code;
    }
    this.code = code;
    this.tokens = tokens;
    return true;
  }

  /** Audits the changes that left the length as it was, and gives them up if they fail. */
  settle(): void {
    const counterexample = this.code === this.audited ? undefined : this.audit(this.code);
    if (counterexample !== undefined) this.learn(counterexample);
  }

  private learn(counterexample: number): false {
    this.tests.add(counterexample);
    if (!this.tests.pass(this.tokens)) {
      this.code = this.audited;
      this.tokens = toTokens(this.code);
    }
    return false;
  }
}

export function replaceSpan(tokens: readonly number[], from: number, to: number, replacement: string): string {
  return toCode(tokens.slice(0, from)) + replacement + toCode(tokens.slice(to));
}
