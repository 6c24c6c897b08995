import { findLifetimes } from './lifetimes';
import { fetches, type Lives, type Move, preparations, rearrangement, SPENT } from './moves';
import type { Piece, Plan, Step } from './plan';
import { REACH } from './shuffles';

/** How an open block must end, and the stack after it. */
interface Goal {
  readonly end: string;
  readonly after: string;
  readonly outer?: Goal;
  readonly key: string;
}

/** One way to have come so far. */
interface State extends Move {
  readonly goal?: Goal;
  readonly isMirrored?: boolean;
  readonly cost: number;
  readonly previous?: State;
}

type Successor = Omit<State, 'cost' | 'previous'>;

export type Juggled = { readonly work: number; readonly lives: readonly Lives[] } & (
  | { readonly pieces: readonly Piece[]; readonly length: number; readonly steps: number }
  | { readonly stuckAt: number }
);

/** Finds the `D`, `S`, `R` and `P` that a plan needs, by a beam search over the stacks that each step can leave. */
export function juggle(plan: Plan, width: number): Juggled {
  const lives = findLifetimes(plan);
  let states: State[] = [{ code: '', stack: '', cost: 0 }];
  let work = 0;
  for (const [index, step] of plan.entries()) {
    const best = new Map<string, State>();
    const operands = step.inputs.map(({ register }) => register).join('');
    for (const previous of states) {
      for (const prepared of preparations(previous.stack, lives[index - 1] ?? new Map())) {
        work++;
        for (const next of successors(prepared.stack, previous.goal, step, operands, lives[index])) {
          const stack = settle(next.stack, lives[index]);
          if (stack === undefined) continue;
          const code = prepared.code + next.code;
          // Of two ways that are as short, the one with less in its loops takes fewer steps.
          const cost = previous.cost + code.length * (1 + step.trips / 1000);
          const key = stack + (next.goal?.key ?? '');
          if (cost >= (best.get(key)?.cost ?? Infinity)) continue;
          best.set(key, { code, stack, goal: next.goal, isMirrored: next.isMirrored, cost, previous });
        }
      }
    }
    if (best.size === 0) return { work, lives, stuckAt: index };
    // A slot that is filled without need will cost a command or two to clear.
    const rank = ({ cost, stack }: State): number => cost + 1.5 * stack.length;
    states = [...best.values()];
    if (states.length > width) states = states.sort((a, b) => rank(a) - rank(b)).slice(0, width);
  }
  const [cheapest] = states.sort((a, b) => a.cost - b.cost);
  return { work, lives, ...write(plan, cheapest) };
}

function successors(stack: string, goal: Goal | undefined, step: Step, operands: string, lives: Lives): Successor[] {
  const [output = ''] = step.outputs;
  const take = (order: string, isMirrored = false): Successor[] =>
    fetches(stack, order, step, lives).map((move) => ({
      code: move.code,
      stack: move.stack + output,
      goal,
      isMirrored,
    }));

  switch (step.kind) {
    case 'compute':
      return step.mirrored ? [...take(operands), ...take(operands[1] + operands[0], true)] : take(operands);
    case 'bind': {
      const place = stack.lastIndexOf(operands);
      const renamed = { code: '', stack: stack.slice(0, place) + output + stack.slice(place + 1), goal };
      if (!lives.has(operands)) return [renamed];
      return stack.indexOf(operands) < place ? [renamed, ...take(operands)] : take(operands);
    }
    case 'enter':
      return take(operands).map((move) => ({ ...move, goal: goalFor(move.stack, step, lives, goal) }));
    case 'leave': {
      const code = goal && rearrangement(stack, goal.end);
      return goal && code !== undefined ? [{ code, stack: goal.after, goal: goal.outer }] : [];
    }
    case 'finish':
      // Values under a whole colour are ignored, but under part of one they would become red or green.
      return Array.from({ length: operands.length === REACH ? stack.length + 1 : 1 }).flatMap((_, left) => {
        const code = rearrangement(stack, stack.slice(0, left) + operands);
        return code === undefined ? [] : [{ code, stack: '' }];
      });
  }
}

function goalFor(stack: string, { variables = [] }: Step, lives: Lives, outer: Goal | undefined): Goal {
  const become = (role: 'next' | 'result'): string =>
    Array.from(stack, (register) => {
      const variable = variables.find(({ current }) => current === register);
      return variable?.[role] ?? (lives.has(register) ? register : SPENT);
    }).join('');
  const after = become('result');
  return { end: become('next'), after, outer, key: ` ${after}${outer?.key ?? ''}` };
}

/** Marks what is spent. Gives nothing if a value lies too deep ever to be reached in time. */
function settle(stack: string, lives: Lives): string | undefined {
  let settled = stack;
  for (let slot = 0; slot < stack.length; slot++) {
    const life = lives.get(stack[slot]);
    if (life && slot < life.lowest && stack.lastIndexOf(stack[slot]) === slot) return undefined;
    if (!life && stack[slot] !== SPENT) settled = settled.slice(0, slot) + SPENT + settled.slice(slot + 1);
  }
  return settled;
}

function write(plan: Plan, last: State): { pieces: Piece[]; length: number; steps: number } {
  const path: State[] = [];
  for (let state = last; state.previous; state = state.previous) path.unshift(state);
  const pieces: Piece[] = [];
  let length = 0;
  let steps = 0;
  plan.forEach((step, index) => {
    const { code, isMirrored } = path[index];
    const own = step.pieces.map((piece, at) =>
      at === 0 && isMirrored ? { ...piece, text: `${step.mirrored}` } : piece,
    );
    for (const piece of [{ text: code, origin: step.origin }, ...own]) {
      if (piece.text) pieces.push(piece);
      length += piece.text.length;
      steps += piece.text.length * step.trips;
    }
  });
  return { pieces, length, steps };
}
