import type { Colour } from '../../language/outcome';

export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function hexColour(colour: Colour): string {
  return `#${colour.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** A file name made from a piece's name, with nothing in it that a file system could take for a path. */
export function fileName(name: string, suffix: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? ['fxyt'];
  return [...words.join('-')].slice(0, 48).join('') + suffix;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
