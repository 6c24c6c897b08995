import { tighten } from '../../stack-code/peephole';
import { TIME, toCode, toTokens } from '../evaluator/tokens';
import type { Random } from '../random';
import { relatedNumber } from './numbers';

const SHUFFLES = toTokens('DSR');
const OTHERS = toTokens('+-*/%=<>^&|!CP00123456789XYTNN1');
const CONTROL = new Set(toTokens('[]FMW'));

/** Tokens to enumerate: some of a span's own, and a few more. The fewer there are, the longer the spans in reach. */
export function narrowAlphabet(random: Random, span: readonly number[], animated: boolean): number[] {
  const own = span.slice(0, 3 + random.below(span.length));
  const numbers = [2, ...own.filter((token) => token > 0)];
  const related = Array.from({ length: random.below(4) }, () =>
    relatedNumber(random, random.pick(numbers), random.pick(numbers)),
  );
  const chosen = new Set([
    ...SHUFFLES.filter(() => random.percent(85)),
    ...own.filter((token) => !CONTROL.has(token) && random.percent(90)),
    ...related.filter((number) => number >= 0),
    ...Array.from({ length: random.pick([1, 2, 4, 8, 24]) }, () => random.pick(OTHERS)),
  ]);
  return [...chosen].filter((token) => animated || token !== TIME);
}

/** Every command, and the numbers that a span's own suggest. That is too many for spans of over two tokens. */
export function wholeAlphabet(random: Random, span: readonly number[], animated: boolean): number[] {
  const numbers = [...new Set(span.filter((token) => token > 0))].slice(0, 4);
  const means = numbers.flatMap((a, index) => numbers.slice(0, index).map((b) => (a + b) >>> 1));
  const related = numbers.flatMap((a) => [0, 1].map(() => relatedNumber(random, a, random.pick(numbers))));
  const chosen = new Set([...SHUFFLES, ...OTHERS, ...numbers, ...means, ...related.filter((number) => number >= 0)]);
  return [...chosen].filter((token) => animated || token !== TIME);
}

const wasteful = new Map<number, boolean>();

/** For each token of an alphabet, those that may follow it, which are those with which no rewrite shortens it. */
export function followersIn(alphabet: readonly number[]): Int32Array[] {
  const letters = [...alphabet.keys()];
  // The rewrites treat all larger numbers alike.
  return alphabet.map(
    (first) =>
      new Int32Array(letters.filter((letter) => !isWasteful(Math.min(first, 3), Math.min(alphabet[letter], 4)))),
  );
}

function isWasteful(first: number, second: number): boolean {
  const key = first * 64 + second;
  if (!wasteful.has(key)) {
    const pair = toCode([first, second]);
    wasteful.set(key, (first < 0 || second < 0) && tighten(pair).length < pair.length);
  }
  return wasteful.get(key) === true;
}
