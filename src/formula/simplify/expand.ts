import { contains, INT32 } from '../../compiler/range';
import { encloses } from '../../stack-code/schedule/graph';
import { type Formula, isConstant, type Node } from '../graph/node';
import { BITWISE, isAmong, type Operation, ROUNDINGS, type Rounding } from '../graph/operations';
import type { Profile } from '../measure/profile';
import { Copier } from './copier';

/** Rewrites `hypot`, `tan` and most powers in terms of fewer operations, and what can be exact into forms that are. */
export function expand(formula: Formula, profile: Profile): Formula {
  return new Expander(formula, profile).copyFormula();
}

const MAX_MULTIPLIED_POWER = 64;
/** How far to look for a quotient under a rounding. */
const MAX_LOOK = 6;

class Expander extends Copier {
  private readonly rounded = new Map<string, Node>();

  constructor(
    formula: Formula,
    private readonly profile: Profile,
  ) {
    super(formula);
  }

  protected copyOperation(node: Node, op: Exclude<Operation, 'select'>): Node {
    const { nodes } = this;
    if (isAmong(ROUNDINGS, op)) return this.round(op, node.args[0]);
    const truncates = (argument: Node): boolean => isAmong(BITWISE, op) && hasQuotient(argument);
    const args = node.args.map((argument) =>
      truncates(argument) ? this.round('trunc', argument) : this.copy(argument),
    );
    const [a, b] = args;
    if (op === 'hypot') return nodes.apply('sqrt', nodes.apply('add', this.power(a, 2), this.power(b, 2)));
    if (op === 'tan') return nodes.apply('divide', nodes.apply('sin', a), nodes.apply('cos', a));
    if (op === 'pow') return this.expandPower(node, a, b);
    // ~~v
    if (op === 'xor' && a.op === 'xor' && isConstant(b, -1) && a.args[1] === b) return nodes.apply('or', a.args[0], 0);
    if (op === 'less' || op === 'atMost') {
      // A distance is compared by its square, which needs no root.
      const isRoot = (side: Node, at: number): boolean =>
        side.op === 'sqrt' && this.users.get(node.args[at])?.length === 1;
      if (args.some(isRoot) && args.every((side, at) => isRoot(side, at) || (isConstant(side) && side.constant > 0))) {
        return nodes.apply(op, ...args.map((side) => (isConstant(side) ? side.constant ** 2 : side.args[0])));
      }
    }
    return nodes.apply(op, ...args);
  }

  /** A quotient is exact only if it is rounded at once, so the rounding moves in past whatever it commutes with. */
  private round(op: Rounding, node: Node): Node {
    const key = `${op} ${node.id}`;
    const known = this.rounded.get(key);
    if (known && encloses(known.region, this.nodes.region)) return known;
    const rounded = this.roundAfresh(op, node);
    this.rounded.set(key, rounded);
    return rounded;
  }

  private roundAfresh(op: Rounding, node: Node): Node {
    const { nodes } = this;
    if (hasQuotient(node)) {
      if (node.op === 'select') return this.beside(node, () => this.selectLike(node, (arm) => this.round(op, arm)));
      if (node.op === 'min' || node.op === 'max')
        return nodes.apply(node.op, ...node.args.map((side) => this.round(op, side)));
    }
    return nodes.apply(op, this.copy(node));
  }

  private expandPower(node: Node, base: Node, exponent: Node): Node {
    const { nodes, profile } = this;
    const { constant } = exponent;
    if (isConstant(exponent) && Number.isInteger(2 * constant) && Math.abs(constant) <= MAX_MULTIPLIED_POWER) {
      const whole = this.power(base, Math.floor(Math.abs(constant)));
      const power = Number.isInteger(constant) ? whole : nodes.apply('multiply', nodes.apply('sqrt', base), whole);
      return constant < 0 ? nodes.apply('divide', 1, power) : power;
    }
    const [ofBase, ofExponent] = node.args.map((argument) => profile.factsOf(argument));
    const isOdd = (): Node => nodes.apply('and', exponent, 1);
    const sign = (): Node => nodes.apply('subtract', 1, nodes.apply('multiply', isOdd(), 2));
    const isCounted = ofExponent.denominator === 1;
    if (isCounted && isConstant(base, -1)) return sign();
    if (
      isCounted &&
      ofBase.denominator === 1 &&
      ofExponent.seen.lo >= 0 &&
      contains(INT32, profile.factsOf(node).seen)
    ) {
      return nodes.apply('pow', base, exponent);
    }
    const isSigned = isCounted && ofBase.seen.lo < 0;
    const logarithm = nodes.apply('log', isSigned ? nodes.apply('abs', base) : base);
    const size = nodes.apply('exp', nodes.apply('multiply', logarithm, exponent));
    return isSigned ? nodes.apply('multiply', size, nodes.choose(nodes.apply('less', base, 0), sign(), 1)) : size;
  }

  private power(base: Node, exponent: number): Node {
    if (exponent <= 1) return exponent === 0 ? this.nodes.constant(1) : base;
    const half = exponent % 2 === 0 ? this.power(base, exponent / 2) : undefined;
    return this.nodes.apply('multiply', half ?? base, half ?? this.power(base, exponent - 1));
  }
}

function hasQuotient(node: Node, depth = 0): boolean {
  if (node.op === 'divide' && !isConstant(node.args[1])) return true;
  const isPassed = ['add', 'subtract', 'multiply', 'divide', 'negate', 'abs', 'min', 'max', 'select'].includes(node.op);
  return isPassed && depth < MAX_LOOK && node.args.some((argument) => hasQuotient(argument, depth + 1));
}
