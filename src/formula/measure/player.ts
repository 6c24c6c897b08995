import { type Lanes, runOperation } from '../graph/operations';
import type { Entry, Tape } from './tape';

/** Runs a tape on many cells at once. This is how a formula is evaluated without running its text. */
export class TapePlayer {
  /** Fill these before playing. */
  readonly inputs: Readonly<Record<'x' | 'y' | 't', Lanes>>;
  private readonly values: Lanes[] = [];

  constructor(
    private readonly tape: Tape,
    readonly laneCount: number,
  ) {
    const lanes = (): Lanes => new Float64Array(laneCount);
    this.inputs = { x: lanes(), y: lanes(), t: lanes() };
    for (const { op, args, constant } of tape.entries) {
      if (op === 'x' || op === 'y' || op === 't') this.values.push(this.inputs[op]);
      else this.values.push(op === 'copy' ? this.valuesOf(args[0]) : lanes().fill(constant));
    }
  }

  valuesOf(entry: Entry): Lanes {
    return this.values[entry.index];
  }

  /** With `changed`, some of `INPUT_BITS`, it runs only what depends on those inputs. */
  play(changed?: number): void {
    const { values } = this;
    for (const { index, op, args, inputs } of this.tape.entries) {
      if (op === 'constant' || op === 'copy' || op === 'x' || op === 'y' || op === 't') continue;
      if (changed !== undefined && (inputs & changed) === 0) continue;
      const [a, b = a, c = a] = args;
      runOperation(op, values[index], values[a.index], values[b.index], values[c.index]);
    }
  }
}
