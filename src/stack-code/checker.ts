import { Interpreter } from '../language/interpreter';
import { CELL_COUNT, SIZE } from '../language/limits';
import { compile } from '../language/reader';
import { canCompile, createPainter } from '../render/cpu/painters';
import { renderCells } from '../render/cpu/render-frame';

export interface Cell {
  readonly x: number;
  readonly y: number;
  readonly t: number;
}

/** What a program shows, or what it should. */
export interface Animation {
  readonly frameCount: number;
  /** Little-endian RGBA words, top row first; 0 where a cell stops. The next call may overwrite them. */
  paint(t: number): Int32Array;
  interval(t: number): number;
}

export type Verdict =
  /** `difference` is the most that any channel is off by. */
  | { readonly same: true; readonly difference: number }
  | { readonly same: false; readonly reason: 'frame-count' | 'interval' | 'stop' | 'colour'; readonly cell: Cell };

export interface CheckOptions {
  /** The levels by which each channel may differ. */
  readonly within?: number;
  /** The frames to compare, in order. The default is all. */
  readonly frames?: Iterable<number>;
}

/** Runs a candidate on every cell of every frame, and gives the first cell found that tells it from `expected`. */
export function checkEveryCell(expected: Animation, candidate: Animation, options: CheckOptions = {}): Verdict {
  const { within = 0, frames = spreadFrames(expected.frameCount) } = options;
  if (candidate.frameCount !== expected.frameCount) return { same: false, reason: 'frame-count', cell: corner(0) };
  let difference = 0;
  for (const t of frames) {
    const wanted = expected.paint(t);
    const actual = candidate.paint(t);
    const worst = findWorstCell(wanted, actual);
    const cell = { x: worst % SIZE, y: SIZE - 1 - Math.floor(worst / SIZE), t };
    if (actual[worst] === 0 || wanted[worst] === 0) return { same: false, reason: 'stop', cell };
    difference = Math.max(difference, colourDistance(wanted[worst], actual[worst]));
    if (difference > within) return { same: false, reason: 'colour', cell };
    if (candidate.interval(t) !== expected.interval(t)) return { same: false, reason: 'interval', cell: corner(t) };
  }
  return { same: true, difference };
}

/** Compiles commands. Unlike the renderer's painters, these are not cached: a search makes thousands. */
export function animationOf(code: string): Animation {
  const program = compile(code);
  const interpreter = new Interpreter(program.code);
  const painter = canCompile() ? createPainter(program) : undefined;
  const pixels = new Int32Array(CELL_COUNT);
  return {
    frameCount: program.frameCount,
    paint(t: number): Int32Array {
      if (!painter) return new Int32Array(renderCells(program, t).buffer);
      painter(pixels, t);
      return pixels;
    },
    interval(t: number): number {
      interpreter.run(0, 0, t);
      return interpreter.interval;
    },
  };
}

/** Paints each frame only once, at 256 kB a frame. */
export function remembering(animation: Animation): Animation {
  const frames: Int32Array[] = [];
  return { ...animation, paint: (t: number): Int32Array => (frames[t] ??= animation.paint(t).slice()) };
}

/** Every frame, with the ends first and neighbours far apart, so that a difference shows early. */
export function spreadFrames(frameCount: number): number[] {
  // An odd stride visits all 256, and this one is near the golden section.
  const strided = Array.from({ length: frameCount }, (_, index) => (index * 159) % frameCount);
  return [...new Set([0, frameCount - 1, ...strided])];
}

/** The most that a channel differs between two colours, packed a byte to a channel. */
export function colourDistance(a: number, b: number): number {
  return Math.max(
    Math.abs((a & 255) - (b & 255)),
    Math.abs(((a >> 8) & 255) - ((b >> 8) & 255)),
    Math.abs(((a >> 16) & 255) - ((b >> 16) & 255)),
  );
}

/** The index of a cell that stops, or else of the one that differs most. */
function findWorstCell(wanted: Int32Array, actual: Int32Array): number {
  let worst = 0;
  let greatest = 0;
  for (let index = 0; index < CELL_COUNT; index++) {
    const a = wanted[index];
    const b = actual[index];
    if (a === 0 || b === 0) return index;
    if (a === b) continue;
    const distance = colourDistance(a, b);
    if (distance > greatest) {
      greatest = distance;
      worst = index;
    }
  }
  return worst;
}

function corner(t: number): Cell {
  return { x: 0, y: 0, t };
}
