import { MAX_COMMANDS, MAX_STEPS } from '../language/limits';
import type { Cell } from '../stack-code/checker';
import { type Crowded, type Effort, type Graph, roll, type Scheduled, schedule } from '../stack-code/schedule';
import { REACH } from '../stack-code/schedule/shuffles';
import { judgeOnSample, type Verdict } from './compare/on-sample';
import { orRefusal, Refusal } from './error';
import { type Formula, type Place, usersIn } from './graph/node';
import type { Settings } from './lower/context';
import { lower } from './lower/lower';
import { Profile } from './measure/profile';
import { recordTape, type Tape } from './measure/tape';
import { expand } from './simplify/expand';
import { makeFinite } from './simplify/finite';

/** A program that ran without fault on the sample. */
export interface Draft extends Scheduled {
  readonly places: readonly Place[];
  readonly verdict: Verdict;
  /** Whether nothing was approximated, so that any difference from the formula is a surprise. */
  readonly isExact: boolean;
}

export interface DraftOptions extends Pick<Settings, 'margin' | 'trustsSample'> {
  readonly cells: readonly Cell[];
  readonly effort: Effort;
  /** How many of the coarser grades of precision to pass over. */
  readonly fineness: number;
}

/** From the shortest code to the most precise. */
const GRADES = [1, 0.35, 0.1, 0.02];
/** A grade is good enough once no more of the sample's channel values than this are over two levels off. */
const GOOD_ENOUGH = 0.006;
/** An approximate formula need not mend NaN and Infinity in fewer of the sampled cells than this. */
const RARE = 0.015;
const MAX_ROLLS = 3;
/** A search with less effort than this takes the first gain that it finds. */
const LONG_SEARCH = 10_000;

/** The pipeline from a formula's graph to commands, at the coarsest precision that looks right on the sample. */
export function draft(source: Formula, sourceTape: Tape, options: DraftOptions): Draft {
  const { cells, effort } = options;
  const reference = new Profile(sourceTape, cells);
  const isRational = !sourceTape.entries.some(({ op }) => /^(sqrt|hypot|sin|cos|tan|atan2|exp|log)$/.test(op));
  const finite = makeFinite(source, reference, isRational ? 1 : RARE * cells.length);
  const formula = expand(finite, new Profile(recordTape(finite), cells));
  const profile = new Profile(recordTape(formula), cells);

  const finish = (graph: Graph, isExact: boolean): Draft => {
    const scheduled = scheduleWithin(formula, graph, effort);
    const verdict = judgeOnSample(scheduled.code, reference, cells);
    if (verdict.stop) throw stopped(formula, scheduled, verdict.stop);
    return { ...scheduled, places: formula.places, verdict, isExact };
  };
  const attempt = (settings: Settings): Attempt => {
    const { graph, isExact } = lower(formula, profile, settings);
    try {
      return { settings, graph, draft: finish(graph, isExact) };
    } catch (error) {
      if (error instanceof Overflow && !isExact && settings.margin < 8)
        return attempt({ ...settings, margin: settings.margin * 4 });
      const hasBlocks = [...usersIn(formula).keys()].some(({ variable }) => variable);
      if (error instanceof Crowding && hasBlocks && settings.slots === REACH)
        return attempt({ ...settings, slots: REACH - 1 });
      throw error;
    }
  };

  const start = { margin: options.margin, trustsSample: options.trustsSample, evensWaves: true, slots: REACH };
  const best = refine(attempt, start, GRADES.slice(Math.min(options.fineness, GRADES.length - 1)));
  return shorten(best, effort);
}

/** Rolls repeated work into loops and searches for a better schedule. Neither changes what is computed. */
function shorten({ graph, draft }: Attempt, { fitting, shortening }: Effort): Draft {
  let best = draft;
  for (const candidate of rolledUp(graph).reverse()) {
    const scheduled = schedule(candidate, { fitting: fitting / 4, shortening });
    const isAllowed = 'code' in scheduled && scheduled.steps <= Math.max(draft.steps, MAX_STEPS);
    if (!isAllowed || scheduled.code.length > best.code.length) continue;
    best = { ...draft, ...scheduled };
    if (shortening < LONG_SEARCH) break;
  }
  return best;
}

/** The graph, and the same with more and more of its repeated work in loops. */
function rolledUp(graph: Graph): Graph[] {
  const graphs = [graph];
  for (let rolled = roll(graph); rolled && graphs.length <= MAX_ROLLS; rolled = roll(rolled)) graphs.push(rolled);
  return graphs;
}

interface Attempt {
  readonly settings: Settings;
  readonly graph: Graph;
  readonly draft: Draft;
}

/** Tries finer grades while they are needed, and keeps one only if it is clearly better. */
function refine(
  attempt: (settings: Settings) => Attempt,
  start: Omit<Settings, 'coarseness'>,
  grades: number[],
): Attempt {
  let best = attempt({ ...start, coarseness: grades[0] });
  for (const coarseness of grades.slice(1)) {
    const { isExact, verdict } = best.draft;
    if (isExact || verdict.astray <= GOOD_ENOUGH) break;
    const finer = orRefusal(() => attempt({ ...best.settings, coarseness }));
    if (finer instanceof Refusal) break;
    if (finer.draft.verdict.astray < 0.8 * verdict.astray) best = finer;
  }
  return best;
}

class Overflow extends Refusal {}
class Crowding extends Refusal {}

function scheduleWithin(formula: Formula, graph: Graph, effort: Effort): Scheduled {
  const { places } = formula;
  let scheduled = schedule(graph, { ...effort, shortening: 0 });
  // What is too long or too slow at first may fit once it has had the whole search.
  if ('code' in scheduled && scheduled.code.length > MAX_COMMANDS)
    scheduled = schedule(rolledUp(graph).at(-1) ?? graph, effort);
  else if ('code' in scheduled && scheduled.steps > MAX_STEPS) scheduled = schedule(graph, effort);
  if ('waiting' in scheduled) throw crowded(formula, scheduled);
  const { code, origins } = scheduled;
  if (code.length <= MAX_COMMANDS) return scheduled;
  const problem = `The formula takes ${code.length} commands, and passes FXYT's ${MAX_COMMANDS} here.`;
  throw new Refusal(
    `${problem} Try fewer terms, or a for loop for those that are alike.`,
    places[origins[MAX_COMMANDS]],
  );
}

function crowded(formula: Formula, { origin, waiting }: Crowded): Refusal {
  const { places } = formula;
  const origins = new Set([origin, ...waiting.map((value) => value.origin)]);
  // A loop's variables have the loop as their origin.
  const carried = [...usersIn(formula).keys()].filter(
    ({ variable }) => variable && origins.has(variable.loop.place.order),
  );
  const culprits = [...waiting.map((value) => places[value.origin]), ...carried.map(({ place }) => place)];
  const names = [...new Set(culprits.flatMap(({ name }) => name ?? []))].sort();
  const among = names.length > 0 ? ` (${names.join(', ')})` : '';
  const problem = `Too many values are alive at once here${among}: FXYT reaches only the top ${REACH} of its stack.`;
  return new Crowding(`${problem} Combine some sooner, or change fewer variables in a loop.`, places[origin]);
}

/** The message for a program that stops in some cell. */
export function stopped(
  { places }: Pick<Formula, 'places'>,
  { origins, steps }: Scheduled,
  stop: NonNullable<Verdict['stop']>,
): Refusal {
  const { x, y, t } = stop.cell;
  const place = places[origins[stop.command]];
  if (stop.ending === 'step-limit') {
    const problem = `The formula takes up to ${steps} steps, and passes FXYT's ${MAX_STEPS} here.`;
    return new Refusal(`${problem} Try fewer trips, or fewer roots and waves inside a loop.`, place);
  }
  if (stop.ending === 'loop-depth')
    return new Refusal('FXYT nests only eight loops and conditions. Flatten some.', place);
  const problem = `This outgrows FXYT's integers, which end at about 2.1e+9, where x = ${x}, y = ${y} and t = ${t}.`;
  return new Overflow(`${problem} Divide sooner, or clamp it.`, place);
}
