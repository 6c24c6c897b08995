import { definitionsOf, forEachUse, type Routine, type Statement, type Value } from '../ir';
import { removeDeadCode } from './remove-dead-code';

const X = 1;
const Y = 2;
const T = 4;

/** `still` is the work on x and y that is the same in every frame. */
export type StageName = 'row' | 'column' | 'still';

const STAGE_INPUTS: Record<StageName, number> = { row: Y | T, column: X | T, still: X | Y };

/** A still value costs a table of 256 kB. */
const MAX_STILL_VALUES = 4;

/** Work that many cells share. Its results are the values that the rest of the cell needs from it. */
export interface Stage extends Routine {
  readonly name: StageName;
}

/**
 * A cell split into stages. Splitting loses the order between exits of different stages, so where a stage
 * exits, the cells that share it must run the whole routine instead.
 */
export interface StagedRoutine {
  readonly stages: readonly Stage[];
  readonly rest: Routine;
}

/** Moves out of the cell what depends on only two of x, y and t, into the first of `names` that can take it. */
export function hoist(routine: Routine, names: readonly StageName[]): StagedRoutine {
  const inputs = findInputs(routine.statements);
  const fits = (statement: Statement, name: StageName): boolean => fitsStage(inputs.get(statement), name);
  const homeOf = (statement: Statement): StageName | undefined => names.find((name) => fits(statement, name));

  const rest = { ...routine, statements: routine.statements.filter((statement) => !homeOf(statement)) };
  const needed = new Set(rest.results);
  for (const statement of rest.statements) forEachUse(statement, (value) => needed.add(value));

  const stages = names.flatMap((name): Stage[] => {
    const own = routine.statements.filter((statement) => homeOf(statement) === name);
    if (own.length === 0) return [];
    const results = own.flatMap(definitionsOf).filter((value) => needed.has(value));
    // A stage recomputes what it needs from other stages, with their exits, so that it stands alone.
    const statements = routine.statements.filter((statement) => fits(statement, name));
    return [{ name, ...removeDeadCode({ ...routine, statements, results }) }];
  });

  const still = stages.find((stage) => stage.name === 'still');
  if (still && still.results.length > MAX_STILL_VALUES) {
    return hoist(
      routine,
      names.filter((name) => name !== 'still'),
    );
  }
  return { stages, rest };
}

export function fitsStage(inputs: number | undefined, name: StageName): boolean {
  return ((inputs ?? 0) & ~STAGE_INPUTS[name]) === 0;
}

/** Which of x, y and t each top-level statement depends on. A block counts as a whole. */
export function findInputs(statements: readonly Statement[]): Map<Statement, number> {
  const direct: Partial<Record<Value['op'], number>> = { x: X, y: Y, t: T };
  const ofValue = new Map<Value, number>();
  const ofStatement = new Map<Statement, number>();
  for (const statement of statements) {
    let inputs = 0;
    forEachUse(statement, (value) => {
      inputs |= direct[value.op] ?? ofValue.get(value) ?? 0;
    });
    ofStatement.set(statement, inputs);
    for (const value of definitionsOf(statement)) ofValue.set(value, inputs);
  }
  return ofStatement;
}
