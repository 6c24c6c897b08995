import { checkProgram, type Program } from '../language/program';
import { hasExit, type Routine } from './ir';
import { lower } from './lower';
import { reduceStrength } from './passes/reduce-strength';
import { removeDeadCode } from './passes/remove-dead-code';

/** The optimisations that can be switched off, so that tests and the benchmark can judge each alone. */
export interface Optimisations {
  unroll: boolean;
  reduceStrength: boolean;
  /** Compute once per row or column what does not depend on both x and y. */
  hoistLines: boolean;
  /** Keep between frames what does not depend on t. */
  keepStill: boolean;
}

export const ALL_OPTIMISATIONS: Optimisations = {
  unroll: true,
  reduceStrength: true,
  hoistLines: true,
  keepStill: true,
};

/** The IR that both back ends emit. Tests check it through `afterPass`. */
export function toRoutine(
  program: Program,
  optimisations = ALL_OPTIMISATIONS,
  afterPass?: (name: string, routine: Routine) => void,
): Routine {
  checkProgram(program);
  let routine = lower(program.code, optimisations);
  afterPass?.('lower', routine);
  routine = removeDeadCode(routine);
  afterPass?.('removeDeadCode', routine);
  if (optimisations.reduceStrength) reduceStrength(routine.statements);
  afterPass?.('reduceStrength', routine);
  return routine;
}

export function mayStop(routine: Routine): boolean {
  return hasExit(routine.statements, (ending) => ending === 'stop');
}

/** Whether analysis proves that no cell of any frame errs or halts. */
export function neverStops(program: Program): boolean {
  return !mayStop(toRoutine(program));
}
