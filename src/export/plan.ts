import { checkCoordinate, FRAME_COUNT, SIZE } from '../language/limits';
import { checkProgram, type Program } from '../language/program';
import { LAYOUTS, type Layout, LOOKS, type Look } from '../render/looks/names';
import {
  type ExportFormat,
  type ExportOptions,
  FORMATS,
  MAX_COLOURS,
  MAX_SCALE,
  MAX_SIDE,
  MAX_SPEED,
  MIN_SIDE,
  MIN_SPEED,
} from './options';

/** Options that have been checked, with their defaults filled in. */
export interface ExportPlan {
  readonly format: ExportFormat;
  readonly width: number;
  readonly height: number;
  readonly layout: Layout;
  readonly look: Look;
  /** The range of the program's frames, before `step` thins it. */
  readonly first: number;
  readonly count: number;
  readonly step: number;
  readonly speed: number;
  readonly colours: number;
  readonly dither: boolean;
  readonly maxSize?: number;
}

export function planExport(program: Program, options: ExportOptions): ExportPlan {
  checkProgram(program);
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`Expected options such as { format: 'gif' }, not ${options}.`);
  }
  const { format = 'png', layout = 'fit', look = 'crisp', step = 1, speed = 1, maxSize } = options;
  const { colours = MAX_COLOURS, dither = false } = options;
  checkChoice('format', format, FORMATS);
  checkChoice('layout', layout, LAYOUTS);
  checkChoice('look', look, LOOKS);
  checkWhole('frame step', step, 1, FRAME_COUNT);
  checkWhole('number of colours', colours, 2, MAX_COLOURS);
  if (!(typeof speed === 'number' && speed >= MIN_SPEED && speed <= MAX_SPEED)) {
    throw new RangeError(`The speed must be a number from ${MIN_SPEED} to ${MAX_SPEED}, not ${speed}.`);
  }
  if (maxSize !== undefined && !(typeof maxSize === 'number' && maxSize >= 1)) {
    throw new RangeError(`The size limit must be a number of bytes, such as 10e6, not ${maxSize}.`);
  }
  const [width, height] = sidesOf(format, options);
  const range = rangeOf(program, format, options);
  return { format, width, height, layout, look, ...range, step, speed, colours, dither: Boolean(dither), maxSize };
}

export function holdsOneFrame(format: ExportFormat): boolean {
  return format === 'png' || format === 'ppm';
}

export function holdsTiming(format: ExportFormat): boolean {
  return format === 'apng' || format === 'gif' || format === 'video';
}

export function checkScale(scale: number): void {
  checkWhole('scale', scale, 1, MAX_SCALE);
}

function checkChoice(name: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value)) throw new RangeError(`Unknown ${name} "${value}"; use ${choices.join(', ')}.`);
}

function checkWhole(name: string, value: number, min: number, max: number): void {
  if (!Number.isInteger(value) || value < min || value > max) {
    throw new RangeError(`The ${name} must be a whole number from ${min} to ${max}, not ${value}.`);
  }
}

function sidesOf(format: ExportFormat, { scale, size }: ExportOptions): readonly [number, number] {
  if (size === undefined) {
    checkScale(scale === undefined ? 1 : scale);
    return [SIZE * (scale ?? 1), SIZE * (scale ?? 1)];
  }
  if (scale !== undefined) throw new RangeError('Choose a scale or a size, not both.');
  const sides = typeof size === 'number' ? ([size, size] as const) : size;
  if (!Array.isArray(sides) || sides.length !== 2) throw new TypeError('Expected the size as [width, height].');
  const [width, height] = sides;
  checkWhole('width', width, MIN_SIDE, MAX_SIDE);
  checkWhole('height', height, MIN_SIDE, MAX_SIDE);
  if (format === 'video' && (width % 2 || height % 2)) {
    throw new RangeError(`Video needs an even width and height, not ${width}×${height}.`);
  }
  return [width, height];
}

function rangeOf(program: Program, format: ExportFormat, options: ExportOptions): { first: number; count: number } {
  const { t, frames } = options;
  if (frames === undefined) {
    if (t !== undefined) checkCoordinate('t', t);
    return { first: t ?? 0, count: holdsOneFrame(format) || t !== undefined ? 1 : program.frameCount };
  }
  if (t !== undefined) throw new RangeError('Choose one frame or a range of frames, not both.');
  if (!Array.isArray(frames) || frames.length !== 2) throw new TypeError('Expected frames as [first, last].');
  const [first, last] = frames;
  checkCoordinate('t', first);
  checkCoordinate('t', last);
  if (first > last) throw new RangeError(`The first frame, ${first}, comes after the last, ${last}.`);
  if (holdsOneFrame(format) && first < last) {
    throw new RangeError(`A ${format.toUpperCase()} holds one frame. Use APNG or GIF for a range.`);
  }
  return { first, count: last - first + 1 };
}
