import { enumerateDeeply, enumerateWidely } from './enumerate';
import { refit } from './refit';
import { reschedule } from './reschedule';
import type { Search, Tactic } from './search';
import { borrowInterval, dropSpans, rewrite, rollRepeats, shortenNumbers } from './sweeps';
import { walkFreely, walkStrictly } from './walk';

/** Early on, only a loop that saves this much is worth the knot that it ties. */
const LARGE_SAVING = 9;
/** The tries that make up the opening: so many for each token, up to a limit. */
const OPENING_TRIES = 12_000;
const MOST_OPENING_TRIES = 600_000;
/** Under a tolerance, so many fits follow each tactic. They take about as long as it does. */
const FITS = 4;

/** The opening keeps a program's structure plain, so that its large gains are not lost behind a clever small one. */
const OPENING = draws([enumerateWidely, 40], [enumerateDeeply, 1], [dropSpans, 1], [rewrite, 1]);
const LATER = draws(
  [walkFreely, 12],
  [walkStrictly, 5],
  [enumerateWidely, 10],
  [enumerateDeeply, 2],
  [dropSpans, 1],
  [rollRepeats, 1],
  [borrowInterval, 1],
  [shortenNumbers, 1],
  [rewrite, 1],
);

/** Draws tactics for as long as `goesOn`. The lead has had `age` tries before. */
export function explore(search: Search, lead: { age: number; number: number }, goesOn: () => boolean): void {
  const { age } = lead;
  if (age === 0) takeSureGains(search);
  // It is dear, and gives every lead the same. Those that go without also start from somewhere else.
  if (age === 0 && lead.number % 2 === 0) reschedule(search);
  while (search.code !== '' && goesOn()) {
    const tactics =
      age + search.tries < Math.min(OPENING_TRIES * search.tokens.length, MOST_OPENING_TRIES) ? OPENING : LATER;
    search.random.pick(tactics)(search);
    if (search.tests.within > 0) for (let fits = 0; fits < FITS; fits++) refit(search);
    search.tries++;
  }
}

/** Loops come first, since any other change may make two copies differ. */
function takeSureGains(search: Search): void {
  for (let length = Infinity; search.code.length < length; ) {
    length = search.code.length;
    rollRepeats(search, LARGE_SAVING);
  }
  dropSpans(search, Infinity);
  rewrite(search);
  borrowInterval(search);
  search.tries++;
}

/** Each tactic as many times as its weight. */
function draws(...weights: [Tactic, number][]): Tactic[] {
  return weights.flatMap(([tactic, weight]) => Array<Tactic>(weight).fill(tactic));
}
