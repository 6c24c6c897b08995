import { balancedEnds, toCode } from '../evaluator/tokens';
import { ROOM, Window } from '../evaluator/window';
import { Edit } from './edit';
import { Moves } from './moves';
import { replaceSpan, type Search } from './search';

const STRICT_WIDTHS = [4, 8, 12, 16];
const WIDTHS = [8, 12, 16, 22, 30, 44];
/** Tries for each token of the span. A free walk makes fewer in a long program, since each runs on to its end. */
const TRIES = 2500;
const RUN_TOKENS = 70_000;
/** A walk that is led astray by the sharp tests this often gives up. */
const MOST_SETBACKS = 8;

/** Walks among spans that leave the stack as one span of the program does. */
export function walkStrictly(search: Search): void {
  const { random, tokens } = search;
  const repeats = repeatedNumbers(tokens);
  const start = random.below(tokens.length + 4) - 4;
  const [first, last] =
    repeats.length > 0 && random.percent(50) ? random.pick(repeats) : [start, start + random.pick(STRICT_WIDTHS)];
  const from = Math.max(first - random.below(4), 0);
  const limit = last + 2 + random.below(4);
  const to = balancedEnds(tokens, from).findLast((end) => end <= limit);
  if (to) walk(search, from, to, true);
}

/** Pairs of near places that push the same long number. Keeping it on the stack is the commonest gain. */
function repeatedNumbers(tokens: readonly number[]): [first: number, last: number][] {
  return tokens.flatMap((token, first): [number, number][] => {
    const last = token >= 10 ? tokens.indexOf(token, first + 1) : -1;
    return last > first && last - first < 16 ? [[first, last]] : [];
  });
}

/** Walks among spans with which the program paints the same, whatever they leave on the stack. */
export function walkFreely(search: Search): void {
  const { random, tokens } = search;
  const width = random.pick(WIDTHS);
  const start = random.below(tokens.length + (width >> 1)) - (width >> 1);
  const from = Math.max(Math.min(start, tokens.length - width), 0);
  walk(search, from, Math.min(from + width, tokens.length), false);
}

/**
 * Makes random edits to one span, and keeps each that passes the sharp tests. It may grow by a few commands, since the
 * way to a shorter program often leads over a longer one. Only a new best faces all the tests.
 */
function walk(search: Search, from: number, to: number, strict: boolean): void {
  const { random, tokens, tests } = search;
  const window = new Window(tests, tokens, from, to, strict);
  const edit = new Edit(to - from + ROOM);
  edit.setSpan(tokens, from, to);
  const moves = new Moves(edit, random, strict ? 6 : tests.within > 0 ? 60 : 15);
  const slack = random.pick([2, 3, 5, 7]);
  const climbChance = random.pick([40, 80, 130]);
  let best = edit.tokens.slice(0, edit.count);
  let bestLength = edit.length;
  const asShort = new Int32Array(edit.capacity);
  let asShortCount = 0;
  const offer = (span: Int32Array): boolean => search.offer(replaceSpan(tokens, from, to, toCode(span)));

  const tries = (to - from) * (strict ? TRIES : Math.min(TRIES, Math.floor(RUN_TOKENS / tokens.length)));
  let tried = 0;
  for (let setbacks = 0; tried < tries && setbacks < MOST_SETBACKS && edit.count > 0; tried++) {
    moves.propose();
    if (!edit.possible || edit.length + edit.addedLength > bestLength + slack) continue;
    // Only the rest of the program can make up for a deeper or shallower stack, and it seldom does.
    if (edit.addedDepth !== 0 && (strict || !random.percent(15))) continue;
    // It climbs ever less readily, so that it ends in a valley.
    if (edit.addedLength > 0 && random.below(100) * tries >= climbChance * (tries - tried)) continue;
    const end = from + edit.count + edit.addedCount;
    if (!edit.write(window.tape, from) || !window.accepts(end, edit.firstSite)) continue;

    edit.setSpan(window.tape, from, end);
    if (edit.length === bestLength) {
      asShort.set(edit.tokens);
      asShortCount = edit.count;
    } else if (edit.length < bestLength) {
      asShortCount = 0;
      if (offer(edit.tokens.subarray(0, edit.count))) {
        best = edit.tokens.slice(0, edit.count);
        bestLength = edit.length;
      } else {
        setbacks++;
        window.forget();
        edit.setSpan(best, 0, best.length);
      }
    }
  }
  if (asShortCount > 0) offer(asShort.subarray(0, asShortCount));
  search.tries += tried;
}
