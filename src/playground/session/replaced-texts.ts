import { splitFormula } from '../../formula/carried';

// The fewest characters whose loss is worth a draft of its own. Backspacing over a false start is not.
const LOST_AT_ONCE = 3;
const LOST_BIT_BY_BIT = 8;
/** Runs of this many characters seldom stand in two texts by chance. */
const RUN = 4;

/** Watches the edits of one draft for those that replace most of it, whether at once or bit by bit. */
export class ReplacedTexts {
  /** The text when something was last added to it. Nothing while the text is a remnant of one that has been kept. */
  private fullest: string | undefined;
  /** The draft as it was opened. */
  private opened: string | undefined;
  /** A text that was opened from elsewhere, and so is not this draft's to keep. */
  private readonly original: string | undefined;

  constructor(text: string, isDraft: boolean) {
    this.fullest = text;
    if (isDraft) this.opened = text;
    else this.original = text;
  }

  /** The texts that this edit would lose for good, the latest first. */
  lostBy(before: string, after: string): string[] {
    const lost: string[] = [];
    if (this.fullest !== undefined) {
      if (replaces(before, after, LOST_AT_ONCE)) lost.push(before);
      const holdsMore = lost.length === 0 || this.fullest.length - before.length >= LOST_BIT_BY_BIT;
      if (holdsMore && replaces(this.fullest, after, LOST_BIT_BY_BIT)) lost.push(this.fullest);
    }
    if (lost.length === 0 && this.opened !== undefined && replaces(this.opened, after, 1)) lost.push(this.opened);
    if (lost.length > 0) this.fullest = this.opened = undefined;
    if (difference(authored(before), authored(after)).added !== '') this.fullest = after;
    return lost.filter((text) => text !== this.original);
  }
}

/** What a person wrote. The code under a formula is made from it, and changes wholesale at any keystroke. */
export function authored(text: string): string {
  const formula = text.startsWith(';=') ? splitFormula(text)?.formula : undefined;
  return (formula ?? text).replace(/\s+/g, '');
}

/** Whether `after` lacks more than half of `before`, and at least `least` characters. */
function replaces(before: string, after: string, least: number): boolean {
  const old = authored(before);
  const { removed, added } = difference(old, authored(after));
  const isMost = (count: number): boolean => count >= least && 2 * count > old.length;
  return isMost(removed.length) && isMost(countMissing(removed, added));
}

/** What lies between the common start and the common end. */
function difference(before: string, after: string): { removed: string; added: string } {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  let end = 0;
  while (start < shorter && before[start] === after[start]) start++;
  while (start + end < shorter && before[before.length - 1 - end] === after[after.length - 1 - end]) end++;
  return { removed: before.slice(start, before.length - end), added: after.slice(start, after.length - end) };
}

/** How many characters of `text` start no run that `other` has too. */
function countMissing(text: string, other: string): number {
  const spare = new Map<string, number>();
  for (let start = 0; start < other.length; start++) {
    const run = other.slice(start, start + RUN);
    spare.set(run, (spare.get(run) ?? 0) + 1);
  }
  let missing = 0;
  for (let start = 0; start < text.length; start++) {
    const run = text.slice(start, start + RUN);
    const count = spare.get(run);
    if (count) spare.set(run, count - 1);
    else missing++;
  }
  return missing;
}
