import { join } from '../../compiler/range';
import { MAX_LOOP_DEPTH, MAX_MODE, STACK_SLOTS } from '../../language/limits';
import { areOpposite, substitute } from './idioms';
import { depthAfter, firstRead, type Pass, soleResults } from './pass';
import { type Brackets, StackMachine, type State } from './stack-machine';
import type { Carried, Helper, Step, Term } from './terms';

const MAX_PARAMETERS = 4;

/** An `if` among `steps`, with the state after it: in the cells that skipped it, those that took it, and all. */
interface Branch {
  readonly control: Term;
  readonly at: number;
  readonly steps: Step[];
  readonly skipped: State;
  readonly taken: State;
  readonly merged: State;
}

/** Runs a program once on terms. Brackets become an `if`, a loop or a helper, so each body is written once. */
export class SymbolicMachine extends StackMachine {
  private openLoops = 0;
  private lastIf?: Branch;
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

  private runIf(control: Term, brackets: Brackets, sketch?: Pass): void {
    const { terms, lastIf } = this;
    const opposite = lastIf?.steps === terms.steps && areOpposite(lastIf.control, control) ? lastIf : undefined;
    // Right after its opposite, each side knows which way that went. So two that each push a value push just one.
    const isSettled = opposite && !sketch && isSameState(opposite.merged, this.state);
    const [entry, skipped] = isSettled ? [opposite.skipped, opposite.taken] : [this.state, this.state];
    const { body, end = skipped } = sketch ?? this.pass(entry, brackets);

    const depth = Math.max(skipped.stack.length, end.stack.length);
    const [before, after] = [skipped, end].map((state) => [...this.padded(state, depth), state.mode]);
    const values = before.map((initial, slot) =>
      initial.shape === after[slot].shape ? initial : terms.variable(join(initial.range, after[slot].range)),
    );
    const carried = carry(before, values, after);
    terms.steps.push({ kind: 'if', control, opposes: opposite?.at, carried, body, ...brackets });
    const merged = toState(values, Math.min(skipped.leastDepth, end.leastDepth));
    const outlasting = after.map((term, slot) => (skipped.stack.includes(term) ? term : values[slot]));
    const taken = toState(outlasting.slice(depth - end.stack.length), end.leastDepth);
    this.lastIf = opposite ? undefined : { control, at: brackets.at, steps: terms.steps, skipped, taken, merged };
    this.state = merged;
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

function isSameState(a: State, b: State): boolean {
  return (
    a.mode === b.mode && a.stack.length === b.stack.length && a.stack.every((term, slot) => term === b.stack[slot])
  );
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
