import { MAX_STEPS } from '../../language/limits';
import {
  type Assignment,
  type Expression,
  flatten,
  node,
  numberNode,
  read,
  type Statement,
  type Variable,
  variablesIn,
} from './statements';
import type { Block, Helper, Step, Term } from './terms';
import { Uses } from './uses';

export interface Layout {
  /** For each command, the stretch of code that it lies in. */
  readonly sections: readonly number[];
  /** Terms that are to have a name although they are used only once, with the name that suits each. */
  readonly roles: ReadonlyMap<Term, string | undefined>;
}

/** Two lines' worth. The writer finds better places to split, but takes quadratic time over it. */
const MAX_NODES = 64;

/** Chooses which terms get a name, and writes the others out where they are used. */
export function toStatements(steps: readonly Step[], layout: Layout): Statement[] {
  return new Conversion(new Uses(steps), layout).convert(steps);
}

class Conversion {
  private readonly variables = new Map<Term | Helper, Variable>();
  /** How many nodes each term without a name takes to write. */
  private readonly lengths = new Map<Term, number>();
  private readonly everRead = new Set<Variable>();

  constructor(
    private readonly uses: Uses,
    private readonly layout: Layout,
  ) {}

  /** `outputs` are what the block hands on. Named where they are made, they can be assigned there too. */
  convert(steps: readonly Step[], outputs: readonly Term[] = []): Statement[] {
    const inputs = steps.flatMap((step) =>
      'carried' in step ? this.carriedBy(step).map(({ initial }) => initial) : [],
    );
    const handedOn = new Set([...inputs, ...outputs.filter(({ size }) => size > 0)]);
    return steps.flatMap((step): Statement[] => {
      if (step.kind === 'define') return this.define(step.term, handedOn.has(step.term));
      if ('value' in step) return [{ ...step, value: this.expression(step.value) }];
      if (!this.uses.needs(step)) return [];
      return step.kind === 'helper' ? [this.helper(step)] : this.block(step);
    });
  }

  private define(term: Term, isHandedOn: boolean): Statement[] {
    const { sections, roles } = this.layout;
    const uses = this.uses.of(term);
    const travels = uses.some((at) => sections[at] !== sections[term.at]);
    const length = term.args.reduce((sum, argument) => sum + (this.lengths.get(argument) ?? 1), 1);
    const isWanted = uses.length === 1 && (isHandedOn || roles.has(term) || length > MAX_NODES);
    const isNamed = isWanted || (term.size > 0 && (uses.length > 1 || travels));
    if (!isNamed) {
      this.lengths.set(term, length);
      return [];
    }
    const value = this.expression(term);
    // What the author thought short enough to write twice, such as `v ** 2`, is written twice here too.
    const isRemade = term.commands.some((at) => at !== term.at);
    if (isRemade && !isHandedOn && !roles.has(term) && value.args.every(({ args }) => args.length === 0)) return [];
    return [{ kind: 'assign', target: this.declare(term), value, at: term.at }];
  }

  private helper(helper: Helper): Statement {
    const { parameters, result, at } = helper;
    const value = node('list', ...parameters.map((parameter) => read(this.declare(parameter))));
    const body = this.convert(helper.body);
    // Comments after the result speak of how one call differs from the next.
    const last = Math.max(result.at, ...flatten(body).map((statement) => statement.at));
    body.push({ kind: 'return', value: this.expression(result), at: last });
    return { kind: 'helper', target: this.declare(helper), value, body, at, end: last };
  }

  private block(block: Block): Statement[] {
    const { control, opposes, at, end } = block;
    const carried = this.carriedBy(block);
    const counter = this.expression(control);
    const entries = carried.map(({ variable, initial, isMode }): Assignment => {
      const target = this.declare(variable, isMode ? 'mode' : undefined);
      const apart = block.kind === 'loop' && this.uses.of(initial).length > 1;
      return { kind: 'assign', target, value: this.expression(initial), at, apart };
    });
    const body = this.convert(
      block.body,
      carried.map(({ next }) => next),
    );
    const updates = carried.map(({ next }, index) => ({ target: entries[index].target, value: this.expression(next) }));
    body.push(...inSequence(updates, end - 1));

    // A loop that never reads what it changes gives the same after one pass as after many.
    const repeats = block.kind === 'loop' && entries.some(({ target }) => this.everRead.has(target));
    if (!repeats) {
      const condition = control.range.lo < 0 ? node('>', counter, numberNode(0)) : counter;
      return [...entries, { kind: 'if', value: condition, opposes, body, at, end }];
    }
    // A cell stops before it makes more passes than this, and so the formula ends too.
    const count = control.range.hi > MAX_STEPS ? node('min', counter, numberNode(MAX_STEPS)) : counter;
    return [...entries, { kind: 'loop', value: count, body, at, end }];
  }

  private carriedBy(block: Block): Block['carried'] {
    return block.carried.filter(({ variable }) => this.uses.of(variable).length > 0);
  }

  private declare(key: Term | Helper, role = this.layout.roles.get(key as Term)): Variable {
    const variable = { role };
    this.variables.set(key, variable);
    return variable;
  }

  private expression(term: Term): Expression {
    const variable = this.variables.get(term);
    if (variable) {
      this.everRead.add(variable);
      return read(variable);
    }
    return {
      op: term.op,
      args: term.args.map((argument) => this.expression(argument)),
      number: term.op === 'number' ? term.range.lo : undefined,
      variable: term.helper && this.variables.get(term.helper),
      commands: term.commands,
    };
  }
}

/** Orders assignments that happen at once, so that none overwrites what a later one reads. */
function inSequence(updates: { target: Variable; value: Expression }[], at: number): Assignment[] {
  const sequence: Assignment[] = [];
  let waiting = updates.filter(({ target, value }) => value.variable !== target);
  while (waiting.length > 0) {
    const isFree = (target: Variable): boolean =>
      waiting.every((other) => other.target === target || !variablesIn(other.value).includes(target));
    const free = waiting.find(({ target }) => isFree(target));
    const { target } = free ?? waiting[0];
    if (free) {
      sequence.push({ kind: 'assign', ...free, at });
      waiting = waiting.filter((update) => update !== free);
      continue;
    }
    // The rest form cycles of plain copies, such as a swap.
    const saved: Variable = { role: 'old' };
    sequence.push({ kind: 'assign', target: saved, value: read(target), at });
    waiting = waiting.map((update) => (update.value.variable === target ? { ...update, value: read(saved) } : update));
  }
  return sequence;
}
