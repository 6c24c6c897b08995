/** `D`, `S`, `R` and `P` reach this many values. */
export const REACH = 3;
/** Three values, a copy of each of two operands, and one to spare. */
const MAX_HEIGHT = 6;

/** A way to rearrange the values within reach. Values are letters, and the top is at the right. */
export interface Shuffle {
  readonly code: string;
  readonly after: string;
  /** The most values that it holds at once. */
  readonly peak: number;
}

const tables = new Map<string, Map<string, Shuffle>>();

/** The shortest shuffle to each arrangement that `window` can reach, shortest first. */
export function shufflesOf(window: string): ReadonlyMap<string, Shuffle> {
  const known = tables.get(window);
  if (known) return known;
  const table = new Map([[window, { code: '', after: window, peak: window.length }]]);
  for (const { code, after: from, peak } of table.values()) {
    for (const [command, after] of successors(from)) {
      if (after.length > MAX_HEIGHT || table.has(after)) continue;
      table.set(after, { code: code + command, after, peak: Math.max(peak, after.length) });
    }
  }
  tables.set(window, table);
  return table;
}

function successors(stack: string): [command: string, after: string][] {
  const [p, q, r] = [stack.at(-3), stack.at(-2), stack.at(-1)];
  const all: [string, string][] = [];
  if (r) all.push(['D', stack + r], ['P', stack.slice(0, -1)]);
  if (q) all.push(['S', stack.slice(0, -2) + r + q]);
  if (p) all.push(['R', stack.slice(0, -3) + q + r + p]);
  return all;
}

const fetches = new Map<string, Shuffle[]>();

/**
 * The shuffles that put `operands` on top, adding one copy of each value in `copied` and dropping nothing.
 * What stays among the top `open` values under the operands can as well be reordered later, so of the shuffles that
 * differ only there, only the shortest are given.
 */
export function fetchesOf(window: string, operands: string, copied: string, open: number): readonly Shuffle[] {
  const key = `${window} ${operands} ${copied} ${open}`;
  let found = fetches.get(key);
  if (found) return found;
  const sorted = (letters: string): string => [...letters].sort().join('');
  const contents = sorted(window + copied);
  const shortest = new Map<string, number>();
  found = [];
  for (const shuffle of shufflesOf(window).values()) {
    const { after, code } = shuffle;
    if (after.length !== contents.length || !after.endsWith(operands) || sorted(after) !== contents) continue;
    const buried = after.slice(0, Math.max(after.length - operands.length - open, 0));
    if (code.length > (shortest.get(buried) ?? Infinity)) continue;
    shortest.set(buried, code.length);
    found.push(shuffle);
  }
  fetches.set(key, found);
  return found;
}
