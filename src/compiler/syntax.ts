import { type Command, commandsOf } from '../language/commands';
import { findLoopEnds } from '../language/program';

/** A `[` with its body. A `]` that closes nothing stays a plain command. */
export interface Loop {
  readonly body: readonly Node[];
  readonly closed: boolean;
  /** The work of lowering the loop once, in commands. */
  readonly cost: number;
  /** Whether the body always leaves the stack as deep as it found it. */
  readonly balanced: boolean;
  readonly raisesMode: boolean;
}

/** A block may have to merge every register, so it counts as many commands. */
export const BLOCK_COST = 12;

export type Node = Command | Loop;

export function isLoop(node: Node): node is Loop {
  return 'body' in node;
}

/** Nests the commands by their brackets. */
export function parse(code: string): Node[] {
  const commands = commandsOf(code);
  const ends = findLoopEnds(code);

  function parseSpan(start: number, end: number): Node[] {
    const nodes: Node[] = [];
    for (let index = start; index < end; index++) {
      if (code[index] !== '[') {
        nodes.push(commands[index]);
        continue;
      }
      const body = parseSpan(index + 1, ends[index]);
      const raisesMode = body.some((node) => (isLoop(node) ? node.raisesMode : node.symbol === 'M'));
      const cost = body.reduce((sum, node) => sum + (isLoop(node) ? node.cost + BLOCK_COST : 1), 1);
      const closed = ends[index] < code.length;
      nodes.push({ body, closed, cost, balanced: isBalanced(body), raisesMode });
      index = ends[index];
    }
    return nodes;
  }

  return parseSpan(0, code.length);
}

function isBalanced(body: readonly Node[]): boolean {
  const growth = body.reduce((sum, node) => sum + (isLoop(node) ? -1 : node.gives - node.needs), 0);
  return growth === 0 && body.every((node) => !isLoop(node) || node.balanced);
}
