// A software driver runs a group of cells in lockstep. It goes through both arms of a branch, and through a loop's
// body once more than its busiest cell needs, so even a loop that every cell skips costs a pass. This bounds that work.
import { MAX_LOOP_DEPTH, MAX_STEPS } from '../language/limits';
import { isBlock, type LoopBlock, type Statement } from './ir';
import { type LoopShapes, shapeLoops } from './loop-shapes';
import { weightOf } from './shader-cost';

/** The most cells that llvmpipe runs together. */
const LANES = 16;

/** A loop as the shader has it, or the shader itself. */
interface ShaderLoop {
  mostTrips: number;
  /** The steps that a cell pays for each whole trip; 0 where a trip is of our own making. */
  ownSteps: number;
  /** The operations in one pass, apart from those of inner loops. */
  operations: number;
  inner: ShaderLoop[];
}

/** The most passes through loops that one group of cells can make, whatever x, y and t. */
export function mostLoopPasses(statements: readonly Statement[]): number {
  return mostWork(outline(statements), LANES, () => 1);
}

/** The most operations that a driver can go through for one cell. */
export function mostOperations(statements: readonly Statement[]): number {
  return mostWork(outline(statements), 1, (loop) => loop.operations);
}

/**
 * Each trip costs an idle pass: its own `work`, and a last pass through each loop inside it. Trips are limited by the
 * counters, and also by the steps that the cells have to spend, which the worst case spends on the dearest trips first.
 */
function mostWork(shader: ShaderLoop, lanes: number, work: (loop: ShaderLoop) => number): number {
  const offers: { trips: number; cost: number; steps: number }[] = [];
  let total = 0;

  function idleCost(loop: ShaderLoop, entries: number): number {
    const { ownSteps } = loop;
    const trips = Math.min(entries * loop.mostTrips, lanes * (Math.floor(MAX_STEPS / ownSteps) + 1));
    const cost = loop.inner.reduce((sum, inner) => sum + idleCost(inner, trips), work(loop));
    // A cell may end in the middle of a trip, which it then has not paid for.
    const unpaid = ownSteps === 0 ? trips : Math.min(trips, lanes);
    total += unpaid * cost;
    if (trips > unpaid) offers.push({ trips: trips - unpaid, cost, steps: ownSteps });
    return cost;
  }

  idleCost(shader, 1);
  let stepsLeft = lanes * MAX_STEPS;
  for (const { trips, cost, steps } of offers.sort((a, b) => b.cost / b.steps - a.cost / a.steps)) {
    const bought = Math.min(trips, stepsLeft / steps);
    total += bought * cost;
    stepsLeft -= bought * steps;
  }
  return Math.ceil(total);
}

function outline(statements: readonly Statement[]): ShaderLoop {
  const shader = once([]);
  addTo(shader, statements, shapeLoops(statements));
  return shader;
}

function once(inner: ShaderLoop[]): ShaderLoop {
  return { mostTrips: 1, ownSteps: 0, operations: 0, inner };
}

function addTo(parent: ShaderLoop, statements: readonly Statement[], shapes: LoopShapes): void {
  for (const statement of statements) {
    parent.operations += isBlock(statement) ? statement.variables.length + 1 : weightOf(statement);
    if (!isBlock(statement)) continue;
    const shape = shapes.get(statement);
    if (statement.kind === 'if' || shape === 'jumps') {
      addTo(parent, statement.body, shapes);
      continue;
    }
    const loop = { ...once([]), ...(shape === 'flattened' ? flatTrips(statement, shapes) : tripsOf(statement)) };
    addTo(loop, statement.body, shapes);
    parent.inner.push(shape === 'wrapped' ? once([loop]) : loop);
  }
}

function tripsOf({ mostTrips, ownSteps }: LoopBlock): Pick<ShaderLoop, 'mostTrips' | 'ownSteps'> {
  return { mostTrips, ownSteps };
}

/** A flat nest goes round at most once for each trip of any of its levels. It is never inside another loop. */
function flatTrips(outermost: LoopBlock, shapes: LoopShapes): Pick<ShaderLoop, 'mostTrips'> {
  let fewestSteps = Infinity;
  function countTrips(statement: Statement, entries: number): number {
    if (!isBlock(statement) || (statement !== outermost && shapes.get(statement) !== 'jumps')) return 0;
    const isLoop = statement.kind === 'loop';
    if (isLoop) fewestSteps = Math.min(fewestSteps, statement.ownSteps);
    const trips = isLoop ? entries * statement.mostTrips : entries;
    return statement.body.reduce((sum, inner) => sum + countTrips(inner, trips), isLoop ? trips : 0);
  }
  return { mostTrips: Math.min(countTrips(outermost, 1), Math.floor(MAX_STEPS / fewestSteps) + MAX_LOOP_DEPTH) };
}
