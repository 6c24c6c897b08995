/** Each means what JavaScript computes in doubles. Conditions give 0 or 1. */
export type Operation =
  | 'add'
  | 'subtract'
  | 'multiply'
  | 'divide'
  /** JavaScript's `%`. */
  | 'remainder'
  | 'mod'
  | 'pow'
  | 'negate'
  | Bitwise
  | Condition
  | Rounding
  | 'abs'
  | 'sign'
  | 'min'
  | 'max'
  | 'sqrt'
  | 'hypot'
  | 'sin'
  | 'cos'
  | 'tan'
  | 'atan2'
  | 'exp'
  | 'log'
  /** a ? b : c */
  | 'select'
  /** 1 in place of 0, to stand in for a divisor. */
  | 'nonzero';

export const BITWISE = ['and', 'or', 'xor', 'shiftLeft', 'shiftRight'] as const;
export const CONDITIONS = ['less', 'atMost', 'equal', 'not'] as const;
/** `level` makes a colour channel: it truncates, clamps to 0 … 255, and gives 0 for NaN. */
export const ROUNDINGS = ['floor', 'ceil', 'round', 'trunc', 'level'] as const;

export type Bitwise = (typeof BITWISE)[number];
export type Condition = (typeof CONDITIONS)[number];
export type Rounding = (typeof ROUNDINGS)[number];

export function isAmong<Name extends string>(names: readonly Name[], op: string): op is Name {
  return (names as readonly string[]).includes(op);
}

/** One number for each of many cells. */
export type Lanes = Float64Array;

const DEARER = { sin: Math.sin, cos: Math.cos, tan: Math.tan, exp: Math.exp, log: Math.log };

/** Runs an operation on every lane. A loop for each operation keeps the engine from dispatching in the loop. */
export function runOperation(op: Operation, out: Lanes, a: Lanes, b: Lanes = a, c: Lanes = a): void {
  const n = out.length;
  // biome-ignore format: one operation per line reads as a table
  switch (op) {
    case 'add': for (let i = 0; i < n; i++) out[i] = a[i] + b[i]; return;
    case 'subtract': for (let i = 0; i < n; i++) out[i] = a[i] - b[i]; return;
    case 'multiply': for (let i = 0; i < n; i++) out[i] = a[i] * b[i]; return;
    case 'divide': for (let i = 0; i < n; i++) out[i] = a[i] / b[i]; return;
    case 'remainder': for (let i = 0; i < n; i++) out[i] = remainder(a[i], b[i]); return;
    case 'mod': for (let i = 0; i < n; i++) out[i] = a[i] - Math.abs(b[i]) * Math.floor(a[i] / Math.abs(b[i])); return;
    case 'pow': for (let i = 0; i < n; i++) out[i] = b[i] === 2 ? a[i] * a[i] : a[i] ** b[i]; return;
    case 'negate': for (let i = 0; i < n; i++) out[i] = -a[i]; return;
    case 'and': for (let i = 0; i < n; i++) out[i] = a[i] & b[i]; return;
    case 'or': for (let i = 0; i < n; i++) out[i] = a[i] | b[i]; return;
    case 'xor': for (let i = 0; i < n; i++) out[i] = a[i] ^ b[i]; return;
    case 'shiftLeft': for (let i = 0; i < n; i++) out[i] = a[i] << b[i]; return;
    case 'shiftRight': for (let i = 0; i < n; i++) out[i] = a[i] >> b[i]; return;
    case 'less': for (let i = 0; i < n; i++) out[i] = a[i] < b[i] ? 1 : 0; return;
    case 'atMost': for (let i = 0; i < n; i++) out[i] = a[i] <= b[i] ? 1 : 0; return;
    case 'equal': for (let i = 0; i < n; i++) out[i] = a[i] === b[i] ? 1 : 0; return;
    case 'not': for (let i = 0; i < n; i++) out[i] = a[i] ? 0 : 1; return;
    case 'floor': for (let i = 0; i < n; i++) out[i] = Math.floor(a[i]); return;
    case 'ceil': for (let i = 0; i < n; i++) out[i] = Math.ceil(a[i]); return;
    case 'round': for (let i = 0; i < n; i++) out[i] = Math.round(a[i]); return;
    case 'trunc': for (let i = 0; i < n; i++) out[i] = Math.trunc(a[i]); return;
    case 'level': for (let i = 0; i < n; i++) out[i] = a[i] > 255 ? 255 : a[i] > 0 ? a[i] | 0 : 0; return;
    case 'abs': for (let i = 0; i < n; i++) out[i] = Math.abs(a[i]); return;
    case 'sign': for (let i = 0; i < n; i++) out[i] = Math.sign(a[i]); return;
    case 'min': for (let i = 0; i < n; i++) out[i] = Math.min(a[i], b[i]); return;
    case 'max': for (let i = 0; i < n; i++) out[i] = Math.max(a[i], b[i]); return;
    case 'sqrt': for (let i = 0; i < n; i++) out[i] = Math.sqrt(a[i]); return;
    case 'hypot': for (let i = 0; i < n; i++) out[i] = Math.hypot(a[i], b[i]); return;
    case 'atan2': for (let i = 0; i < n; i++) out[i] = Math.atan2(a[i], b[i]); return;
    case 'select': for (let i = 0; i < n; i++) out[i] = a[i] ? b[i] : c[i]; return;
    case 'nonzero': for (let i = 0; i < n; i++) out[i] = a[i] === 0 ? 1 : a[i]; return;
    default: runDearer(DEARER[op], out, a);
  }
}

/** What depends only on y or t is the same along a row, so it is worth remembering the last argument. */
function runDearer(compute: (value: number) => number, out: Lanes, a: Lanes): void {
  for (let i = 0; i < out.length; i++) out[i] = i > 0 && Object.is(a[i], a[i - 1]) ? out[i - 1] : compute(a[i]);
}

/** The engine's `%` is many times faster once it knows that both sides are natural numbers. */
function remainder(a: number, b: number): number {
  return a > 0 && b > 0 && a === (a | 0) && b === (b | 0) ? (a | 0) % (b | 0) : a % b;
}

export function evaluate(op: Operation, args: readonly number[]): number {
  const out = new Float64Array(1);
  const [a, b, c] = args.map((argument) => Float64Array.of(argument));
  runOperation(op, out, a, b, c);
  return out[0];
}
