/** A name that every formula knows. */
export interface KnownName {
  readonly name: string;
  readonly kind: 'input' | 'constant' | 'function';
  /** How it is written, such as `mix(a, b, k)`. */
  readonly usage: string;
  readonly help: string;
  /** Whether `Math.` may stand before it. */
  readonly inMath: boolean;
}

type Row = [usage: string, help: string];

const INPUTS: Row[] = [
  ['x', 'The column: 0 at the left, 255 at the right.'],
  ['y', 'The row: 0 at the bottom, 255 at the top.'],
  ['t', 'The frame number, 0 to 255.'],
];

const MATH: Row[] = [
  ['PI', 'Half a turn, in radians.'],
  ['abs(v)', 'v without its sign.'],
  ['sign(v)', '−1, 0 or 1.'],
  ['min(a, b, …)', 'The least.'],
  ['max(a, b, …)', 'The greatest.'],
  ['floor(v)', 'Round down.'],
  ['ceil(v)', 'Round up.'],
  ['round(v)', 'Round to the nearest whole number; halves go up.'],
  ['trunc(v)', 'Round toward zero.'],
  ['sqrt(v)', 'The square root.'],
  ['hypot(a, b, …)', 'The distance from the origin to (a, b).'],
  ['sin(angle)', 'A wave from −1 to 1 that starts at 0 and repeats every TAU.'],
  ['cos(angle)', 'A wave from −1 to 1 that starts at 1 and repeats every TAU.'],
  ['tan(angle)', 'sin(angle) / cos(angle).'],
  ['atan(v)', 'The angle whose tangent is v.'],
  ['atan2(y, x)', 'The angle of the point (x, y), from −PI to PI.'],
  ['exp(v)', 'e to the power v.'],
  ['log(v)', 'The natural logarithm.'],
  ['pow(base, power)', 'base ** power.'],
];

const HELPERS: Row[] = [
  ['TAU', 'A whole turn, in radians: 2 × PI.'],
  ['clamp(v, lo = 0, hi = 255)', 'v, kept between lo and hi.'],
  ['mod(a, b)', 'The remainder that is never negative.'],
  ['fract(v)', 'The part of v after the point, from 0 to 1.'],
  ['mix(a, b, k)', 'a when k is 0, b when k is 1, and a blend between.'],
  ['step(edge, v)', '0 below the edge, else 1.'],
  ['smoothstep(lo, hi, v)', 'Eases from 0 to 1 as v goes from lo to hi.'],
  ['grey(v)', 'The colour [v, v, v].'],
  ['hsv(h, s, v)', 'A colour by hue in turns, and saturation and value from 0 to 1.'],
  ['interval(ms)', 'A statement that sets the milliseconds a frame lasts.'],
];

function toName([usage, help]: Row, inMath: boolean): KnownName {
  const [name] = usage.split('(');
  const valueKind = name.length === 1 ? 'input' : 'constant';
  return { name, kind: name === usage ? valueKind : 'function', usage, help, inMath };
}

/** The one source for completion, help and "did you mean". It needs nothing of the compiler. */
export const KNOWN_NAMES: readonly KnownName[] = [
  ...INPUTS.map((row) => toName(row, false)),
  ...MATH.map((row) => toName(row, true)),
  ...HELPERS.map((row) => toName(row, false)),
];
