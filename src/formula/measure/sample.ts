import type { Cell } from '../../stack-code/checker';
import { TapePlayer } from './player';
import type { Tape } from './tape';

const SAMPLE_SIZE = 768;
/** Where formulas tend to have their extremes and their zeros. */
const LANDMARKS = [0, 128, 255];
const NEAR_LANDMARKS = [...LANDMARKS, 1, 127];

/** The same cells every time: the corners and the middles, then scattered ones, some of them on edges and diagonals. */
export function sampleCells(): Cell[] {
  let seed = 12;
  const random = (limit: number): number => {
    seed = (seed * 48271) % 2147483647;
    return Math.floor((seed / 2147483647) * limit);
  };
  const coordinate = (): number => (random(10) === 0 ? NEAR_LANDMARKS[random(NEAR_LANDMARKS.length)] : random(256));
  const cells = LANDMARKS.flatMap((x) => LANDMARKS.flatMap((y) => LANDMARKS.map((t) => ({ x, y, t }))));
  while (cells.length < SAMPLE_SIZE) cells.push({ x: coordinate(), y: coordinate(), t: coordinate() });
  return cells;
}

export function playOn(tape: Tape, cells: readonly Cell[]): TapePlayer {
  const player = new TapePlayer(tape, cells.length);
  for (const name of ['x', 'y', 't'] as const) player.inputs[name].set(cells.map((cell) => cell[name]));
  player.play();
  return player;
}
