import { type Lanes, runOperation } from '../graph/operations';
import type { TapePlayer } from './player';
import type { Entry, Tape } from './tape';

/** An error that moves an edge shows more than one that shifts a shade, so it gets only this much of the room. */
const EDGE = 0.3;
/** Closer than this to an edge is on it, and no precision would tell which side JavaScript's rounding takes. */
const TIE = 1e-9;

/**
 * For each entry and cell, how far the value could be off before the colour is off by a level. It is found backwards
 * from the colour, like a gradient: across a smooth operation by its slope, and across a step by the distance to it.
 */
export function findSlack(tape: Tape, player: TapePlayer): (Lanes | undefined)[] {
  const lanes = (value: number): Lanes => new Float64Array(player.laneCount).fill(value);
  const slacks: (Lanes | undefined)[] = [];
  for (const { index } of tape.colour) slacks[index] = lanes(1);
  if (tape.interval) slacks[tape.interval.index] = lanes(0.5);
  const scratch = { nudged: lanes(0), moved: lanes(0), own: lanes(0) };

  for (const entry of tape.entries.toReversed()) {
    const slack = slacks[entry.index];
    if (!slack) continue;
    entry.args.forEach((argument, at) => {
      if (argument.args.length === 0) return;
      const { own } = scratch;
      passBack(entry, at, slack, player, scratch);
      const least = slacks[argument.index] ?? lanes(Infinity);
      for (let lane = 0; lane < own.length; lane++) if (own[lane] < least[lane]) least[lane] = own[lane];
      slacks[argument.index] = least;
    });
  }
  return slacks;
}

/** Fills `own` with the slack of one argument. */
function passBack(entry: Entry, at: number, slack: Lanes, player: TapePlayer, scratch: Record<string, Lanes>): void {
  const { nudged, moved, own } = scratch;
  const args = entry.args.map((argument) => player.valuesOf(argument));
  const [a, b = a, c = a] = args;
  const result = player.valuesOf(entry);
  const fill = (rule: (lane: number) => number): void => {
    for (let lane = 0; lane < own.length; lane++) own[lane] = slack[lane] === Infinity ? Infinity : rule(lane);
  };
  const tie = Number.isFinite(entry.args[at].denominator) ? 0 : Infinity;
  const edge = (distance: number): number => (Math.abs(distance) < TIE ? tie : EDGE * Math.abs(distance));
  const offGrid = (value: number): number => value - Math.round(value);

  switch (entry.op) {
    case 'copy':
    case 'add':
    case 'subtract':
    case 'negate':
    case 'abs':
    case 'nonzero':
      own.set(slack);
      break;
    case 'level':
      fill((i) => slack[i] + Math.max(-a[i], a[i] - 255, 0));
      break;
    case 'min':
    case 'max':
      fill((i) => slack[i] + Math.abs(args[at][i] - result[i]));
      break;
    case 'select':
      if (at === 0) fill((i) => (Math.abs(b[i] - c[i]) <= slack[i] ? Infinity : 0));
      else fill((i) => (Boolean(a[i]) === (at === 1) ? slack[i] : Infinity));
      break;
    case 'less':
    case 'atMost':
    case 'equal':
      fill((i) => (slack[i] >= 1 ? Infinity : edge(a[i] - b[i])));
      break;
    case 'not':
    case 'sign':
      fill((i) => (slack[i] >= 2 ? Infinity : edge(a[i])));
      break;
    case 'floor':
    case 'ceil':
    case 'trunc':
    case 'round':
      fill((i) => (slack[i] >= 1 ? slack[i] / 2 : edge(offGrid(entry.op === 'round' ? a[i] + 0.5 : a[i]))));
      break;
    case 'and':
    case 'or':
    case 'xor':
    case 'shiftLeft':
    case 'shiftRight':
      fill((i) => edge(offGrid(args[at][i])));
      break;
    case 'mod':
    case 'remainder':
      fill((i) => Math.min(slack[i], edge(offGrid(a[i] / b[i]) * b[i])) / (at === 0 ? 1 : 1 + Math.abs(a[i] / b[i])));
      break;
    case 'constant':
    case 'x':
    case 'y':
    case 't':
      break;
    default: {
      const value = args[at];
      for (let i = 0; i < own.length; i++) nudged[i] = value[i] + 1e-9 + Math.abs(value[i]) * 1e-9;
      const [first, second] = args.map((lanes) => (lanes === value ? nudged : lanes));
      runOperation(entry.op, moved, first, second);
      for (let i = 0; i < own.length; i++)
        own[i] = slack[i] * Math.abs((nudged[i] - value[i]) / (moved[i] - result[i]));
    }
  }
}
