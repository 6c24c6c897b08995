import { type Block, type Graph, isLeaf, operandsOf, rootsOf, usersIn, type Value } from './graph';
import { ownLength } from './spelling';

/** What every plan of a graph needs to know about it. */
export class Survey {
  readonly users: ReadonlyMap<Value, readonly Value[]>;
  private readonly lengths = new Map<Value, number>();
  private readonly standalone = new Set<Value>();
  private readonly outside = new Map<Block, Set<Value>>();

  constructor(readonly graph: Graph) {
    this.users = usersIn(rootsOf(graph));
    for (const value of this.users.keys()) {
      const operands = [...new Set(operandsOf(value))].filter((operand) => !isLeaf(operand));
      const length = operands.reduce((sum, operand) => sum + this.treeLength(operand) - 1, ownLength(value) + 1);
      this.lengths.set(value, value.op === 'current' ? 1 : length);
      const isPrivate = (operand: Value): boolean => this.isStandalone(operand) && !this.isShared(operand);
      if (value.op !== 'current' && value.args.every((arg) => isLeaf(arg) || isPrivate(arg)))
        this.standalone.add(value);
    }
  }

  isShared(value: Value): boolean {
    return (this.users.get(value)?.length ?? 0) > 1 || (value.block?.results.length ?? 0) > 1;
  }

  /** Whether it is computed from leaves alone, by steps that serve nothing else. */
  isStandalone(value: Value): boolean {
    return this.standalone.has(value);
  }

  /** About how many commands it takes if nothing is shared. */
  treeLength(value: Value): number {
    return this.lengths.get(value) ?? 1;
  }

  /** Whether anything but the block's body needs the value. */
  isNeededOutside(block: Block, value: Value): boolean {
    let reached = this.outside.get(block);
    if (!reached) {
      reached = new Set(rootsOf(this.graph));
      for (const user of reached) {
        const entry = [block.count, ...block.variables.map(({ initial }) => initial)];
        for (const operand of user.block === block ? entry : operandsOf(user)) reached.add(operand);
      }
      this.outside.set(block, reached);
    }
    return reached.has(value);
  }
}
