import { STACK_SLOTS } from '../../language/limits';
import { END, PAUSE, PAUSED, STACK } from '../evaluator/machine';
import { balancedEnds, growthOf, lengthOf, needsOf, toCode, tokenOf } from '../evaluator/tokens';
import { Visits } from '../evaluator/visits';
import { followersIn, narrowAlphabet, wholeAlphabet } from './alphabet';
import { LANES, Lanes, MOST_TOKENS } from './lanes';
import { replaceSpan, type Search } from './search';
import { Bounds, ENDINGS, FIRST_TEST, JOINS } from './solve';

const MOST_ENDS = 16;
/** No longer spans are begun after so many, and the work is given up after ten times as many. */
const ENOUGH_SPANS = 12_000;
const SETUP_TRIES = 2000;
const MOST_GUESSES = 12;
const NONE = new Int32Array(0);
const [DUPLICATE, DROP, SWAP, ROTATE] = [...'DPSR'].map(tokenOf);

/** Spans of up to two tokens of any kind, each also with an ending that is solved for. */
export function enumerateWidely(search: Search): void {
  enumerate(search, wholeAlphabet, 2, 0);
}

/** Longer spans of few kinds of token. Solving is dearer than comparing, so the longest go without. */
export function enumerateDeeply(search: Search): void {
  enumerate(search, narrowAlphabet, MOST_TOKENS, 1);
}

/**
 * Runs every short span from one place in the program, on the stacks that really arrive there. Each is compared at
 * once with the stacks at many later places. Endings are solved for after spans that are `unsolved` tokens short.
 */
function enumerate(search: Search, chooseAlphabet: typeof wholeAlphabet, mostTokens: number, unsolved: number): void {
  const { random, tokens, tests } = search;
  const from = random.below(tokens.length);
  const ends = balancedEnds(tokens, from).slice(0, MOST_ENDS);
  const effect = tokens.findIndex((token, place) => place >= from && /[FM]/.test(toCode([token])));
  const places = [from, ...ends.filter((end) => effect < 0 || end <= effect)];
  if (places.length < 3) return;
  const visits = new Visits(tests, tokens, places);
  if (visits.count === 0) return;
  const alphabet = chooseAlphabet(random, tokens.slice(from, places.at(-1)), search.code.includes('T'));
  new Enumeration(search, visits, alphabet, unsolved).run(mostTokens);
}

class Enumeration {
  private readonly tokens: readonly number[];
  private readonly lanes: Lanes;
  private readonly alphabet: Int32Array;
  private readonly followers: Int32Array[];
  /** The commands from the first place to each. */
  private readonly lengths: Int32Array;
  private readonly placesByDepth: Int32Array[];
  private readonly shallowest: number;
  private readonly deepest: number;
  private readonly span = new Int32Array(MOST_TOKENS + 2);
  private readonly bounds = new Bounds();
  private size = 0;
  private spans = 0;
  private done = false;
  /** One of the rewrites that are no shorter, drawn evenly from the `ties` found. */
  private tie = '';
  private ties = 0;

  constructor(
    private readonly search: Search,
    private readonly visits: Visits,
    alphabet: readonly number[],
    private readonly unsolved: number,
  ) {
    const { places, depths } = visits;
    this.tokens = search.tokens;
    this.lanes = new Lanes(visits);
    this.alphabet = Int32Array.from(alphabet);
    this.followers = followersIn(alphabet);
    this.lengths = Int32Array.from(places, (place) => toCode(this.tokens.slice(places[0], place)).length);
    const latestFirst = Int32Array.from(places.keys()).subarray(1).reverse();
    this.placesByDepth = Array.from({ length: STACK_SLOTS + 1 }, (_, depth) =>
      latestFirst.filter((place) => depths[place] === depth),
    );
    this.shallowest = Math.min(...depths.slice(1));
    this.deepest = Math.max(...depths.slice(1));
  }

  run(mostTokens: number): void {
    const depth = this.visits.depths[0];
    let stack = 0;
    for (let slot = 0; slot < depth; slot++) stack = (stack << 4) | slot;
    // A span that starts as the program does is one for the next place.
    const firsts = Int32Array.from(this.alphabet.keys()).filter(
      (letter) => this.alphabet[letter] !== this.tokens[this.visits.places[0]],
    );
    this.solve(0, stack, depth, 0);
    for (this.size = 1; this.size <= mostTokens && this.spans < ENOUGH_SPANS && !this.done; this.size++) {
      this.extend(0, stack, depth, 0, firsts);
    }
    if (this.tie && this.search.tokens === this.tokens) this.search.offer(this.tie);
    this.search.tries += SETUP_TRIES + this.spans;
  }

  /** Tries each of `letters` after the first `count` tokens, which leave `stack` and take `length` commands. */
  private extend(count: number, stack: number, depth: number, length: number, letters: Int32Array): void {
    const { lanes, alphabet, lengths } = this;
    const left = this.size - count - 1;
    const made = STACK_SLOTS + count;
    const b = stack & 15;
    const a = (stack >> 4) & 15;
    for (let index = 0; index < letters.length && !this.done; index++) {
      const token = alphabet[letters[index]];
      const needs = needsOf(token);
      const deeper = depth + growthOf(token);
      const longer = length + lengthOf(token);
      if (needs > depth || deeper > STACK_SLOTS || longer + left > lengths[lengths.length - 1]) continue;
      // An ending may join two values, and so reach a place that is one shallower.
      if (deeper + left < this.shallowest || deeper - left > this.deepest + 1 - this.unsolved) continue;

      let next: number;
      if (token === DUPLICATE) next = (stack << 4) | b;
      else if (token === DROP) next = stack >> 4;
      else if (token === SWAP) next = (stack & ~0xff) | (b << 4) | a;
      else if (token === ROTATE) next = (stack & ~0xfff) | ((stack & 0xff) << 4) | ((stack >> 8) & 15);
      else if (!lanes.compute(token, a, b, made)) continue;
      // It would do no more than nothing does, or than `P`.
      else if (needs > 0 && left > 0 && lanes.hashes[made] === lanes.hashes[needs === 1 ? b : a]) continue;
      else next = ((stack >> (4 * needs)) << 4) | made;

      this.span[count] = token;
      if (left === this.unsolved) this.solve(count + 1, next, deeper, longer);
      if (left === 0) this.compare(count + 1, next, deeper, longer);
      else this.extend(count + 1, next, deeper, longer, this.followers[letters[index]]);
    }
  }

  /** Looks for a later place with the same stack. */
  private compare(count: number, stack: number, depth: number, length: number): void {
    const places = this.placesByDepth[depth];
    if (++this.spans > 10 * ENOUGH_SPANS) this.done = true;
    for (let index = 0; index < places.length && length <= this.lengths[places[index]]; index++) {
      if (
        this.lanes.matches(stack, depth, places[index]) &&
        !this.done &&
        this.matchesEveryVisit(count, places[index])
      ) {
        this.propose(toCode(this.span.subarray(0, count)), places[index]);
      }
    }
  }

  private matchesEveryVisit(count: number, place: number): boolean {
    const { visits } = this;
    for (let visit = 0; visit < visits.count; visit++) {
      if (!this.replay(count, visit) || !this.search.tests.machine.matches(visits.states, visits.at(visit, place))) {
        return false;
      }
    }
    return true;
  }

  /** Looks for a later place whose stack differs only in its top, and for an ending that gives that. */
  private solve(count: number, stack: number, depth: number, length: number): void {
    for (let join = 0; join < JOINS.length; join++) {
      const kept = depth - 1 - JOINS[join].length;
      const places = kept >= 0 ? this.placesByDepth[kept + 1] : NONE;
      for (let index = 0; index < places.length && length + 3 <= this.lengths[places[index]]; index++) {
        if (!this.lanes.matches(stack >> (4 * (depth - kept)), kept, places[index])) continue;
        for (let ending = join ? FIRST_TEST : 0; ending < ENDINGS.length && !this.done; ending++) {
          this.bounds.reset(ending, join);
          this.solveEnding(count, stack, length, places[index]);
        }
      }
    }
  }

  private solveEnding(count: number, stack: number, length: number, place: number): void {
    const { bounds, visits } = this;
    const { values, wanted } = this.lanes;
    const { machine } = this.search.tests;
    const slot = visits.depths[place] - 1;
    for (let lane = 0; lane < LANES; lane++) {
      const under = values[((stack >> 4) & 15) * LANES + lane];
      const goal = wanted[(place * STACK_SLOTS + slot) * LANES + lane];
      if (!bounds.narrow(under, values[(stack & 15) * LANES + lane], goal)) return;
    }
    const { ending } = bounds;
    for (let visit = 0; visit < visits.count; visit++) {
      if (length + lengthOf(bounds.least) + ending.length > this.lengths[place] || !this.replay(count, visit)) return;
      const goal = visits.states[visits.at(visit, place) + STACK + slot];
      if (!bounds.narrow(machine.stack[slot], machine.stack[machine.depth - 1], goal)) return;
    }
    const { least, greatest } = bounds;
    for (let number = least; number <= Math.min(greatest, least + MOST_GUESSES) && !this.done; number++) {
      this.propose(`${toCode(this.span.subarray(0, count))}N${number}${ending}`, place);
    }
  }

  private replay(count: number, visit: number): boolean {
    const { span, visits } = this;
    const { machine } = this.search.tests;
    const following = span[count];
    span[count] = PAUSE;
    span[count + 1] = END;
    machine.load(visits.states, visits.at(visit, 0), 0);
    const finished = machine.run(span) === PAUSED;
    span[count] = following;
    return finished;
  }

  private propose(replacement: string, place: number): void {
    const { search, tokens } = this;
    const { places } = this.visits;
    const saving = this.lengths[place] - replacement.length;
    // A candidate costs as much as many spans, and some places have no end of false ones.
    this.spans += 100;
    if (saving > 0) this.done = search.offer(replaceSpan(tokens, places[0], places[place], replacement));
    else if (saving === 0 && search.random.below(++this.ties) === 0) {
      this.tie = replaceSpan(tokens, places[0], places[place], replacement);
    }
  }
}
