// Changes that reach further than a walk's window does. Each sweep tries one kind in every place.
import { tighten } from '../../stack-code/peephole';
import { CLOSE, growthOf, OPEN, toCode } from '../evaluator/tokens';
import { shorterNumber } from './numbers';
import { replaceSpan, type Search } from './search';

export function rewrite(search: Search): void {
  search.offer(tighten(search.code));
}

/** The cost of a place grows with the square of the length. This much covers all of a program of 125 tokens. */
const DROP_WORK = 2_000_000;

export function dropSpans(search: Search, mostPlaces = 12): void {
  const { length } = search.tokens;
  const first = search.random.below(length);
  for (let step = 0; step < Math.min(search.tokens.length, mostPlaces, DROP_WORK / length ** 2); step++) {
    dropSpansFrom(search, (first + step) % search.tokens.length);
  }
}

/** Drops each span that starts at one place, the longest first. A `]` that goes with it may be put back further on. */
function dropSpansFrom(search: Search, from: number): void {
  const { tokens } = search;
  const candidates: string[] = [];
  const before = toCode(tokens.slice(0, from));
  let growth = 0;
  let open = 0;
  for (let to = from + 1; to <= tokens.length; to++) {
    growth += growthOf(tokens[to - 1]);
    open += tokens[to - 1] === OPEN ? 1 : tokens[to - 1] === CLOSE ? -1 : 0;
    if (Math.abs(growth) > 1 && to < tokens.length) continue;
    const after = toCode(tokens.slice(to));
    const fillers = growth === 0 ? [''] : growth > 0 ? ['', 'D', 'N'] : ['', 'P'];
    candidates.push(...fillers.map((filler) => before + filler + after));
    if (growth === 0 && open < 0) {
      const places = [0, ...Array.from(after.matchAll(/[[\]]/g), ({ index }) => index + 1)];
      candidates.push(...places.map((place) => `${before}${after.slice(0, place)}]${after.slice(place)}`));
    }
    if (growth === 0 && open > 0) candidates.push(before + after.replace(']', ''));
  }
  candidates.reverse().some((candidate) => search.offer(candidate));
}

const NUMBER_GUESSES = 10;

/** Tries each number with a digit less. Many are only first guesses or rough scales, and most so under a tolerance. */
export function shortenNumbers(search: Search): void {
  for (let at = search.tokens.length - 1; at >= 0; at--) {
    const { tokens, random } = search;
    if (!(tokens[at] > 0)) continue;
    const [before, after] = [tokens.slice(0, at), tokens.slice(at + 1)].map(toCode);
    const guesses = Array.from({ length: NUMBER_GUESSES }, () => shorterNumber(random, tokens[at]));
    const candidates = [before + after.slice(1), ...new Set(guesses.map((guess) => before + toCode([guess]) + after))];
    candidates.some((candidate) => search.offer(candidate));
  }
}

/** Only cell (0, 0) decides the interval, so it can often be had from a number that is on the stack anyway. */
export function borrowInterval(search: Search): void {
  const setting = /N(\d*)F|D\d*F/.exec(search.code);
  if (!setting) return;
  const rest = search.code.slice(0, setting.index) + search.code.slice(setting.index + setting[0].length);
  const digits = setting[1] ?? '';
  const candidates: string[] = [];
  for (let place = 0; place <= rest.length; place++) {
    for (const tail of new Set(['', '0', digits.slice(-1), digits.slice(-2), digits])) {
      candidates.push(`${rest.slice(0, place)}D${tail}F${rest.slice(place)}`);
      if (rest[place] === 'P') candidates.push(`${rest.slice(0, place)}${tail}F${rest.slice(place + 1)}`);
    }
  }
  const shorter = candidates.filter(({ length }) => length < search.code.length).sort((a, b) => a.length - b.length);
  shorter.some((candidate) => search.offer(candidate));
}

/** What may undo the extra run of the code between two copies. */
const UNDOINGS = ['', 'P', 'S', 'R', 'PP', 'PS', 'SP', 'PR', 'RP', 'RR', 'PRR', 'PPS', 'PSP', 'PPP', 'PRP', 'PPR'];
const SHORTEST_REPEAT = 6;

/** Turns `A B A` into `N2[A B]`, and undoes what `B` did the second time. */
export function rollRepeats(search: Search, leastSaving = 1): void {
  const { tokens } = search;
  const rolls: string[] = [];
  for (const { first, second, count } of findRepeats(tokens)) {
    // The ends of the copies may be alike by chance, and belong to what lies between.
    for (let trim = 0; trim < 9; trim++) {
      const skipped = trim % 3;
      const kept = count - skipped - Math.floor(trim / 3);
      const from = first + skipped;
      const saving = kept > 0 ? toCode(tokens.slice(from, from + kept)).length - 'N2[]'.length : 0;
      const loop = `N2[${toCode(tokens.slice(from, second + skipped))}]`;
      for (const undoing of UNDOINGS.filter(({ length }) => saving - length >= leastSaving)) {
        rolls.push(replaceSpan(tokens, from, second + skipped + kept, loop + undoing));
      }
    }
  }
  rolls.sort((a, b) => a.length - b.length).some((roll) => search.offer(roll));
}

interface Repeat {
  readonly first: number;
  readonly second: number;
  readonly count: number;
}

const MOST_REPEATS = 24;

/** The longest spans that come twice without overlapping. */
function findRepeats(tokens: readonly number[]): Repeat[] {
  const repeats: Repeat[] = [];
  for (let first = 0; first < tokens.length; first++) {
    for (let second = first + 1; second < tokens.length; second++) {
      if (tokens[first - 1] === tokens[second - 1]) continue;
      let count = 0;
      while (first + count < second && tokens[first + count] === tokens[second + count]) count++;
      if (count > 1 && toCode(tokens.slice(first, first + count)).length >= SHORTEST_REPEAT) {
        repeats.push({ first, second, count });
      }
    }
  }
  return repeats.sort((a, b) => b.count - a.count).slice(0, MOST_REPEATS);
}
