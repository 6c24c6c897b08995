import { INT32, type Range } from '../../compiler/range';
import type { Graph, Scope } from '../../stack-code/schedule';
import { type Formula, type Node, type Region, usersIn } from '../graph/node';
import { BITWISE, CONDITIONS, isAmong } from '../graph/operations';
import { meet, widen } from '../measure/intervals';
import type { Facts, Profile } from '../measure/profile';
import { approximateOperation, settle } from './approximate';
import type { Settings } from './context';
import { type ControlContext, type Holding, lowerBranch, lowerLoop } from './control';
import { exactOperation, measured, rounded } from './exact';
import { type Fixed, FixedPoint } from './fixed';
import { type Fraction, Fractions } from './fractions';
import { type Int, Integers } from './integers';
import { steadyFraction, toFixed, weightsOf } from './linear';

export interface Lowered {
  /** The origins of its values are the orders of the formula's places. */
  readonly graph: Graph;
  /** Whether nothing had to be approximated. */
  readonly isExact: boolean;
}

/** Turns a formula's numbers into integers: fractions where those are exact and fit, and fixed point elsewhere. */
export function lower(formula: Formula, profile: Profile, settings: Settings): Lowered {
  const lowering = new Lowering(formula, profile, settings);
  const interval = formula.interval && lowering.whole(formula.interval).value;
  const colour = formula.colour.map((channel) => lowering.whole(channel).value);
  return { graph: { colour, interval }, isExact: lowering.isExact };
}

const INPUTS = { x: 'X', y: 'Y', t: 'T' } as const;

class Lowering implements ControlContext {
  readonly ints = new Integers();
  readonly fractions = new Fractions(this.ints);
  readonly fixed = new FixedPoint(this.ints);
  readonly users: ReadonlyMap<Node, readonly Node[]>;
  isExact = true;

  private readonly scopes = new Map<Region, Scope>();
  private readonly answers = new Map<Scope, Map<string, unknown>>();
  private readonly exacts = new Map<Node, Fraction | undefined>();
  private readonly approximations = new Map<Node, Fixed>();

  constructor(
    formula: Formula,
    private readonly profile: Profile,
    readonly settings: Settings,
  ) {
    this.users = usersIn(formula);
    this.place(formula.root, this.ints.graph.root);
  }

  factsOf(node: Node): Facts {
    return this.profile.factsOf(node);
  }

  likelyRange(node: Node): Range {
    const { seen, bounds } = this.factsOf(node);
    return meet(widen(seen, this.settings.margin), bounds);
  }

  toleranceOf(node: Node): number {
    this.isExact = false;
    return this.profile.needsOf(node).tolerance * this.settings.coarseness;
  }

  limitOf(node: Node): number {
    return this.profile.needsOf(node).limit * (0.75 + this.settings.margin);
  }

  place(region: Region, scope: Scope): void {
    this.scopes.set(region, scope);
  }

  define(node: Node, n: Int, { scale, isExact }: Holding): void {
    const fraction = isExact ? this.fractions.of(n, scale) : undefined;
    this.exacts.set(node, fraction && (measured(this, node, fraction) ?? fraction));
    if (!isExact) this.approximations.set(node, { n, unit: 1 / scale, offset: 0, isRounded: true });
  }

  exact(node: Node): Fraction | undefined {
    if (!this.exacts.has(node)) this.beside(node, () => this.lowerExactly(node));
    return this.exacts.get(node);
  }

  approximate(node: Node): Fixed {
    if (node.op === 'constant') return this.fixed.constant(node.constant);
    // A sum is approximated even if it could be exact, since its constants then merge with its user's.
    const fraction = weightsOf(node) ? undefined : steadyFraction(this, node);
    if (fraction) return toFixed(fraction);
    const value =
      this.approximations.get(node) ?? this.beside(node, () => settle(this, node, approximateOperation(this, node)));
    this.approximations.set(node, value);
    return value;
  }

  remember<Answer>(question: string, answer: () => Answer): Answer {
    const { scope } = this.ints.graph;
    const answers = this.answers.get(scope) ?? new Map<string, unknown>();
    this.answers.set(scope, answers);
    if (!answers.has(question)) answers.set(question, answer());
    return answers.get(question) as Answer;
  }

  whole(node: Node): Int {
    return rounded(this, 'trunc', node);
  }

  private lowerExactly(node: Node): void {
    const { op, branch, variable } = node;
    if (op === 'constant') {
      const fraction = this.fractions.ofNumber(node.constant);
      this.exacts.set(node, fraction && measured(this, node, fraction));
    } else if (op === 'x' || op === 'y' || op === 't') {
      this.exacts.set(node, this.fractions.of(this.ints.input(INPUTS[op])));
    } else if (branch) {
      lowerBranch(this, branch);
    } else if (variable) {
      this.ints.graph.origin = variable.loop.place.order;
      lowerLoop(this, variable.loop);
    } else {
      const fraction = exactOperation(this, node);
      // These have no approximation to fall back on. If they do overflow, running the program will show where.
      const isOnlyWay = fraction && (isAmong(BITWISE, op) || isAmong(CONDITIONS, op) || op === 'sign' || op === 'pow');
      const n = isOnlyWay ? { ...fraction.n, isSpoilt: false, likely: meet(fraction.n.likely, INT32) } : fraction?.n;
      this.exacts.set(node, fraction && n && measured(this, node, { ...fraction, n }));
    }
  }

  /** Builds in the scope of a node's region, so that what an arm guards stays guarded. */
  private beside<Result>(node: Node, build: () => Result): Result {
    const { graph } = this.ints;
    return graph.within(this.scopes.get(node.region) ?? graph.scope, () => {
      graph.origin = node.place.order;
      return build();
    });
  }
}
