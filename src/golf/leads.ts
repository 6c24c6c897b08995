import type { Lead } from './workshop';

/** A program of at most so many commands is soon searched out, and where a search ends up is much a matter of luck. */
const SHORT = 64;
/** From this share of the budget on, all leads work on the best, however short it is. */
const HOME_STRETCH = 0.75;
/** A lead on its own starts afresh after so many tries for each command without a gain. */
const PATIENCE = 80_000;

/**
 * The lines of search. On a long program they trade their gains after each turn, since those lie in different places.
 * On a short one each goes its own way, and starts afresh once it is stuck.
 */
export class Leads {
  all: Lead[];
  /** The best that any lead had when it started afresh. */
  private retired: string;
  /** Each lead's age at its last gain. */
  private readonly gainedAt: number[];

  constructor(
    private readonly original: string,
    count: number,
  ) {
    this.all = Array(count).fill({ code: original, sharp: [], age: 0 });
    this.gainedAt = Array(count).fill(0);
    this.retired = original;
  }

  /** None of these has been proved. */
  get codes(): string[] {
    return [...this.all.map(({ code }) => code), this.retired];
  }

  areTrading(spent: number): boolean {
    return spent >= HOME_STRETCH || this.codes.every(({ length }) => length > SHORT);
  }

  update(leads: readonly Lead[], spent: number): void {
    const trading = this.areTrading(spent);
    this.all = leads.map((lead, index) => {
      if (lead.code.length !== this.all[index].code.length) this.gainedAt[index] = lead.age;
      if (trading || lead.age - this.gainedAt[index] < PATIENCE * lead.code.length) return lead;
      if (lead.code.length < this.retired.length) this.retired = lead.code;
      this.gainedAt[index] = 0;
      return { code: this.original, sharp: lead.sharp, age: 0 };
    });
  }

  /** Makes a counterexample the first test of every lead. */
  learn(cell: number): void {
    this.all = this.all.map((lead) => ({ ...lead, sharp: [cell, ...lead.sharp] }));
  }
}
