/** Enough for a number written with four decimals. */
const MAX_DENOMINATOR = 10_000;

export function gcd(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : gcd(b, a % b);
}

/** Infinite if either is, which stands for "no denominator". */
export function lcm(a: number, b: number): number {
  return Number.isFinite(a + b) ? (a / gcd(a, b)) * b : Infinity;
}

/** Ever better fractions for a positive number, each the best of its size. */
export function* convergents(number: number): Generator<[numerator: number, denominator: number]> {
  let [p, q, lastP, lastQ] = [1, 0, 0, 1];
  for (let rest = number; rest < 1e15 && q < 2 ** 31; rest = 1 / (rest % 1)) {
    const whole = Math.floor(rest);
    [p, q, lastP, lastQ] = [whole * p + lastP, whole * q + lastQ, p, q];
    yield [p, q];
  }
}

/** The small denominator of a number such as 0.3 or 1 / 7. It is infinite for one such as π. */
export function denominatorOf(number: number): number {
  if (Number.isInteger(number)) return 1;
  for (const [p, q] of convergents(Math.abs(number))) {
    if (q > MAX_DENOMINATOR) break;
    if (Math.abs(p / q / Math.abs(number) - 1) < 1e-14) return q;
  }
  return Infinity;
}
