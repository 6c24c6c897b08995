import { compile, renderFrame } from '../../src';

const PRELUDE = `
  const { abs, sign, min, max, floor, ceil, round, trunc, sqrt, hypot, sin, cos, tan, atan, atan2, exp, log, pow, PI } = Math;
  const TAU = 2 * PI;
  const clamp = (v, lo = 0, hi = 255) => min(max(v, lo), hi);
  const mod = (a, b) => a - abs(b) * floor(a / abs(b));
  const fract = (v) => mod(v, 1);
  const mix = (a, b, k) => a + (b - a) * k;
  const step = (edge, v) => (v < edge ? 0 : 1);
  const smoothstep = (lo, hi, v) => { const k = clamp((v - lo) / (hi - lo), 0, 1); return k * k * (3 - 2 * k); };
  const grey = (v) => [v, v, v];
  const interval = () => {};
  const hsv = (h, s, v) => {
    const channel = (n) => { const k = mod(n + h * 6, 6); return 255 * v * (1 - s * max(0, min(k, 4 - k, 1))); };
    return [channel(5), channel(3), channel(1)];
  };`;

/** The judge: the formula, run as the JavaScript that it is. */
export function asFunction(text) {
  const body = /\breturn\b/.test(text) ? text : `return (${text}\n)`;
  return new Function(`${PRELUDE} return (x, y, t) => {{\n${body}\n}};`)();
}

const level = (value) => (value > 255 ? 255 : value > 0 ? Math.trunc(value) : 0);

export function colourAt(formula, x, y, t) {
  const result = formula(x, y, t);
  return (Array.isArray(result) ? result : [0, 0, result]).map(level);
}

/** The greatest error over some frames, and the least share of a frame's channel values within 4 levels. */
export function judge(text, source, frames) {
  const formula = asFunction(text);
  const program = compile(source);
  const moves = program.frameCount > 1 || /\bt\b/.test(text);
  let [worst, close] = [0, 1];
  for (const t of moves ? frames : [0]) {
    const { pixels, outcome } = renderFrame(program, t);
    if (outcome.kind !== 'ok') throw new Error(`${program.code} stops at t = ${t}: ${JSON.stringify(outcome)}`);
    let far = 0;
    for (let y = 255, at = 0; y >= 0; y--) {
      for (let x = 0; x < 256; x++, at += 4) {
        const result = formula(x, y, t);
        const isList = typeof result === 'object';
        for (let channel = 0; channel < 3; channel++) {
          const error = Math.abs(pixels[at + channel] - level(isList ? result[channel] : channel === 2 ? result : 0));
          if (error > worst) worst = error;
          if (error > 4) far++;
        }
      }
    }
    close = Math.min(close, 1 - far / (3 * 65536));
  }
  return { worst, close };
}

export const ALL_FRAMES = Array.from({ length: 256 }, (_, t) => t);
