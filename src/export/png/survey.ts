// An APNG states its number of frames and its palette before the first frame, so they must be found by looking ahead.
import { SIZE } from '../../language/limits';
import { runCell } from '../../language/trace';
import { ColourSet } from '../colour-set';
import type { Film } from '../film';
import type { Cells } from '../grid';
import { MAX_COLOURS } from '../options';
import type { Shot } from '../timing';
import { isExactDelay } from './delay';

/** Equal shots in a row, as one. */
export interface Hold extends Shot {
  readonly shots: number;
}

const WITNESSES = 16;
/** A prime that is more than there are frames, so that its multiples visit them all, in a scattered order. */
const SCATTER = 353;

/**
 * Merges equal shots where their durations add up to an exact delay. Frames are seldom rendered for this: a cell that
 * changed before will most likely change again, and the interpreter shows that at once.
 */
export async function findHolds({ program, shots, render }: Film): Promise<Hold[]> {
  const colourAt = (cell: number, t: number): string =>
    String(runCell(program, cell % SIZE, SIZE - 1 - Math.floor(cell / SIZE), t).colour);
  const holds: Hold[] = [];
  let witnesses: number[] = [];
  let held: Cells | undefined;
  for (const shot of shots) {
    const last = holds.at(-1);
    if (last && !witnesses.some((cell) => colourAt(cell, last.t) !== colourAt(cell, shot.t))) {
      const before = held ?? (await render(last.t));
      held = await render(shot.t);
      const changes = someChanges(before, held);
      if (changes.length > 0) witnesses = changes;
      else if (isExactDelay(last.duration + shot.duration)) {
        holds[holds.length - 1] = { t: last.t, duration: last.duration + shot.duration, shots: last.shots + 1 };
        continue;
      }
    } else {
      held = undefined;
    }
    holds.push({ ...shot, shots: 1 });
  }
  return holds;
}

function someChanges(before: Cells, after: Cells): number[] {
  const changes: number[] = [];
  for (let cell = 0; cell < before.length; cell++) if (before[cell] !== after[cell]) changes.push(cell);
  const count = Math.min(changes.length, WITNESSES);
  return Array.from({ length: count }, (_, index) => changes[Math.floor(((index + 0.37) * changes.length) / count)]);
}

/** Every colour of the animation, if a palette can hold them. Most that it cannot are known by a frame or two. */
export async function findPalette({ draw }: Film, shots: readonly Shot[]): Promise<Cells | undefined> {
  const palette = new ColourSet(MAX_COLOURS);
  for (let index = 0; index < shots.length; index++) {
    if (!palette.addAll(await draw(shots[(index * SCATTER) % shots.length].t))) return undefined;
  }
  return palette.colours;
}
