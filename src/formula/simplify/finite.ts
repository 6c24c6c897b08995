import { magnitude } from '../../compiler/range';
import { type Formula, isConstant, type Node } from '../graph/node';
import { BITWISE, isAmong, type Operation } from '../graph/operations';
import type { Profile } from '../measure/profile';
import { Copier } from './copier';

/**
 * Takes NaN and the infinities out of a formula, since FXYT has neither. A value that the sample saw become one gets a
 * finite stand-in, and conditions that say where it is really NaN or infinite. The operations that make such a value
 * finite again, such as comparisons and the colour, consult those. An infinity's stand-in has its sign, and is not 0.
 * What fewer than `enough` sampled cells meet is left to the guard that every division gets.
 */
export function makeFinite(formula: Formula, profile: Profile, enough: number): Formula {
  return new FiniteCopier(formula, profile, enough).copyFormula();
}

type Plain = Exclude<Operation, 'select'>;

class FiniteCopier extends Copier {
  private readonly flags = { nans: new Map<Node, Node>(), infinities: new Map<Node, Node>() };

  constructor(
    formula: Formula,
    private readonly profile: Profile,
    private readonly enough: number,
  ) {
    super(formula);
  }

  protected override copyConstant({ constant }: Node): Node {
    return this.nodes.constant(Number.isFinite(constant) ? constant : Math.sign(constant) || 0);
  }

  /** A search for the least starts from 1e9 or Infinity, which would use up the range of the whole variable. */
  protected override copyInitial(initial: Node, current: Node): Node {
    const next = current.variable?.next ?? current;
    const size = Math.ceil(2 * magnitude(this.profile.factsOf(next).seen));
    const isOnlyCompared = this.users
      .get(current)
      ?.every(({ op }) => ['min', 'max', 'less', 'select', 'result'].includes(op));
    const isFar = isConstant(initial) && Math.abs(initial.constant) > 2 * size;
    return isFar && isOnlyCompared ? this.nodes.constant(Math.sign(initial.constant) * size) : this.copy(initial);
  }

  protected copyOperation(node: Node, op: Plain): Node {
    const { nodes } = this;
    const [first, second = first] = node.args;
    const args = node.args.map((argument) => this.copy(argument));
    const [a, b] = args;
    const plainly = (): Node => nodes.apply(op, ...args);
    if (isAmong(BITWISE, op)) {
      return nodes.apply(op, ...node.args.map((argument, at) => nodes.choose(this.isSpecial(argument), 0, args[at])));
    }
    switch (op) {
      case 'divide':
        return nodes.choose(this.isInfinite(second), 0, nodes.apply(op, a, this.divisor(node, second)));
      case 'remainder':
      case 'mod':
        return nodes.choose(this.isInfinite(second), a, nodes.apply(op, a, this.divisor(node, second)));
      case 'add':
      case 'subtract': {
        const sum = nodes.choose(this.isInfinite(second), op === 'add' ? b : nodes.apply('negate', b), plainly());
        return nodes.choose(this.isInfinite(first), a, sum);
      }
      case 'floor':
      case 'ceil':
      case 'round':
      case 'trunc':
        return this.chooseBySign(first, -1, 1, plainly());
      case 'less':
      case 'atMost':
      case 'equal': {
        const holds = nodes.apply(op, this.beyond(first, second), this.beyond(second, first));
        return nodes.choose(nodes.either(this.isNan(first), this.isNan(second)), 0, holds);
      }
      case 'min':
      case 'max':
      case 'atan2':
        return nodes.apply(op, this.beyond(first, second), this.beyond(second, first));
      case 'not':
        return nodes.either(this.isNan(first), plainly());
      case 'level':
        return nodes.choose(this.isNan(first), 0, this.chooseBySign(first, 0, 255, plainly()));
      case 'exp':
        return this.chooseBySign(first, 0, 1, plainly());
      case 'log':
        return nodes.choose(this.isInfinite(node), nodes.choose(nodes.apply('less', 0, a), 1, -1), plainly());
      default:
        return plainly();
    }
  }

  private chooseBySign(node: Node, ifMinusInfinity: number, ifInfinity: number, ifFinite: Node): Node {
    const { nodes } = this;
    const isInfinite = this.isInfinite(node);
    if (isConstant(isInfinite, 0)) return ifFinite;
    return nodes.choose(isInfinite, nodes.choose(this.isNegative(node), ifMinusInfinity, ifInfinity), ifFinite);
  }

  /** The node, with an infinity made larger than anything that `other` holds. */
  private beyond(node: Node, other: Node): Node {
    if (isConstant(this.isInfinite(node), 0)) return this.copy(node);
    const { bounds, seen } = this.profile.factsOf(other);
    const far = Math.ceil(Math.min(magnitude(bounds), 4 * magnitude(seen) + 256)) + 1;
    return this.chooseBySign(node, -far, far, this.copy(node));
  }

  private divisor(quotient: Node, divisor: Node): Node {
    const { nodes } = this;
    const { nans, infinities } = this.profile.factsOf(quotient);
    const { zeros, negativeZeros } = this.profile.factsOf(divisor);
    const copy = this.copy(divisor);
    if (zeros === 0 || nans + infinities < this.enough) return copy;
    if (negativeZeros === 0 || infinities === 0) return nodes.apply('nonzero', copy);
    return nodes.choose(this.isZero(divisor), nodes.choose(this.hasSignBit(divisor), -1, 1), copy);
  }

  /** Whether it is negative or −0, which decides the infinity that dividing by it gives. */
  private hasSignBit(node: Node, depth = 0): Node {
    const { nodes } = this;
    if (isConstant(node)) return nodes.constant(Number(node.constant < 0 || Object.is(node.constant, -0)));
    if (depth > 4 || this.profile.factsOf(node).negativeZeros === 0) return this.isNegative(node);
    if (node.op === 'select')
      return this.beside(node, () => this.selectLike(node, (arm) => this.hasSignBit(arm, depth + 1)));
    const [a, b] = node.args.map((argument) => this.hasSignBit(argument, depth + 1));
    if (node.op === 'multiply' || node.op === 'divide') return nodes.apply('not', nodes.apply('equal', a, b));
    if (node.op === 'negate') return nodes.apply('not', a);
    if (node.op === 'min') return nodes.either(a, b);
    if (node.op === 'max') return nodes.both(a, b);
    if (node.op !== 'add' && node.op !== 'subtract') return a ?? this.isNegative(node);
    return nodes.either(this.isNegative(node), nodes.both(a, node.op === 'add' ? b : nodes.apply('not', b)));
  }

  private isZero(node: Node): Node {
    return this.nodes.apply('not', this.copy(node));
  }

  private isNegative(node: Node): Node {
    return this.nodes.apply('less', this.copy(node), 0);
  }

  private isSpecial(node: Node): Node {
    return this.nodes.either(this.isNan(node), this.isInfinite(node));
  }

  private flag(kind: 'nans' | 'infinities', node: Node, build: () => Node): Node {
    if (isConstant(node)) return this.nodes.constant(Number(this.profile.factsOf(node)[kind] > 0));
    if (this.profile.factsOf(node)[kind] < this.enough || node.variable) return this.nodes.constant(0);
    const flag = this.flags[kind].get(node) ?? this.beside(node, build);
    this.flags[kind].set(node, flag);
    return flag;
  }

  private isNan(node: Node): Node {
    return this.flag('nans', node, () => {
      if (node.op === 'select') return this.selectLike(node, (arm) => this.isNan(arm));
      return this.nodes.either(...node.args.map((argument) => this.isNan(argument)), ...this.causesOfNan(node));
    });
  }

  private causesOfNan({ op, args: [a, b] }: Node): Node[] {
    const { nodes } = this;
    const infinite = (node: Node): Node => this.isInfinite(node);
    const zero = (node: Node): Node => (this.profile.factsOf(node).zeros > 0 ? this.isZero(node) : nodes.constant(0));
    switch (op) {
      case 'divide':
        return [nodes.both(zero(b), zero(a)), nodes.both(infinite(a), infinite(b))];
      case 'multiply':
        return [nodes.both(infinite(a), zero(b)), nodes.both(infinite(b), zero(a))];
      case 'remainder':
        return [zero(b), infinite(a)];
      case 'mod':
        return [zero(b), infinite(a), infinite(b)];
      case 'add':
      case 'subtract': {
        const agree = nodes.apply('equal', this.isNegative(a), this.isNegative(b));
        return [nodes.both(infinite(a), infinite(b), op === 'add' ? nodes.apply('not', agree) : agree)];
      }
      case 'pow':
        return this.profile.factsOf(b).denominator === 1 ? [] : [this.isNegative(a)];
      case 'sqrt':
      case 'log':
        return [this.isNegative(a)];
      default:
        return op === 'sin' || op === 'cos' || op === 'tan' ? [infinite(a)] : [];
    }
  }

  /** It may also hold where the node is NaN, which comes first. */
  private isInfinite(node: Node): Node {
    return this.flag('infinities', node, () => {
      const { nodes } = this;
      const { op, args } = node;
      if (op === 'select') return this.selectLike(node, (arm) => this.isInfinite(arm));
      const flags = args.map((argument) => this.isInfinite(argument));
      const toward = (isDown: boolean, at: number): Node =>
        nodes.both(flags[at], nodes.apply('equal', this.isNegative(args[at]), Number(isDown)));
      if (op === 'divide') return nodes.either(flags[0], this.isZero(args[1]));
      if (op === 'log') return nodes.either(flags[0], this.isZero(args[0]));
      if (op === 'pow') return nodes.either(flags[0], nodes.both(this.isZero(args[0]), this.isNegative(args[1])));
      if (op === 'exp') return toward(false, 0);
      if (op !== 'min' && op !== 'max') return nodes.either(...flags);
      return nodes.either(toward(op === 'min', 0), toward(op === 'min', 1), nodes.both(...flags));
    });
  }
}
