import { Facts } from './facts';
import { inferRange } from './infer-range';
import {
  CONDITIONS,
  type Constant,
  createConstant,
  type ExitKind,
  isConstant,
  type Operation,
  type Statement,
  type Value,
} from './ir';
import { BYTE, exactly, isExact, type Range } from './range';
import { simplify, type ValueFactory } from './simplify';

const NONE: readonly never[] = [];
const IS_CONDITION = new Set<Operation>(CONDITIONS);

/** Builds IR. As it goes it infers ranges, folds constants, simplifies, and reuses values it already has. */
export class Builder implements ValueFactory {
  readonly facts = new Facts();
  /** The block being built. */
  statements: Statement[] = [];
  /** False once every cell that gets here has exited. */
  reachable = true;
  nextId = 0;

  private readonly constants = { int: new Map<number, Constant>(), bool: new Map<number, Constant>() };
  private readonly known = new Map<string, Value>();
  private readonly knownKeys: string[] = [];

  readonly x = this.create('int', 'x', BYTE);
  readonly y = this.create('int', 'y', BYTE);
  readonly t = this.create('int', 't', BYTE);

  /** What is known of `value` at the point being built. */
  rangeOf(value: Value): Range {
    return this.facts.rangeOf(value);
  }

  constant(number: number, type: Value['type'] = 'int'): Constant {
    let value = this.constants[type].get(number);
    if (!value) {
      value = createConstant(this.nextId++, type, number);
      this.facts.introduce(value, exactly(value.number));
      this.constants[type].set(number, value);
    }
    return value;
  }

  variable(range: Range): Value {
    return this.create('int', 'variable', range);
  }

  operation(op: Operation, ...operands: Value[]): Value {
    const args = operands.map((operand) => this.settle(operand));
    const argRanges = args.map((argument) => this.rangeOf(argument));
    const type = IS_CONDITION.has(op) ? 'bool' : args[args.length - 1].type;
    const range = inferRange(op, argRanges, args[0] === args[1]);
    if (isExact(range)) return this.constant(range.lo, type);
    const value = simplify(this, op, args) ?? this.define(type, op, range, args, argRanges);
    this.facts.narrow(value, range);
    return this.settle(value);
  }

  /** The constant that `value` has turned out to be, or else `value`. */
  settle(value: Value): Value {
    const range = this.rangeOf(value);
    return isExact(range) && value.op !== 'constant' ? this.constant(range.lo, value.type) : value;
  }

  /**
   * What an exit teaches is never followed back to other values, unlike the condition of an `if`. So a value relies
   * only on exits that depend on no more of x, y and t than it does, and hoisting moves them with it.
   */
  exit(condition: Value, ending: ExitKind): void {
    const when = this.settle(condition);
    if (!this.reachable || this.rangeOf(when).hi === 0) return;
    this.statements.push({ kind: 'exit', when, ending });
    if (isConstant(when)) this.reachable = false;
    else this.facts.narrow(when, exactly(0));
  }

  /** Stops the cells in which `value` lies outside `range`. */
  require(value: Value, range: Range): void {
    const { lo, hi } = this.rangeOf(value);
    const breaches: Value[] = [];
    if (lo < range.lo) breaches.push(this.operation('less', value, this.constant(range.lo)));
    if (hi > range.hi) breaches.push(this.operation('less', this.constant(range.hi), value));
    if (breaches.length === 0) return;
    this.exit(breaches.length === 1 ? breaches[0] : this.operation('either', ...breaches), 'stop');
    this.facts.narrow(value, range);
  }

  /** Builds the body of a block apart. What is learnt or defined in it is forgotten afterwards. */
  nested<Result>(build: () => Result): { body: Statement[]; result: Result; defines(value: Value): boolean } {
    const { statements, reachable, nextId } = this;
    const facts = this.facts.mark();
    const known = this.knownKeys.length;
    const body: Statement[] = [];
    this.statements = body;
    const result = build();
    this.statements = statements;
    this.reachable = reachable;
    this.facts.undoTo(facts);
    for (const key of this.knownKeys.splice(known)) this.known.delete(key);
    return { body, result, defines: (value) => value.id >= nextId && !isConstant(value) };
  }

  private define(type: Value['type'], op: Operation, range: Range, args: Value[], argRanges: Range[]): Value {
    const key = `${op} ${args[0].id} ${args[1]?.id} ${args[2]?.id}`;
    let value = this.known.get(key);
    if (!value) {
      value = this.create(type, op, range, args, argRanges);
      this.known.set(key, value);
      this.knownKeys.push(key);
      this.statements.push({ kind: 'define', value });
    }
    return value;
  }

  private create(
    type: Value['type'],
    op: Value['op'],
    range: Range,
    args: readonly Value[] = NONE,
    argRanges: readonly Range[] = NONE,
  ): Value {
    const value = { id: this.nextId++, type, op, args, argRanges };
    this.facts.introduce(value, range);
    return value;
  }
}
