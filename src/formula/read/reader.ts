import type { AnyNode } from 'acorn';
import { DEFAULT_INTERVAL } from '../../language/limits';
import { Refusal } from '../error';
import { NodeBuilder } from '../graph/builder';
import { type Branch, isConstant, type Node, type Place } from '../graph/node';
import { MAX_NESTING, MAX_READING } from '../limits';
import { type Binding, list, type Meaning, mapNodes, NOTHING, nodesIn, number, type Scope } from './meaning';
import { spanOf } from './parse';

/** What ends a run of statements early is kept in variables too, so that branches and loops carry it like any other. */
export const CONTROL = {
  returned: { name: 'whether it has returned', isConstant: false },
  result: { name: 'the result', isConstant: false },
  broken: { name: 'whether the loop has ended', isConstant: false },
  continued: { name: 'whether the trip has ended', isConstant: false },
  interval: { name: 'the interval', isConstant: false },
} satisfies Record<string, Binding>;

export const EXITS = [CONTROL.returned, CONTROL.broken, CONTROL.continued];

/** The state of running a formula on symbols rather than numbers. */
export class Reader {
  readonly places: Place[];
  readonly nodes: NodeBuilder;
  /** The arrow functions that are being inlined. */
  readonly calls: AnyNode[] = [];
  scope: Scope = { bindings: new Map() };
  /** A binding that is missing here has not been reached yet. */
  store = new Map<Binding, Meaning>();

  private depth = 0;
  private work = 0;

  constructor(
    whole: AnyNode,
    /** Whether loops with a constant count are written out. */
    readonly unrolls: boolean,
  ) {
    this.places = [{ ...spanOf(whole), order: 0 }];
    this.nodes = new NodeBuilder(this.places[0]);
    for (const name of ['x', 'y', 't'] as const) {
      const binding = { name, isConstant: false };
      this.scope.bindings.set(name, binding);
      this.store.set(binding, number(this.nodes.input(name)));
    }
    this.store.set(CONTROL.interval, number(this.nodes.constant(DEFAULT_INTERVAL)));
    this.store.set(CONTROL.result, NOTHING);
    this.clear(EXITS);
  }

  /** The builder, set to give new nodes this place. */
  at(syntax: AnyNode): NodeBuilder {
    this.nodes.place = { ...spanOf(syntax), order: this.places.length };
    this.places.push(this.nodes.place);
    return this.nodes;
  }

  /** Reads a piece of syntax, within the bounds on depth and work. */
  bounded<Result>(syntax: AnyNode, read: () => Result): Result {
    this.work += 1;
    if (this.depth > MAX_NESTING || this.work > MAX_READING) {
      const problem = 'With its functions and loops written out, the formula is too large. Try fewer calls or trips.';
      throw new Refusal(problem, spanOf(this.calls[0] ?? syntax));
    }
    this.depth++;
    const result = read();
    this.depth--;
    return result;
  }

  /** Runs `read` in a new scope, whose variables are forgotten afterwards. */
  inScope<Result>(parent: Scope, read: () => Result): Result {
    const outer = this.scope;
    const bindings = new Map<string, Binding>();
    this.scope = { bindings, parent };
    const result = read();
    // A function that is returned may still need them.
    if (!['function', 'list'].includes((result as Meaning | undefined)?.kind ?? '')) {
      for (const binding of bindings.values()) this.store.delete(binding);
    }
    this.scope = outer;
    return result;
  }

  flag(binding: Binding): Node {
    return nodesIn(this.store.get(binding) ?? NOTHING)[0];
  }

  clear(flags: readonly Binding[]): void {
    for (const flag of flags) this.store.set(flag, number(this.nodes.constant(0)));
  }

  /** Reads both arms, and merges what they give and what they assign. */
  branch(syntax: AnyNode, condition: Node, ifTrue: () => Meaning, ifFalse: () => Meaning = () => NOTHING): Meaning {
    if (isConstant(condition)) return condition.constant ? ifTrue() : ifFalse();
    const branch = this.nodes.branch(condition);
    const before = this.store;
    this.work += before.size / 8;
    const [first, second] = [ifTrue, ifFalse].map((read, arm) => {
      this.store = new Map(before);
      return { meaning: this.nodes.within(branch.arms[arm], read), store: this.store };
    });
    this.store = before;
    for (const binding of before.keys()) {
      const [a = NOTHING, b = NOTHING] = [first.store.get(binding), second.store.get(binding)];
      before.set(binding, a === b ? a : this.merge(syntax, branch, a, b, binding));
    }
    return this.merge(syntax, branch, first.meaning, second.meaning);
  }

  /** Runs `read` only for the cells that have not met one of these exits. */
  unless(syntax: AnyNode, exits: readonly Binding[], read: () => void): void {
    const exited = this.at(syntax).either(...exits.map((exit) => this.flag(exit)));
    this.branch(syntax, this.nodes.apply('not', exited), () => {
      this.clear(exits);
      read();
      return NOTHING;
    });
  }

  /** What stands for a value that has not been given: JavaScript's undefined, or anything for a result to come. */
  blank(like: Meaning, binding?: Binding): Meaning {
    return mapNodes(like, () => this.nodes.constant(binding === CONTROL.result ? 0 : Number.NaN));
  }

  private merge(syntax: AnyNode, branch: Branch, a: Meaning, b: Meaning, binding?: Binding): Meaning {
    const merge = (one: Meaning, other: Meaning): Meaning => this.merge(syntax, branch, one, other, binding);
    const blue = (meaning: Meaning): Meaning =>
      list([...new Array(2).fill(this.nodes.constant(0)), ...nodesIn(meaning)]);
    if (a === b) return a;
    this.work++;
    if (a.kind === 'nothing' || b.kind === 'nothing') {
      const blank = this.blank(a.kind === 'nothing' ? b : a, binding);
      return blank.kind === 'nothing' ? blank : a.kind === 'nothing' ? merge(blank, b) : merge(a, blank);
    }
    if (a.kind === 'number' && b.kind === 'number') {
      const node = this.at(syntax).select(branch, a.node, b.node);
      this.nodes.place.name = binding === CONTROL.result ? undefined : binding?.name;
      return number(node, a.type === b.type ? a.type : 'either');
    }
    if (a.kind === 'list' && b.kind === 'list' && a.items.length === b.items.length) {
      return { kind: 'list', items: a.items.map((item, index) => merge(item, b.items[index])) };
    }
    if (a.kind === 'number' && b.kind === 'list') return merge(blue(a), b);
    if (a.kind === 'list' && b.kind === 'number') return merge(a, blue(b));
    throw new Refusal('The two sides of this choice must be numbers, or lists of the same length.', spanOf(syntax));
  }
}
