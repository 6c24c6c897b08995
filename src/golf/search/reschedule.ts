import { type Block, isConstant, type Routine, type Statement, type Value } from '../../compiler/ir';
import { lower } from '../../compiler/lower';
import { DEFAULT_INTERVAL } from '../../language/limits';
import { compile } from '../../language/reader';
import { frameInterval } from '../../language/trace';
import { tighten } from '../../stack-code/peephole';
import { GraphBuilder, type Value as Node, type Operator, schedule } from '../../stack-code/schedule';
import { graft } from './graft';
import type { Search } from './search';

const EFFORT = { fitting: 12_000, shortening: 12_000 };

/** The commands for each operation of the IR. The first takes all the arguments, and any other its result. */
const COMMANDS: Partial<Record<Value['op'], readonly Operator[]>> = {
  add: ['+'],
  subtract: ['-'],
  multiply: ['*'],
  divide: ['/'],
  remainder: ['%'],
  and: ['&'],
  or: ['|'],
  xor: ['^'],
  clamp: ['C'],
  equal: ['='],
  notEqual: ['=', '!'],
  less: ['<'],
  atMost: ['>', '!'],
  not: ['!'],
  both: ['&'],
  either: ['|'],
};

/**
 * Writes the program anew from the compiler's IR, which has folded its constants, shared its values and dropped what
 * ranges rule out. The new code is often longer as a whole and shorter in parts, so those are taken too.
 */
export function reschedule(search: Search): void {
  const code = rewriteFromIr(search.code);
  if (code !== undefined && !search.offer(code)) graft(search, code);
}

/** The IR has no interval, and its exits are left out. So this is only a candidate, like any other. */
export function rewriteFromIr(code: string): string | undefined {
  const routine = lower(code, { unroll: false });
  const translation = new Translation(routine);
  translation.add(routine.statements);
  if (routine.results.length === 0 || !translation.complete) return undefined;
  const milliseconds = frameInterval(compile(code), 0);
  const interval = milliseconds === DEFAULT_INTERVAL ? undefined : translation.graph.constant(milliseconds);
  const scheduled = schedule({ colour: routine.results.map((value) => translation.nodeOf(value)), interval }, EFFORT);
  return 'code' in scheduled ? tighten(code.replace(/[^M]/g, '') + scheduled.code) : undefined;
}

/** From the IR to the scheduler's graph, for the values that the colour needs. */
class Translation {
  readonly graph = new GraphBuilder();
  /** False if the colour needs an operation that has no commands. */
  complete = true;
  private readonly needed: Set<Value>;
  private readonly nodes = new Map<Value, Node>();

  constructor({ results }: Routine) {
    this.needed = new Set(results);
    for (const value of this.needed) for (const argument of value.args) this.needed.add(argument);
  }

  add(statements: readonly Statement[]): void {
    for (const statement of statements) {
      if (statement.kind === 'exit') continue;
      this.graph.origin++;
      if (statement.kind !== 'define') this.addBlock(statement);
      else if (this.needed.has(statement.value)) this.nodes.set(statement.value, this.translate(statement.value));
    }
  }

  nodeOf(value: Value): Node {
    if (isConstant(value)) return this.graph.constant(value.number);
    if (value.op === 'x' || value.op === 'y' || value.op === 't') {
      return this.graph.input(({ x: 'X', y: 'Y', t: 'T' } as const)[value.op]);
    }
    return this.nodes.get(value) ?? this.giveUp();
  }

  private addBlock(block: Block): void {
    const variables = block.variables.filter(({ value }) => this.needed.has(value));
    if (variables.length === 0) return;
    const bind = (nodes: Node[]): void => {
      for (const [index, { value }] of variables.entries()) this.nodes.set(value, nodes[index]);
    };
    const initials = variables.map(({ initial }) => this.nodeOf(initial));
    const trips = block.kind === 'if' ? 1 : block.mostTrips;
    bind(
      this.graph.loop(this.nodeOf(block.control), trips, initials, (currents) => {
        bind(currents);
        this.add(block.body);
        return variables.map(({ next }) => this.nodeOf(next));
      }),
    );
  }

  private translate({ op, args }: Value): Node {
    const { graph } = this;
    const operands = args.map((argument) => this.nodeOf(argument));
    if (op === 'select') {
      const [condition, yes, no] = operands;
      if (no !== graph.constant(0)) return graph.loop(condition, 1, [no], () => [yes])[0];
      return yes === graph.constant(1) ? condition : graph.apply('*', [condition, yes]);
    }
    if (op === 'appendDigit')
      return graph.apply('+', [graph.apply('*', [operands[0], graph.constant(10)]), operands[1]]);
    const [first, second] = COMMANDS[op] ?? [];
    if (!first) return this.giveUp();
    const result = graph.apply(first, operands);
    return second ? graph.apply(second, [result]) : result;
  }

  private giveUp(): Node {
    this.complete = false;
    return this.graph.constant(0);
  }
}
