import { type Define, type Exit, isBlock, type Statement, type Value } from './ir';

/** What an operation expands to in shaders/helpers.glsl and in a driver, against 1 for an addition. */
const WEIGHTS: Partial<Record<Value['op'], number>> = {
  divide: 8,
  remainder: 10,
  divideNatural: 4,
  remainderNatural: 4,
  addOverflows: 3,
  subtractOverflows: 3,
  multiplyOverflows: 10,
};

const LOOP_WEIGHT = 12;
/** How much more an operation costs to compile for each loop round it. Deeper nests are flattened. */
const NESTING_SURCHARGE = 0.15;
const DEEPEST_NEST = 5;

export function weightOf(statement: Define | Exit): number {
  return (statement.kind === 'define' && WEIGHTS[statement.value.op]) || 1;
}

/**
 * The work of compiling a shader. The weights are fitted to the slower of SwiftShader and llvmpipe, where a unit takes
 * up to a millisecond. Past a thousand units the time grows much faster than this.
 */
export function compileCost(statements: readonly Statement[], depth = 0): number {
  let cost = 0;
  for (const statement of statements) {
    if (isBlock(statement)) {
      const loops = statement.kind === 'loop' ? 1 : 0;
      cost += loops * LOOP_WEIGHT + statement.variables.length + compileCost(statement.body, depth + loops);
    } else {
      cost += weightOf(statement) * (1 + NESTING_SURCHARGE * Math.min(depth, DEEPEST_NEST));
    }
  }
  return cost;
}
