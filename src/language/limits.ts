/** Cells along each side of the canvas. */
export const SIZE = 256;
export const CELL_COUNT = SIZE * SIZE;
/** Frames of a program that contains `T`. */
export const FRAME_COUNT = 256;

export const MAX_COMMANDS = 1024;
export const MAX_TEXT_BYTES = 1_000_000;
export const ORIGINAL_PAGE = 'https://susam.net/fxyt.html';
/** The longest program that the original page opens from a link. */
export const MAX_PORTABLE_COMMANDS = 256;

export const STACK_SLOTS = 8;
export const MAX_LOOP_DEPTH = 8;
export const MAX_STEPS = 1000;
export const MAX_MODE = 2;
export const DEFAULT_INTERVAL = 100;

export const INT_MIN = -2147483648;
export const INT_MAX = 2147483647;

/** Refuses an x, y or t that is not a whole number from 0 to 255. */
export function checkCoordinate(name: 'x' | 'y' | 't', value: number): void {
  if (!Number.isInteger(value) || value < 0 || value >= SIZE) {
    const shown = typeof value === 'string' ? `the string "${value}"` : String(value);
    throw new RangeError(`${name} must be a whole number from 0 to ${SIZE - 1}, not ${shown}.`);
  }
}
