import { encloses } from '../../stack-code/schedule/graph';
import { Refusal } from '../error';
import { MAX_CHAIN } from '../limits';
import { type Branch, isConstant, type Node, type Place, type Region, type Variable } from './node';
import { CONDITIONS, evaluate, isAmong, type Operation } from './operations';

type Operand = Node | number;

/** Makes nodes, folding constants and sharing what is the same. It changes no result, not even in the last bit. */
export class NodeBuilder {
  readonly root: Region = { depth: 0 };
  region = this.root;

  private readonly shared = new Map<string, Node[]>();
  private count = 0;

  constructor(public place: Place) {}

  constant(constant: number): Node {
    const key = Object.is(constant, -0) ? '-0' : `${constant}`;
    return this.share(key, () => this.make('constant', [], { constant, region: this.root }));
  }

  input(name: 'x' | 'y' | 't'): Node {
    return this.share(name, () => this.make(name, [], { region: this.root }));
  }

  apply(op: Exclude<Operation, 'select'>, ...operands: Operand[]): Node {
    const args = operands.map((operand) => this.toNode(operand));
    const [a, b] = args;
    if (args.every((argument) => isConstant(argument))) {
      const constants = args.map(({ constant }) => constant);
      return this.constant(evaluate(op, constants));
    }
    if ((op === 'multiply' || op === 'divide' || op === 'pow') && isConstant(b, 1)) return a;
    if (op === 'subtract' && Object.is(b.constant, 0) && isConstant(b)) return a;
    if (op === 'not' && a.op === 'not' && a.args[0].isCondition) return a.args[0];
    return this.share(`${op} ${args.map(({ id }) => id)}`, () => this.make(op, args));
  }

  /** 1 where JavaScript would take the value as true. */
  truth(node: Node): Node {
    return node.isCondition ? node : this.apply('not', this.apply('not', node));
  }

  either(...conditions: Node[]): Node {
    return conditions.reduce((a, b) => (a === b ? a : this.choose(a, 1, b)), this.constant(0));
  }

  both(...conditions: Node[]): Node {
    return conditions.reduce((a, b) => (a === b ? a : this.choose(a, b, 0)), this.constant(1));
  }

  branch(condition: Node): Branch {
    const arm = (truth: boolean): Region => ({ ...this.openRegion(), guard: { condition, truth } });
    return { condition, arms: [arm(true), arm(false)] };
  }

  select(branch: Branch, ifTrue: Node, ifFalse: Node): Node {
    if (ifTrue === ifFalse) return ifTrue;
    if (isConstant(ifTrue, 1) && Object.is(ifFalse.constant, 0) && isConstant(ifFalse)) return branch.condition;
    return this.make('select', [branch.condition, ifTrue, ifFalse], { branch });
  }

  /** Selects between values that are computed in any case. */
  choose(condition: Node, ifTrue: Operand, ifFalse: Operand): Node {
    if (isConstant(condition)) return this.toNode(condition.constant ? ifTrue : ifFalse);
    return this.select(this.branch(condition), this.toNode(ifTrue), this.toNode(ifFalse));
  }

  /** Repeats `body` `count` times, and gives the last values of its variables. */
  loop(count: Node, initials: readonly Node[], build: (currents: Node[], body: Region) => Node[]): Node[] {
    const { place } = this;
    const body = this.openRegion();
    const currents = initials.map(({ height }) => this.make('current', [], { region: body, height }));
    const nexts = this.within(body, () => build(currents, body));
    const variables: Variable[] = [];
    const loop = { count, body, variables, place };
    const height = Math.max(count.height, ...nexts.map((next) => next.height)) + 1;
    return currents.map((current, index) => {
      const result = this.make('result', [], { height });
      const variable = { loop, current, initial: initials[index], next: nexts[index], result };
      variables.push(variable);
      current.variable = result.variable = variable;
      return result;
    });
  }

  within<Result>(region: Region, build: () => Result): Result {
    const outer = { region: this.region, place: this.place };
    this.region = region;
    try {
      return build();
    } finally {
      Object.assign(this, outer);
    }
  }

  private toNode(operand: Operand): Node {
    return typeof operand === 'number' ? this.constant(operand) : operand;
  }

  private openRegion(): Region {
    return { parent: this.region, depth: this.region.depth + 1 };
  }

  private share(key: string, make: () => Node): Node {
    const candidates = this.shared.get(key) ?? [];
    const found = candidates.find(({ region }) => encloses(region, this.region));
    if (found) return found;
    const node = make();
    this.shared.set(key, [...candidates.slice(-8), node]);
    return node;
  }

  private make(op: Node['op'], args: readonly Node[], rest: Partial<Node> = {}): Node {
    const { constant = 0, region = this.region, branch } = rest;
    const height = rest.height ?? Math.max(0, ...args.map((argument) => argument.height + 1));
    if (height > MAX_CHAIN) {
      throw new Refusal(
        `Over ${MAX_CHAIN} operations lead up to this, too many for FXYT. Try fewer terms.`,
        this.place,
      );
    }
    const isBit = op === 'constant' && (Object.is(constant, 0) || constant === 1);
    const isCondition = op === 'select' ? args[1].isCondition && args[2].isCondition : isBit || isAmong(CONDITIONS, op);
    return { id: this.count++, op, args, constant, region, place: this.place, height, isCondition, branch };
  }
}
