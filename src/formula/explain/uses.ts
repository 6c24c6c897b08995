import { type Block, type Carried, type Helper, hasEffect, type Step, type Term } from './terms';

/** Finds what the effects of some steps need, and where each term is used. The rest is never written. */
export class Uses {
  private readonly places = new Map<Term, number[]>();
  private readonly needed = new Set<Block | Helper>();
  private readonly carriers = new Map<Term, { block: Block; carried: Carried }>();
  /** A list rather than recursion, since a chain of terms can be a thousand long. */
  private readonly pending: [term: Term, at: number][] = [];

  constructor(steps: readonly Step[]) {
    this.survey(steps);
    for (const [term, at] of this.pending) this.use(term, at);
  }

  /** The indexes of the commands that use the term, once for each use. */
  of(term: Term): readonly number[] {
    return this.places.get(term) ?? [];
  }

  needs(block: Block | Helper): boolean {
    return this.needed.has(block);
  }

  private survey(steps: readonly Step[]): void {
    for (const step of steps) {
      if ('value' in step) this.pending.push([step.value, step.at]);
      if ('body' in step) this.survey(step.body);
      if (!('carried' in step)) continue;
      for (const carried of step.carried) this.carriers.set(carried.variable, { block: step, carried });
      if (hasEffect(step)) this.need(step);
    }
  }

  private use(term: Term, at: number): void {
    const earlier = this.places.get(term);
    earlier?.push(at);
    if (earlier) return;
    this.places.set(term, [at]);
    for (const argument of term.args) this.pending.push([argument, term.at]);
    if (term.helper) this.need(term.helper);
    const { block, carried } = this.carriers.get(term) ?? {};
    if (!block || !carried) return;
    this.need(block);
    this.pending.push([carried.initial, block.at], [carried.next, block.end]);
  }

  private need(block: Block | Helper): void {
    if (this.needed.has(block)) return;
    this.needed.add(block);
    this.pending.push(block.kind === 'helper' ? [block.result, block.result.at] : [block.control, block.at]);
  }
}
