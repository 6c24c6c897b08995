import {
  definitionsOf,
  forEachUse,
  hasExit,
  isBlock,
  isConstant,
  type Routine,
  type Statement,
  type Value,
} from '../ir';
import { weightOf } from '../shader-cost';
import { findInputs, fitsStage, type Stage, type StagedRoutine, type StageName } from './hoist';
import { removeDeadCode } from './remove-dead-code';

const FLAGS_PER_CHANNEL = 31;
const MAX_TEXELS = 3;

// Costs are in plain operations on a software driver.
const DIVISION_COST = 16;
/** What fetching a texel must save. */
const TEXEL_COST = 32;
/** A value with less work than this behind it is cheaper to compute again than to give a place in a texel. */
const MIN_VALUE_COST = 8;

/**
 * The GPU's form of hoisting. A value that depends on only two of x, y and t has 65,536 cases, so one pass can put
 * them all in a table that lasts as long as the program. Unlike `hoist`, this leaves every exit in the cell, in order.
 */
export function tabulate(routine: Routine, names: readonly StageName[]): StagedRoutine {
  const inputs = findInputs(routine.statements);
  const costBehind = measureCones(routine.statements);
  const needed = new Set(routine.results);
  const kept: Statement[] = [];
  const moved = new Map<StageName, Statement[]>(names.map((name) => [name, []]));
  for (const statement of routine.statements.toReversed()) {
    const exits = hasExit([statement]);
    if (!exits && !definitionsOf(statement).some((value) => needed.has(value))) continue;
    const home = exits ? undefined : names.find((name) => fitsStage(inputs.get(statement), name));
    if (home && costBehind([statement]) >= MIN_VALUE_COST) {
      moved.get(home)?.unshift(statement);
    } else {
      kept.unshift(statement);
      forEachUse(statement, (value) => needed.add(value));
    }
  }

  const stages: Stage[] = [];
  for (const [name, own] of moved) {
    if (own.length === 0) continue;
    const results = own.flatMap(definitionsOf).filter((value) => needed.has(value));
    const texels = packTexels(results).length;
    if (texels > MAX_TEXELS || costBehind(own, new Set(kept)) < texels * TEXEL_COST) {
      return tabulate(
        routine,
        names.filter((other) => other !== name),
      );
    }
    const statements = routine.statements.filter((statement) => fitsStage(inputs.get(statement), name));
    stages.push({ name, ...removeDeadCode({ ...routine, statements, results }) });
  }
  return { stages, rest: stages.length > 0 ? { ...routine, statements: kept } : routine };
}

/** A texel has four channels. A channel holds one integer, or many conditions as bits. */
export function packTexels(values: readonly Value[]): Value[][][] {
  const integers = values.filter(({ type }) => type === 'int').map((value) => [value]);
  const conditions = values.filter(({ type }) => type === 'bool');
  return chunk([...integers, ...chunk(conditions, FLAGS_PER_CHANNEL)], 4);
}

function chunk<Item>(items: Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

/** Gives a function for the cost of some statements and all that they need, apart from what is `paid` for anyway. */
function measureCones(statements: readonly Statement[]): (roots: Statement[], paid?: Set<Statement>) => number {
  const definers = new Map<Value, Statement>();
  for (const statement of statements) for (const value of definitionsOf(statement)) definers.set(value, statement);
  return (roots, paid) => {
    const cone = new Set(roots);
    let cost = 0;
    for (const statement of cone) {
      cost += runningCost(statement);
      forEachUse(statement, (value) => {
        const definer = definers.get(value);
        if (definer && !paid?.has(definer)) cone.add(definer);
      });
    }
    return cost;
  };
}

function runningCost(statement: Statement): number {
  if (isBlock(statement)) {
    const trip = statement.body.reduce((sum, inner) => sum + runningCost(inner), statement.variables.length + 1);
    return statement.kind === 'loop' ? trip * statement.mostTrips : trip;
  }
  const divides = statement.kind === 'define' && /^(divide|remainder)/.test(statement.value.op);
  return weightOf(statement) + (divides ? DIVISION_COST / (isConstant(statement.value.args[1]) ? 2 : 1) : 0);
}
