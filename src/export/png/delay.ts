type Fraction = [numerator: number, denominator: number];

const MAX_UINT16 = 0xffff;

/** Seconds, as the nearest fraction of two 16-bit numbers. */
export function delayFraction(ms: number): Fraction {
  if (Number.isInteger(ms) && ms <= MAX_UINT16) return [ms, 1000];
  // The convergents of the continued fraction, until one is exact or the next has no room.
  let older: Fraction = [0, 1];
  let newer: Fraction = [1, 0];
  for (let rest = ms / 1000; errorOf(newer, ms) > ms * 1e-12; rest = 1 / (rest % 1)) {
    const room = Math.min(...[0, 1].map((part) => (newer[part] ? (MAX_UINT16 - older[part]) / newer[part] : rest)));
    const term = Math.floor(Math.min(rest, room));
    const next: Fraction = [term * newer[0] + older[0], term * newer[1] + older[1]];
    if (term < Math.floor(rest)) return errorOf(next, ms) < errorOf(newer, ms) ? next : newer;
    [older, newer] = [newer, next];
  }
  return newer;
}

export function isExactDelay(ms: number): boolean {
  return errorOf(delayFraction(ms), ms) <= ms * 1e-12;
}

function errorOf([numerator, denominator]: Fraction, ms: number): number {
  return Math.abs((numerator * 1000) / denominator - ms);
}
