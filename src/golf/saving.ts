import type { Program } from '../language/program';
import type { GolfResult } from './options';

/** What a run has won, and what the check found. */
export function describeSaving({ code: { length } }: Program, result: GolfResult): string {
  const saved = length - result.program.code.length;
  if (saved === 0) return `Found nothing shorter than ${length} ${length === 1 ? 'command' : 'commands'}.`;
  const percent = Math.max(Math.round((100 * saved) / length), 1);
  return `${length} → ${length - saved} commands, ${percent}% shorter. ${describeCheck(result)}`;
}

export function describeCheck({ program, difference }: GolfResult): string {
  const cells = program.frameCount > 1 ? `every cell of all ${program.frameCount} frames` : 'every cell';
  if (difference === 0) return `The same in ${cells}.`;
  return `Within ${difference} ${difference === 1 ? 'level' : 'levels'} in ${cells}.`;
}
