/** Every run of `D`, `P`, `S` and `R` up to this length is tabulated. */
const LONGEST = 6;
/** Stand-ins for the values that a run finds on the stack. */
const START = 'abcdefgh';

interface Effect {
  /** The stand-ins that are left, bottom first. */
  readonly stack: string;
  /** How far down the run reaches, and how far the stack grows on the way. */
  readonly needs: number;
  readonly peak: number;
}

let table: Map<string, { run: string; effect: Effect }[]> | undefined;

/** The shortest run of `D`, `P`, `S` and `R` that does what `run` does, and reaches no deeper and no higher. */
export function shortestShuffle(run: string): string {
  table ??= tabulate();
  const { stack, needs, peak } = effectOf(run);
  if (needs > START.length) return run;
  const found = table.get(stack)?.find(({ effect }) => effect.needs <= needs && effect.peak <= peak);
  return found && found.run.length < run.length ? found.run : run;
}

function tabulate(): NonNullable<typeof table> {
  const byStack: NonNullable<typeof table> = new Map();
  const runs = [''];
  for (const run of runs) {
    const effect = effectOf(run);
    const rivals = byStack.get(effect.stack) ?? [];
    if (rivals.some((rival) => rival.effect.needs <= effect.needs && rival.effect.peak <= effect.peak)) continue;
    byStack.set(effect.stack, [...rivals, { run, effect }]);
    if (run.length < LONGEST) runs.push(...[...'DPSR'].map((symbol) => run + symbol));
  }
  return byStack;
}

function effectOf(run: string): Effect {
  const stack = [...START];
  let growth = 0;
  let needs = 0;
  let peak = 0;
  for (const symbol of run) {
    const reach = symbol === 'R' ? 3 : symbol === 'S' ? 2 : 1;
    needs = Math.max(needs, reach - growth);
    if (symbol === 'D') stack.push(stack[stack.length - 1]);
    else if (symbol === 'P') stack.pop();
    else stack.push(...stack.splice(-reach, 1));
    growth += symbol === 'D' ? 1 : symbol === 'P' ? -1 : 0;
    peak = Math.max(peak, growth);
  }
  return { stack: stack.join(''), needs, peak };
}
