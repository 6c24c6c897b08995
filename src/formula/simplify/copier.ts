import { NodeBuilder } from '../graph/builder';
import { type Branch, type Formula, isConstant, type Loop, type Node, type Region, usersIn } from '../graph/node';
import type { Operation } from '../graph/operations';

/** Rebuilds what a formula's picture depends on. A subclass says what each operation becomes. */
export abstract class Copier {
  protected readonly nodes: NodeBuilder;
  protected readonly users: ReadonlyMap<Node, readonly Node[]>;
  private readonly copies = new Map<Node, Node>();
  private readonly regions = new Map<Region, Region>();
  private readonly branches = new Map<Branch, Branch>();

  constructor(private readonly formula: Formula) {
    this.nodes = new NodeBuilder(formula.places[0]);
    this.users = usersIn(formula);
    this.regions.set(formula.root, this.nodes.root);
  }

  copyFormula(): Formula {
    const { colour, interval, places } = this.formula;
    const copies = colour.map((node) => this.copy(node));
    return { colour: copies, interval: interval && this.copy(interval), root: this.nodes.root, places };
  }

  protected abstract copyOperation(node: Node, op: Exclude<Operation, 'select'>): Node;

  protected copyConstant(node: Node): Node {
    return this.nodes.constant(node.constant);
  }

  protected copyInitial(initial: Node, _current: Node): Node {
    return this.copy(initial);
  }

  protected copy(node: Node): Node {
    const copy = this.copies.get(node) ?? this.beside(node, () => this.copyAfresh(node));
    this.copies.set(node, copy);
    return copy;
  }

  /** Builds where a node stands, and with its place. */
  protected beside<Result>(node: Node, build: () => Result): Result {
    return this.nodes.within(this.regionFor(node.region), () => {
      this.nodes.place = node.place;
      return build();
    });
  }

  /** Selects on the same branch as `select` does, between what `convert` makes of its arms. */
  protected selectLike(select: Node, convert: (arm: Node) => Node): Node {
    const [condition, ifTrue, ifFalse] = select.args;
    const copy = this.copy(condition);
    if (isConstant(copy) || !select.branch) return convert(copy.constant ? ifTrue : ifFalse);
    const branch = this.branches.get(select.branch) ?? {
      condition: copy,
      arms: [this.regionFor(select.branch.arms[0]), this.regionFor(select.branch.arms[1])],
    };
    this.branches.set(select.branch, branch);
    const [a, b] = [ifTrue, ifFalse].map((arm, at) => this.nodes.within(branch.arms[at], () => convert(arm)));
    return this.nodes.select(branch, a, b);
  }

  private regionFor(region: Region): Region {
    const { parent, guard } = region;
    let copy = this.regions.get(region);
    if (!copy && parent && guard) {
      const [outer, condition] = [this.regionFor(parent), this.copy(guard.condition)];
      copy = isConstant(condition) ? outer : { parent: outer, depth: outer.depth + 1, guard: { ...guard, condition } };
      this.regions.set(region, copy);
    }
    return copy ?? this.nodes.region;
  }

  private copyAfresh(node: Node): Node {
    const { op } = node;
    if (op === 'constant') return this.copyConstant(node);
    if (op === 'x' || op === 'y' || op === 't') return this.nodes.input(op);
    if (op === 'select') return this.selectLike(node, (arm) => this.copy(arm));
    if (op !== 'current' && op !== 'result') return this.copyOperation(node, op);
    if (node.variable) this.copyLoop(node.variable.loop);
    return this.copy(node);
  }

  private copyLoop(loop: Loop): void {
    const variables = loop.variables.filter(({ current }) => this.users.has(current));
    const initials = variables.map(({ initial, current }) => this.copyInitial(initial, current));
    const count = this.copy(loop.count);
    const remember = (originals: Node[], copies: Node[]): void => {
      for (const [at, node] of originals.entries())
        this.copies.set(node, Object.assign(copies[at], { place: node.place }));
    };
    this.nodes.place = loop.place;
    const results = this.nodes.loop(count, initials, (currents, body) => {
      this.regions.set(loop.body, body);
      remember(
        variables.map(({ current }) => current),
        currents,
      );
      return variables.map(({ next }) => this.copy(next));
    });
    remember(
      variables.map(({ result }) => result),
      results,
    );
  }
}
