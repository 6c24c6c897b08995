import { hoist } from '../../src/compiler/passes/hoist';
import { ALL_OPTIMISATIONS, toRoutine } from '../../src/compiler/pipeline';
import { Interpreter } from '../../src/language/interpreter';
import { evaluate } from './ir-evaluator';
import { checkShape } from './ir-shape';

const STAGE_INPUTS = { row: 'yt', column: 'xt', still: 'xy' };
const CORNERS = [0, 255, 65280, 65535, 128 * 257, 257];

function sampleCells(count, t) {
  const spread = Array.from({ length: count - CORNERS.length }, (_, index) => ((index + 1) * 40503 + t * 977) & 65535);
  return [...CORNERS, ...spread].map((rank) => ({ x: rank >> 8, y: rank & 255, t }));
}

function interpret(interpreter, { x, y, t }) {
  const ending = interpreter.run(x, y, t);
  if (ending === 'colour') return interpreter.colourFor(ending);
  return ending === 'black' || ending === 'red' ? ending : 'stop';
}

/**
 * Checks the IR after each pass: its shape, and on a sample of cells its ranges, its trips and its results. Each hoisted
 * stage runs alone, as it does in a frame, so a fact that has outlived its guard shows. Describes the first fault, or
 * gives null.
 */
export function checkPasses(program, t, { cellCount = 24, optimisations = ALL_OPTIMISATIONS } = {}) {
  const cells = sampleCells(cellCount, t);
  const interpreter = new Interpreter(program.code);
  const expected = cells.map((cell) => String(interpret(interpreter, cell)));
  let place = 'lowering';

  function checkWhole(name, routine) {
    place = `after ${name}`;
    checkShape(routine);
    for (const [index, cell] of cells.entries()) {
      place = `after ${name}, cell (${cell.x}, ${cell.y}) at t = ${t}`;
      const actual = String(evaluate(routine, cell));
      if (actual !== expected[index]) throw new Error(`gives ${actual}; the interpreter gives ${expected[index]}`);
    }
  }

  try {
    const { stages, rest } = hoist(toRoutine(program, optimisations, checkWhole), Object.keys(STAGE_INPUTS));
    place = 'after hoist';
    checkShape(rest, { given: stages.flatMap(({ results }) => results) });
    for (const stage of stages) {
      place = `in the ${stage.name} stage at t = ${t}`;
      checkShape(stage, { inputs: STAGE_INPUTS[stage.name] });
      for (const cell of cells) evaluate(stage, cell);
    }
    return null;
  } catch (error) {
    return `${place}: ${error.message}`;
  }
}
