import { BYTE, exactly, type Range } from '../../compiler/range';
import { MAX_STEPS } from '../../language/limits';
import { encloses } from '../../stack-code/schedule/graph';
import { Refusal } from '../error';
import { type Formula, isConstant, type Loop, type Node, type Region, usersIn } from '../graph/node';
import { BITWISE, CONDITIONS, isAmong, type Operation, ROUNDINGS } from '../graph/operations';
import { denominatorOf, lcm } from '../graph/rational';
import { MAX_OPERATIONS } from '../limits';
import { ANY, boundsOf } from './intervals';

/** Bits for the inputs that a value depends on. */
export const INPUT_BITS = { x: 1, y: 2, t: 4 };

/** The cells that reach some point: those that reach `outer`, and for which the condition has this truth. */
export interface Guard {
  readonly condition: Entry;
  readonly truth: boolean;
  readonly outer?: Guard;
}

/** One evaluation of a node. A node in a loop has an entry for each trip. */
export interface Entry {
  readonly index: number;
  readonly op: Operation | 'constant' | 'x' | 'y' | 't' | 'copy';
  readonly args: readonly Entry[];
  /** Missing for what only steers a loop whose count varies. */
  readonly node?: Node;
  readonly guard?: Guard;
  readonly constant: number;
  readonly inputs: number;
  /** What interval arithmetic proves. */
  readonly bounds: Range;
  /** The value is always a whole number over this, which is infinite if there is no such number. */
  readonly denominator: number;
}

/** A formula as a straight line of operations, with every loop unrolled. Running and analysing it are single passes. */
export interface Tape {
  readonly entries: readonly Entry[];
  readonly colour: readonly Entry[];
  readonly interval?: Entry;
}

export function recordTape(formula: Formula): Tape {
  const recorder = new Recorder(formula);
  const colour = formula.colour.map((node) => recorder.entryOf(node));
  return { entries: recorder.entries, colour, interval: formula.interval && recorder.entryOf(formula.interval) };
}

class Recorder {
  readonly entries: Entry[] = [];
  private readonly latest = new Map<Node, Entry>();
  private readonly guards = new Map<Region, Guard | undefined>();
  private readonly users: ReadonlyMap<Node, unknown>;

  constructor(formula: Formula) {
    this.users = usersIn(formula);
  }

  entryOf(node: Node): Entry {
    const known = this.latest.get(node);
    if (known) return known;
    if (node.variable) {
      this.recordLoop(node.variable.loop);
      return this.entryOf(node);
    }
    const args = node.args.map((argument) => this.entryOf(argument));
    if (this.entries.length > MAX_OPERATIONS) throw tooMuch(node);
    return this.define(node, node.op as Entry['op'], args);
  }

  private guardOf(region: Region): Guard | undefined {
    if (!region.parent || !region.guard || this.guards.has(region)) return this.guards.get(region);
    const { condition, truth } = region.guard;
    const guard = { condition: this.entryOf(condition), truth, outer: this.guardOf(region.parent) };
    this.guards.set(region, guard);
    return guard;
  }

  private recordLoop(loop: Loop): void {
    const variables = loop.variables.filter(({ current }) => this.users.has(current));
    const count = this.entryOf(loop.count);
    const outer = this.guardOf(variables[0].result.region);
    if (count.bounds.hi > MAX_STEPS) {
      const problem = `This loop may make over ${MAX_STEPS} trips. Bound its count, as in i < min(n, 20).`;
      throw new Refusal(problem, loop.place);
    }
    let state = variables.map(({ initial }) => this.entryOf(initial));
    for (let trip = 0; trip < count.bounds.hi; trip++) {
      if (this.entries.length > MAX_OPERATIONS) throw tooMuch(loop);
      const runs = trip < count.bounds.lo ? undefined : this.push('less', [this.push('constant', [], trip), count]);
      for (const node of this.latest.keys()) if (encloses(loop.body, node.region)) this.latest.delete(node);
      for (const region of this.guards.keys()) if (encloses(loop.body, region)) this.guards.delete(region);
      this.guards.set(loop.body, runs ? { condition: runs, truth: true, outer } : outer);
      const currents = variables.map(({ current }, at) => this.define(current, 'copy', [state[at]]));
      state = variables.map(({ next }, at) => {
        const entry = this.entryOf(next);
        return runs ? this.push('select', [runs, entry, currents[at]]) : entry;
      });
    }
    for (const [at, { result }] of variables.entries()) this.define(result, 'copy', [state[at]]);
  }

  private define(node: Node, op: Entry['op'], args: Entry[]): Entry {
    const entry = this.push(op, args, node.constant, node, this.guardOf(node.region));
    this.latest.set(node, entry);
    return entry;
  }

  private push(op: Entry['op'], args: Entry[], constant = 0, node?: Node, guard?: Guard): Entry {
    const entry = { index: this.entries.length, op, args, node, guard, constant, ...analyse(op, args, constant) };
    this.entries.push(entry);
    return entry;
  }
}

function tooMuch({ place }: Node | Loop): Refusal {
  return new Refusal(`This takes far more than the ${MAX_STEPS} steps that a cell has. Try fewer trips.`, place);
}

function analyse(op: Entry['op'], args: Entry[], constant: number): Pick<Entry, 'inputs' | 'bounds' | 'denominator'> {
  if (op === 'x' || op === 'y' || op === 't') return { inputs: INPUT_BITS[op], bounds: { ...BYTE }, denominator: 1 };
  if (op === 'constant') {
    return {
      inputs: 0,
      bounds: Number.isNaN(constant) ? ANY : exactly(constant),
      denominator: denominatorOf(constant),
    };
  }
  if (op === 'copy') return { inputs: args[0].inputs, bounds: args[0].bounds, denominator: args[0].denominator };
  const inputs = args.reduce((all, argument) => all | argument.inputs, 0);
  const ranges = args.map(({ bounds }) => bounds);
  const denominator = denominatorFor(op, args);
  // A copy, since `boundsOf` takes one object for one value.
  return { inputs, bounds: { ...boundsOf(op, ranges) }, denominator: denominator < 2 ** 31 ? denominator : Infinity };
}

function denominatorFor(op: Operation, [a, b = a, c]: Entry[]): number {
  if (isAmong(BITWISE, op) || isAmong(CONDITIONS, op) || isAmong(ROUNDINGS, op) || op === 'sign') return 1;
  switch (op) {
    case 'multiply':
      return a.denominator * b.denominator;
    case 'divide':
      return b.node && isConstant(b.node) ? a.denominator * denominatorOf(1 / b.constant) : Infinity;
    case 'pow':
      return b.denominator === 1 && b.bounds.lo >= 0
        ? a.denominator === 1
          ? 1
          : a.denominator ** b.bounds.hi
        : Infinity;
    case 'select':
      return lcm(b.denominator, c.denominator);
    default:
      return RATIONAL.includes(op) ? lcm(a.denominator, b.denominator) : Infinity;
  }
}

const RATIONAL: Operation[] = ['add', 'subtract', 'negate', 'remainder', 'mod', 'abs', 'min', 'max', 'nonzero'];
