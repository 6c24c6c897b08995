import type { NodeBuilder } from '../graph/builder';
import type { Node } from '../graph/node';
import type { Operation } from '../graph/operations';

export interface Builtin {
  readonly fewest: number;
  readonly most: number;
  readonly build: (nodes: NodeBuilder, ...args: Node[]) => Node | Node[];
}

type Operand = Node | number;
type Plain = Exclude<Operation, 'select'>;

export const CONSTANTS = new Map([
  ['PI', Math.PI],
  ['TAU', 2 * Math.PI],
  ['Infinity', Infinity],
]);

function taking(fewest: number, build: Builtin['build'], most = fewest): Builtin {
  return { fewest, most, build };
}

function direct(op: Plain, count: number): [string, Builtin] {
  return [op, taking(count, (nodes, ...args) => nodes.apply(op, ...args))];
}

function folding(op: Plain): Builtin {
  return taking(1, (nodes, ...args) => args.reduce((a, b) => nodes.apply(op, a, b)), Infinity);
}

function clamp(nodes: NodeBuilder, value: Node, lo: Operand = 0, hi: Operand = 255): Node {
  return nodes.apply('min', nodes.apply('max', value, lo), hi);
}

function mix(nodes: NodeBuilder, a: Node, b: Node, k: Node): Node {
  return nodes.apply('add', a, nodes.apply('multiply', nodes.apply('subtract', b, a), k));
}

function smoothstep(nodes: NodeBuilder, lo: Node, hi: Node, value: Node): Node {
  const along = nodes.apply('divide', nodes.apply('subtract', value, lo), nodes.apply('subtract', hi, lo));
  const k = clamp(nodes, along, 0, 1);
  return nodes.apply(
    'multiply',
    nodes.apply('multiply', k, k),
    nodes.apply('subtract', 3, nodes.apply('multiply', 2, k)),
  );
}

function hypot(nodes: NodeBuilder, first: Node, ...rest: Node[]): Node {
  if (rest.length === 1) return nodes.apply('hypot', first, rest[0]);
  const squares = [first, ...rest].map((side) => nodes.apply('multiply', side, side));
  return nodes.apply(
    'sqrt',
    squares.reduce((a, b) => nodes.apply('add', a, b)),
  );
}

/** Each channel falls from the value by a trapezium wave of the hue. */
function hsv(nodes: NodeBuilder, hue: Node, saturation: Node, value: Node): Node[] {
  const sixths = nodes.apply('multiply', hue, 6);
  return [0, 4, 2].map((start) => {
    const turn = nodes.apply('mod', start ? nodes.apply('add', sixths, start) : sixths, 6);
    const fall = clamp(nodes, nodes.apply('subtract', 2, nodes.apply('abs', nodes.apply('subtract', turn, 3))), 0, 1);
    const share = nodes.apply('subtract', 1, nodes.apply('multiply', fall, saturation));
    return nodes.apply('multiply', nodes.apply('multiply', share, value), 255);
  });
}

const UNARY = ['abs', 'sign', 'floor', 'ceil', 'round', 'trunc', 'sqrt', 'sin', 'cos', 'tan', 'exp', 'log'] as const;

/** Every function of `KNOWN_NAMES` but `interval`, which is a statement. */
export const BUILTINS = new Map<string, Builtin>([
  ...UNARY.map((op) => direct(op, 1)),
  ...(['atan2', 'pow', 'mod'] as const).map((op) => direct(op, 2)),
  ['min', folding('min')],
  ['max', folding('max')],
  ['hypot', taking(1, hypot, Infinity)],
  ['atan', taking(1, (nodes, value) => nodes.apply('atan2', value, 1))],
  ['clamp', taking(1, clamp, 3)],
  ['fract', taking(1, (nodes, value) => nodes.apply('mod', value, 1))],
  ['mix', taking(3, mix)],
  ['step', taking(2, (nodes, edge, value) => nodes.apply('not', nodes.apply('less', value, edge)))],
  ['smoothstep', taking(3, smoothstep)],
  ['grey', taking(1, (_, value) => [value, value, value])],
  ['hsv', taking(3, hsv)],
]);
