import type { Value } from './graph';

/** Names one computed copy of a value. It is a single character, so that a stack is a string. */
export type Register = string;

export interface Piece {
  readonly text: string;
  readonly origin: number;
}

/** One use of a value: by another, or by the program's end. */
export interface Use {
  readonly register: Register;
  readonly value: Value;
  /** The same in every plan of a graph. */
  readonly key: string;
}

/**
 * - `compute` takes its inputs from the top of the stack.
 * - `bind` gives a block's variable a slot of its own, wherever that is.
 * - `enter` takes a block's count, unless its text pushes it.
 * - `leave` needs the stack as `enter` left it, with its inputs in place of the variables.
 * - `finish` needs its inputs on top.
 */
export interface Step {
  readonly kind: 'compute' | 'bind' | 'enter' | 'leave' | 'finish';
  readonly inputs: readonly Use[];
  readonly outputs: readonly Register[];
  readonly pieces: readonly Piece[];
  /** The most slots that it uses above its inputs. */
  readonly room: number;
  /** The most times that it runs. */
  readonly trips: number;
  readonly origin: number;
  /** The first command, if the inputs may come in the other order. */
  readonly mirrored?: string;
  /** For `enter`: each variable's register inside the block, at the end of a trip, and after the block. */
  readonly variables?: { current: Register; next: Register; result: Register }[];
}

/** What happens in which order, with nothing yet said of where values lie on the stack. */
export type Plan = readonly Step[];

/** Drops the steps whose results nothing uses, and joins each to the one before if it only carries on from it. */
export function tidyPlan(plan: Plan): Plan {
  const uses = new Map<Register, number>();
  const kept: Step[] = [];
  let deadDepth = 0;
  for (const step of plan.toReversed()) {
    const isDead = step.outputs.length > 0 && !step.outputs.some((output) => uses.has(output));
    if (step.kind === 'leave' && (isDead || deadDepth > 0)) deadDepth++;
    if (step.kind === 'enter' && deadDepth > 0) deadDepth--;
    else if (deadDepth === 0 && !isDead) {
      kept.push(step);
      const read = [...step.inputs.map(({ register }) => register), ...(step.variables ?? []).map((v) => v.current)];
      for (const register of read) uses.set(register, (uses.get(register) ?? 0) + 1);
    }
  }
  const steps: Step[] = [];
  for (const step of kept.reverse()) {
    const last = steps.at(-1);
    const [first] = step.inputs;
    const carriesOn =
      last?.kind === 'compute' &&
      step.kind === 'compute' &&
      step.inputs.length > 0 &&
      step.inputs.every(({ register }) => register === last.outputs[0]) &&
      uses.get(first.register) === step.inputs.length;
    if (carriesOn) steps[steps.length - 1] = chain(last, step);
    else steps.push(step);
  }
  return steps;
}

function chain(first: Step, second: Step): Step {
  const copies = second.inputs.length - 1;
  const room = Math.max(first.room, 1 - first.inputs.length + copies + second.room);
  const [{ text, origin }] = second.pieces;
  const zeros = /^0+$/.exec(first.pieces[first.pieces.length - 1].text)?.[0];
  const addend = /^N(\d+)\+$/.exec(text)?.[1];
  // Digits multiply by ten and add in one go.
  const pieces =
    zeros && addend && addend.length <= zeros.length
      ? [...first.pieces.slice(0, -1), { text: addend.padStart(zeros.length, '0'), origin }]
      : [...first.pieces, { text: 'D'.repeat(copies) + text, origin }];
  return { ...first, outputs: second.outputs, pieces, room };
}
