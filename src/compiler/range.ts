import { INT_MAX, INT_MIN } from '../language/limits';

/** The least and greatest that a value can be. Conditions range over 0 (false) and 1 (true). */
export interface Range {
  readonly lo: number;
  readonly hi: number;
}

export const INT32: Range = { lo: INT_MIN, hi: INT_MAX };
export const BYTE: Range = { lo: 0, hi: 255 };

export function exactly(value: number): Range {
  return { lo: value, hi: value };
}

export function isExact(range: Range): boolean {
  return range.lo === range.hi;
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.lo <= inner.lo && inner.hi <= outer.hi;
}

export function overlaps(a: Range, b: Range): boolean {
  return a.lo <= b.hi && b.lo <= a.hi;
}

export function join(a: Range, b: Range): Range {
  return { lo: Math.min(a.lo, b.lo), hi: Math.max(a.hi, b.hi) };
}

/** The part of `range` within `bounds`. If there is none, the nearest end of `bounds`, so no range is ever empty. */
export function clip(range: Range, bounds: Range): Range {
  if (contains(bounds, range)) return range;
  const bound = (value: number): number => Math.min(Math.max(value, bounds.lo), bounds.hi);
  return { lo: bound(range.lo), hi: bound(range.hi) };
}

export function spanOf(...values: number[]): Range {
  return { lo: Math.min(...values), hi: Math.max(...values) };
}

export function magnitude(range: Range): number {
  return Math.max(-range.lo, range.hi);
}
