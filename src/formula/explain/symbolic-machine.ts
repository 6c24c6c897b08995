import { isExact, join } from '../../compiler/range';
import { MAX_LOOP_DEPTH, MAX_MODE, STACK_SLOTS } from '../../language/limits';
import { substitute } from './idioms';
import { type Brackets, StackMachine, type State } from './stack-machine';
import { type Carried, type Helper, hasEffect, type Step, type Term } from './terms';

const MAX_PARAMETERS = 4;

/** One run of a body. There is no `end` if no cell gets through it. */
interface Pass {
  readonly start: State;
  readonly body: Step[];
  readonly end?: State;
}

/** Runs a program once on terms. Brackets become an `if`, a loop or a helper, so each body is written once. */
export class SymbolicMachine extends StackMachine {
  private openLoops = 0;
  /** While a body is run only to see what it changes, the loops inside it get one pass rather than two. */
  private sketching = false;

  /** With `onOpenLoop`, a `[` that is never closed is entered whatever its counter, as for a cursor inside it. */
  constructor(
    code: string,
    private readonly onOpenLoop?: (counter: Term) => void,
  ) {
    super(code);
  }

  protected runBrackets(counter: Term, brackets: Brackets): void {
    const { lo, hi } = counter.range;
    const isOpen = brackets.end === this.code.length;
    if (isOpen && this.onOpenLoop) {
      this.onOpenLoop(counter);
      this.runBody(brackets);
    } else if (hi > 1 && !isOpen) this.runLoop(counter, brackets);
    else if (lo > 0) this.runBody(brackets);
    else if (hi > 0) this.runIf(counter, brackets);
  }

  private runBody({ at, end }: Brackets): void {
    if (++this.openLoops > MAX_LOOP_DEPTH) this.stop(`Stops at [, inside ${MAX_LOOP_DEPTH} loops already.`);
    else this.run(at + 1, end);
    this.openLoops--;
  }

  /** Runs the body apart, and leaves the machine as it found it. */
  private pass(start: State, brackets: Brackets, options?: { sealed: boolean }): Pass {
    const entry = this.state;
    this.state = start;
    const { body } = this.terms.nested(() => this.runBody(brackets), options);
    const end = this.ending ? undefined : this.state;
    this.state = entry;
    this.ending = undefined;
    this.terms.at = brackets.at;
    return { start, body, end };
  }

  private runIf(control: Term, brackets: Brackets, { body, end = this.state } = this.pass(this.state, brackets)): void {
    const entry = this.state;
    const depth = Math.max(entry.stack.length, end.stack.length);
    const [before, after] = [entry, end].map((state) => [...this.padded(state, depth), state.mode]);
    const merged = before.map((initial, slot) =>
      initial.shape === after[slot].shape ? initial : this.terms.variable(join(initial.range, after[slot].range)),
    );
    this.terms.steps.push({ kind: 'if', control, carried: carry(before, merged, after), body, ...brackets });
    this.state = toState(merged, Math.min(entry.leastDepth, end.leastDepth));
  }

  private runLoop(counter: Term, brackets: Brackets): void {
    const entry = this.state;
    const sketch = this.sketch(brackets);
    if (!sketch.end) {
      this.runIf(counter, brackets, this.sketching ? sketch : undefined);
      return;
    }
    const finalDepth = depthAfter(counter, sketch);
    const grows = finalDepth !== undefined && finalDepth !== entry.stack.length;
    if (grows && !this.sketching && soleResults(sketch) && this.tryHelper(counter, brackets)) return;

    const isSteady = sketch.end.stack.length === entry.stack.length && sketch.end.leastDepth >= entry.leastDepth;
    const depth = isSteady ? entry.stack.length : STACK_SLOTS;
    const before = [...this.padded(entry, depth), entry.mode];
    const variables = before.map((initial, slot) => {
      if (slot === depth) return sketch.start.mode;
      return isSteady && sketch.end?.stack[slot] === sketch.start.stack[slot] ? initial : this.terms.variable();
    });
    const start = toState(variables, isSteady ? entry.leastDepth : 0);
    const { body, end = start } = this.sketching ? sketch : this.pass(start, brackets);
    const after = [...this.padded(end, depth), end.mode];
    this.terms.steps.push({
      kind: 'loop',
      control: counter,
      carried: carry(before, variables, after),
      body,
      ...brackets,
    });
    this.state = grows ? toState(variables.slice(depth - finalDepth), finalDepth) : start;
  }

  /** One pass over stand-ins shows what any number of passes leaves alone. */
  private sketch(brackets: Brackets): Pass {
    const { sketching, code, state } = this;
    const raisesMode = code.slice(brackets.at, brackets.end).includes('M');
    const mode = raisesMode ? this.terms.variable({ lo: 0, hi: MAX_MODE }) : state.mode;
    this.sketching = true;
    const pass = this.pass({ ...this.standIns(), mode }, brackets);
    this.sketching = sketching;
    return pass;
  }

  private standIns(): State {
    return { ...this.state, stack: this.state.stack.map(() => this.terms.variable()) };
  }

  /** A loop that leaves a value on each pass has no variable to keep it in. It reads best as calls of a function. */
  private tryHelper(counter: Term, brackets: Brackets): boolean {
    const { terms } = this;
    const passes = counter.range.lo;
    const pass = this.pass(this.standIns(), brackets, { sealed: true });
    const results = soleResults(pass);
    if (!pass.end || !results || depthAfter(counter, pass) === undefined) return false;
    const [result] = results;
    // Each pass works on the values at the top, and only those are its parameters.
    const untouched = pass.start.stack.findIndex((standIn, slot) => pass.end?.stack[slot] !== standIn);
    const kept = Math.min(untouched < 0 ? pass.start.stack.length : untouched, firstRead(pass));
    const parameters = pass.start.stack.slice(kept);
    const outputs = pass.end.stack.slice(kept);
    let { stack } = this.state;
    if (parameters.length > MAX_PARAMETERS) return false;
    if (stack.length + (passes - 1) * (outputs.length - parameters.length) < parameters.length) return false;

    const helper: Helper | undefined = result && { kind: 'helper', parameters, body: pass.body, result, ...brackets };
    if (helper) terms.steps.push(helper);
    terms.at = brackets.end - 1;
    for (let count = 0; count < passes; count++) {
      const args = stack.slice(stack.length - parameters.length);
      const values = new Map(parameters.map((parameter, index) => [parameter, args[index]]));
      const call = helper && terms.call(helper, args);
      const made = outputs.map((output) => (call && output === result ? call : substitute(terms, output, values)));
      stack = [...stack.slice(0, stack.length - parameters.length), ...made];
    }
    this.state = { ...this.state, stack, leastDepth: stack.length };
    return true;
  }
}

/** Both take the stack with the mode after it. */
function toState(values: Term[], leastDepth: number): State {
  return { stack: values.slice(0, -1), leastDepth, mode: values[values.length - 1] };
}

function carry(before: Term[], variables: Term[], after: Term[]): Carried[] {
  return variables
    .map((variable, slot) => ({
      variable,
      initial: before[slot],
      next: after[slot],
      isMode: slot === before.length - 1,
    }))
    .filter(({ variable, initial }) => variable !== initial);
}

/** The depth after the loop, if it is the same in every cell and fits the stack. */
function depthAfter(counter: Term, { start, body, end }: Pass): number | undefined {
  // What stops on the first pass for want of values may change the depth on a later one.
  if (!end || body.some(hasEffect)) return undefined;
  const isKnown = [start, end].every(({ stack, leastDepth }) => stack.length === leastDepth);
  const depth = start.leastDepth + counter.range.lo * (end.leastDepth - start.leastDepth);
  return isKnown && isExact(counter.range) && depth >= 0 && depth <= STACK_SLOTS ? depth : undefined;
}

/** What a pass computes, leaving out steps as small as `v + 36`. Nothing unless that is at most one plain value. */
function soleResults({ start, end }: Pass): Term[] | undefined {
  if (!end || end.mode !== start.mode) return undefined;
  const isGiven = (term: Term): boolean => term.size === 0 && (term.op !== 'variable' || start.stack.includes(term));
  const isSmall = (term: Term): boolean =>
    isGiven(term) || (term.size === 1 && term.op !== 'call' && term.args.every(isGiven));
  const results = [...new Set(end.stack.filter((term) => !isSmall(term)))];
  return results.length <= 1 ? results : undefined;
}

/** The deepest slot whose value the body uses. */
function firstRead({ start, body, end }: Pass): number {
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
