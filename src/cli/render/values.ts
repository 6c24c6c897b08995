import { InvalidArgumentError } from 'commander';
import { MAX_SIDE, MAX_SPEED, MIN_SIDE, MIN_SPEED } from '../../export/options';

const PREFIXES = ['', 'k', 'm', 'g'];

export function sides(text: string): [width: number, height: number] {
  const [width, height = width] = /^\d+([x×]\d+)?$/i.test(text) ? text.split(/[x×]/i).map(Number) : [];
  if (Math.min(width, height) >= MIN_SIDE && Math.max(width, height) <= MAX_SIDE) return [width, height];
  throw new InvalidArgumentError(`It must be a width and a height from ${MIN_SIDE} to ${MAX_SIDE}, such as 1920x1080.`);
}

export function speed(text: string): number {
  const value = /^(\d+\.?\d*|\.\d+)[x×]?$/i.test(text) ? Number.parseFloat(text) : Number.NaN;
  if (value >= MIN_SPEED && value <= MAX_SPEED) return value;
  throw new InvalidArgumentError(`It must be a number from ${MIN_SPEED} to ${MAX_SPEED}, such as 0.5 or 2.`);
}

/** A kB is 1000 bytes, and a KiB is 1024. */
export function byteCount(text: string): number {
  const [, amount, prefix = '', binary] = /^(\d+\.?\d*|\.\d+) ?(?:([kmg])(i)?)?b?$/i.exec(text) ?? [];
  const bytes = Math.floor(Number(amount) * (binary ? 1024 : 1000) ** PREFIXES.indexOf(prefix.toLowerCase()) + 1e-6);
  if (bytes >= 1) return bytes;
  throw new InvalidArgumentError('It must be a size such as 10MB, 500kB or 8MiB.');
}
