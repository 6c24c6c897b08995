import { isExact } from '../../compiler/range';
import { STACK_SLOTS } from '../../language/limits';
import type { State } from './stack-machine';
import { hasEffect, type Step, type Term } from './terms';

/** One run of a body. There is no `end` if no cell gets through it. */
export interface Pass {
  readonly start: State;
  readonly body: Step[];
  readonly end?: State;
}

/** The depth after the loop, if it is the same in every cell and fits the stack. */
export function depthAfter(counter: Term, { start, body, end }: Pass): number | undefined {
  // What stops on the first pass for want of values may change the depth on a later one.
  if (!end || body.some(hasEffect)) return undefined;
  const isKnown = [start, end].every(({ stack, leastDepth }) => stack.length === leastDepth);
  const depth = start.leastDepth + counter.range.lo * (end.leastDepth - start.leastDepth);
  return isKnown && isExact(counter.range) && depth >= 0 && depth <= STACK_SLOTS ? depth : undefined;
}

/** What a pass computes, leaving out steps as small as `v + 36`. Nothing unless that is at most one plain value. */
export function soleResults({ start, end }: Pass): Term[] | undefined {
  if (!end || end.mode !== start.mode) return undefined;
  const isGiven = (term: Term): boolean => term.size === 0 && (term.op !== 'variable' || start.stack.includes(term));
  const isSmall = (term: Term): boolean =>
    isGiven(term) || (term.size === 1 && term.op !== 'call' && term.args.every(isGiven));
  const results = [...new Set(end.stack.filter((term) => !isSmall(term)))];
  return results.length <= 1 ? results : undefined;
}

/** The deepest slot whose value the body uses. */
export function firstRead({ start, body, end }: Pass): number {
  const usedBy = (step: Step): readonly Term[] => {
    if (step.kind === 'define') return step.term.args;
    if (step.kind !== 'if' && step.kind !== 'loop') return [];
    return [
      step.control,
      ...step.carried.flatMap(({ initial, next }) => [initial, next]),
      ...step.body.flatMap(usedBy),
    ];
  };
  const moved = end?.stack.filter((term, slot) => term !== start.stack[slot]) ?? [];
  const used = new Set([...body.flatMap(usedBy), ...moved]);
  const slot = start.stack.findIndex((standIn) => used.has(standIn));
  return slot < 0 ? start.stack.length : slot;
}
