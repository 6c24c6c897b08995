import { isConstant, type Value } from './ir';
import { clip, contains, exactly, isExact, overlaps, type Range } from './range';

/** How many operations back an assumption is followed; enough to bound `z` by `z*z/k + w*w/k < r`. */
const REACH = 6;

/** The range of each value at the point being lowered. Ranges narrow within a block, and widen again on leaving it. */
export class Facts {
  /** By id. */
  private readonly ranges: Range[] = [];
  private readonly undoLog: [Value, Range][] = [];

  rangeOf(value: Value): Range {
    return this.ranges[value.id];
  }

  /** For a value that comes into scope here: a new one, or a loop's variable once the loop is over. */
  introduce(value: Value, range: Range): void {
    this.ranges[value.id] = range;
  }

  mark(): number {
    return this.undoLog.length;
  }

  undoTo(mark: number): void {
    for (const [value, range] of this.undoLog.splice(mark).reverse()) this.ranges[value.id] = range;
  }

  /** Returns whether that was news. A contradiction means the code is unreachable, where any range is right. */
  narrow(value: Value, range: Range): boolean {
    const before = this.rangeOf(value);
    if (contains(range, before) || range.lo > range.hi || !overlaps(range, before)) return false;
    this.undoLog.push([value, before]);
    this.ranges[value.id] = clip(before, range);
    return true;
  }

  /** Narrows the values that `condition` was computed from, too. */
  assume(condition: Value, holds: boolean): void {
    this.narrowBackwards(condition, exactly(holds ? 1 : 0), REACH);
  }

  private narrowBackwards(value: Value, range: Range, reach: number): void {
    if (!this.narrow(value, range) || reach === 0) return;
    const argRanges = value.args.map((argument) => this.rangeOf(argument));
    impliedRanges(value, this.rangeOf(value), argRanges).forEach((implied, index) => {
      this.narrowBackwards(value.args[index], implied, reach - 1);
    });
  }
}

/** What a value's range says about its first arguments. */
function impliedRanges({ op, args }: Value, range: Range, [a, b]: readonly Range[]): Range[] {
  const holds = range.lo === 1;
  switch (op) {
    case 'not':
      return [exactly(holds ? 0 : 1)];
    case 'both':
    case 'either':
      return holds === (op === 'both') ? [range, range] : [];
    case 'equal':
    case 'notEqual':
      return holds === (op === 'equal') ? [b, a] : [without(a, b), without(b, a)];
    case 'less':
      return holds ? ordered(a, b, 1) : ordered(b, a, 0).reverse();
    case 'atMost':
      return holds ? ordered(a, b, 0) : ordered(b, a, 1).reverse();
    case 'add':
      return [b, a].map((other) => ({ lo: range.lo - other.hi, hi: range.hi - other.lo }));
    case 'subtract':
      return [{ lo: range.lo + b.lo, hi: range.hi + b.hi }];
    case 'multiply':
      return args[0] === args[1] ? [roots(range.hi)] : [];
    case 'divide':
      return isConstant(args[1]) && b.lo > 0 ? [dividends(range, args[1].number)] : [];
    default:
      return [];
  }
}

/** A range has no holes, so `excluded` can only be taken off one of its ends. */
export function without(range: Range, excluded: Range): Range {
  if (!isExact(excluded)) return range;
  return { lo: range.lo + Number(range.lo === excluded.lo), hi: range.hi - Number(range.hi === excluded.lo) };
}

/** The ranges of two values, given that the second exceeds the first by at least `gap`. */
function ordered(lesser: Range, greater: Range, gap: number): Range[] {
  return [
    { lo: lesser.lo, hi: greater.hi - gap },
    { lo: lesser.lo + gap, hi: greater.hi },
  ];
}

/** The values whose square is at most `limit`. */
export function roots(limit: number): Range {
  const root = Math.floor(Math.sqrt(limit));
  return { lo: -root, hi: root };
}

function dividends({ lo, hi }: Range, divisor: number): Range {
  return { lo: lo * divisor - (lo <= 0 ? divisor - 1 : 0), hi: hi * divisor + (hi >= 0 ? divisor - 1 : 0) };
}
