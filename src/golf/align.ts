import { toCode, toTokens } from './evaluator/tokens';

/** The commands from `from` up to `to` give way to `code`. */
export interface Hunk {
  readonly from: number;
  readonly to: number;
  readonly code: string;
}

/** In tokens. With only 36 commands, a plain diff finds a chance match everywhere, and cuts each trick to pieces. */
const HUNK_COST = 3;
const TOKEN_COST = 2;

/** The changes that turn one program into another, in order. Numbers are never split. */
export function align(before: string, after: string): Hunk[] {
  const old = toTokens(before);
  const fresh = toTokens(after);
  const width = fresh.length + 1;
  // The least cost of the rest from each pair of places, outside a hunk and inside one.
  const outside = new Uint16Array((old.length + 1) * width);
  const inside = new Uint16Array(outside.length);
  const match = (i: number, j: number): number =>
    i < old.length && old[i] === fresh[j] ? outside[(i + 1) * width + j + 1] : Infinity;
  const remove = (i: number, j: number): number => (i < old.length ? inside[(i + 1) * width + j] : Infinity);
  const add = (i: number, j: number): number => (j < fresh.length ? inside[i * width + j + 1] : Infinity);
  const change = (i: number, j: number): number => TOKEN_COST + Math.min(remove(i, j), add(i, j));
  for (let pair = outside.length - 2; pair >= 0; pair--) {
    const i = Math.floor(pair / width);
    const j = pair % width;
    outside[pair] = Math.min(match(i, j), change(i, j) + HUNK_COST);
    inside[pair] = Math.min(match(i, j), change(i, j));
  }

  const hunks: Hunk[] = [];
  let place = 0;
  for (let i = 0, j = 0; i < old.length || j < fresh.length; ) {
    if (match(i, j) === outside[i * width + j]) {
      place += toCode([old[i++]]).length;
      j++;
      continue;
    }
    const [firstOld, firstFresh] = [i, j];
    do {
      if (remove(i, j) <= add(i, j)) i++;
      else j++;
    } while (change(i, j) < match(i, j));
    const to = place + toCode(old.slice(firstOld, i)).length;
    hunks.push({ from: place, to, code: toCode(fresh.slice(firstFresh, j)) });
    place = to;
  }
  return hunks;
}

export function applyHunks(code: string, hunks: readonly Hunk[]): string {
  return hunks.reduceRight((result, hunk) => result.slice(0, hunk.from) + hunk.code + result.slice(hunk.to), code);
}
