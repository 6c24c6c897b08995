import { join, magnitude, type Range } from '../../compiler/range';
import type { Cell } from '../../stack-code/checker';
import type { Node } from '../graph/node';
import type { Lanes } from '../graph/operations';
import { lcm } from '../graph/rational';
import { ANY } from './intervals';
import type { TapePlayer } from './player';
import { playOn } from './sample';
import { findSlack } from './slack';
import type { Entry, Guard, Tape } from './tape';

/** What is known of a node's values. The counts are of the sampled cells that reach it. */
export interface Facts {
  /** What interval arithmetic proves. */
  readonly bounds: Range;
  /** The finite values that the sample met. */
  readonly seen: Range;
  readonly denominator: number;
  readonly nans: number;
  readonly infinities: number;
  readonly zeros: number;
  readonly negativeZeros: number;
}

/** What the picture asks of a node's values. */
export interface Needs {
  /** The error that nearly every cell can bear. */
  readonly tolerance: number;
  /** Values beyond this look the same as it does. */
  readonly limit: number;
}

/** The share of cells that may want more precision than they get. */
const FUSSY = 0.015;
/** An arm that fewer sampled cells reach is judged by all of them. */
const FEW = 12;

/** A formula's behaviour on a sample of cells. */
export class Profile {
  readonly player: TapePlayer;
  private readonly entries = new Map<Node, Entry[]>();
  private readonly masks = new Map<Guard | undefined, Uint8Array>();
  private readonly facts = new Map<Node, Facts>();
  private readonly needs = new Map<Node, Needs>();
  private slacks?: (Lanes | undefined)[];

  constructor(
    readonly tape: Tape,
    cells: readonly Cell[],
  ) {
    this.player = playOn(tape, cells);
    this.masks.set(undefined, new Uint8Array(cells.length).fill(1));
    for (const entry of tape.entries) {
      if (entry.node && !this.entries.get(entry.node)?.push(entry)) this.entries.set(entry.node, [entry]);
    }
  }

  factsOf(node: Node): Facts {
    const facts = this.facts.get(node) ?? this.gatherFacts(this.entries.get(node) ?? []);
    this.facts.set(node, facts);
    return facts;
  }

  needsOf(node: Node): Needs {
    const needs = this.needs.get(node) ?? this.gatherNeeds(node, this.entries.get(node) ?? []);
    this.needs.set(node, needs);
    return needs;
  }

  private maskOf(guard: Guard | undefined): Uint8Array {
    let mask = this.masks.get(guard);
    if (!mask && guard) {
      const condition = this.player.valuesOf(guard.condition);
      mask = this.maskOf(guard.outer).map(
        (reaches, lane) => reaches & Number(Boolean(condition[lane]) === guard.truth),
      );
      this.masks.set(guard, mask);
    }
    return mask ?? new Uint8Array();
  }

  private gatherFacts(entries: readonly Entry[]): Facts {
    const { finite, ...reached } = this.count(entries, true);
    const { seen } = finite < FEW ? this.count(entries, false) : reached;
    const bounds = entries.length > 0 ? entries.map((entry) => entry.bounds).reduce(join) : ANY;
    const denominator = entries.reduce((common, entry) => lcm(common, entry.denominator), 1);
    return { ...reached, bounds, denominator, seen: seen.lo <= seen.hi ? seen : { lo: 0, hi: 0 } };
  }

  private count(
    entries: readonly Entry[],
    isGuarded: boolean,
  ): Omit<Facts, 'bounds' | 'denominator'> & { finite: number } {
    let [lo, hi, finite, nans, infinities, zeros, negativeZeros] = [Infinity, -Infinity, 0, 0, 0, 0, 0];
    for (const entry of entries) {
      const values = this.player.valuesOf(entry);
      const mask = this.maskOf(isGuarded ? entry.guard : undefined);
      for (let lane = 0; lane < values.length; lane++) {
        if (mask[lane] === 0) continue;
        const value = values[lane];
        if (Number.isFinite(value)) {
          finite++;
          if (value < lo) lo = value;
          if (value > hi) hi = value;
          if (value === 0) zeros++;
          if (value === 0 && 1 / value < 0) negativeZeros++;
        } else if (Number.isNaN(value)) nans++;
        else infinities++;
      }
    }
    return { seen: { lo, hi }, finite, nans, infinities, zeros, negativeZeros };
  }

  private gatherNeeds(node: Node, entries: readonly Entry[]): Needs {
    this.slacks ??= findSlack(this.tape, this.player);
    let tolerance = Infinity;
    let limit = 0;
    for (const entry of entries) {
      const slack = this.slacks[entry.index];
      if (!slack) continue;
      const values = this.player.valuesOf(entry);
      const sorted = slack.toSorted();
      const mattering = sorted.includes(Infinity) ? sorted.indexOf(Infinity) : sorted.length;
      tolerance = Math.min(tolerance, sorted[Math.floor(mattering * FUSSY)]);
      for (let lane = 0; lane < values.length; lane++) {
        const needed = Math.abs(values[lane]) - slack[lane];
        if (needed > limit && needed < Infinity) limit = needed;
      }
    }
    // The sample may have missed the cells where the value matters. In a loop, the errors of the trips add up.
    const size = limit || magnitude(this.factsOf(node).seen) || 1;
    return {
      tolerance: Math.max(Math.min(tolerance / Math.sqrt(entries.length || 1), size / 50), size / 2 ** 28),
      limit: size,
    };
  }
}
