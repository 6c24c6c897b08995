import { type Block, isBlock, type Statement } from './ir';

const MAX_NESTED_LOOPS = 4;
const MAX_LOOPS_IN_A_ROW = 6;

/**
 * How a block is written in GLSL, where that is not the plain way. Mesa's compile time doubles with each level of
 * nesting, and with each loop in an unbroken row.
 */
export type LoopShape =
  /** Inside a loop of one trip, which breaks the row. */
  | 'wrapped'
  /** The outermost level of a deep nest: one loop over numbered stretches of code. */
  | 'flattened'
  /** Another outer level of that nest: jumps between its stretches. */
  | 'jumps';

export type LoopShapes = ReadonlyMap<Block, LoopShape>;

export function shapeLoops(statements: readonly Statement[]): LoopShapes {
  const shapes = new Map<Block, LoopShape>();
  let plainLoops = 0;

  function shapeOf(block: Block, inFlatNest: boolean): LoopShape | undefined {
    const levels = loopLevels(block);
    if (inFlatNest && levels >= MAX_NESTED_LOOPS) return 'jumps';
    if (block.kind === 'if') return undefined;
    if (levels > MAX_NESTED_LOOPS) return 'flattened';
    return ++plainLoops % MAX_LOOPS_IN_A_ROW === 0 ? 'wrapped' : undefined;
  }

  function visit(list: readonly Statement[], inFlatNest: boolean): void {
    for (const block of list.filter(isBlock)) {
      const shape = shapeOf(block, inFlatNest);
      if (shape) shapes.set(block, shape);
      visit(block.body, shape === 'flattened' || shape === 'jumps');
    }
  }

  visit(statements, false);
  return shapes;
}

/** How many loops deep a block goes, itself included. */
function loopLevels({ kind, body }: Block): number {
  return (kind === 'loop' ? 1 : 0) + Math.max(0, ...body.filter(isBlock).map(loopLevels));
}
