import type { Routine } from './ir';
import { mostLoopPasses, mostOperations } from './lockstep';
import { compileCost } from './shader-cost';

/** llvmpipe silently leaves its loops after 65,535 passes through them all. Half is kept for loops that it reshapes. */
const MAX_LOOP_PASSES = 32_767;
/** A software driver blocks the page as it compiles. This leaves a slow machine a margin within one second. */
const MAX_COMPILE_COST = 700;
/** Several times what a cell can really do in its 1000 steps. The rest is idle passes, which the CPU never makes. */
const MAX_OPERATIONS = 50_000;

/** Why a driver must not be given this routine, as a clause that follows "because"; or nothing if it may. */
export function whyUnfitForGpu({ statements }: Routine): string | undefined {
  if (mostLoopPasses(statements) > MAX_LOOP_PASSES) return 'its loops could make more trips than some drivers allow';
  if (compileCost(statements) > MAX_COMPILE_COST) return 'compiling so large a shader could freeze the page';
  if (mostOperations(statements) > MAX_OPERATIONS) return 'a frame with so many loops could freeze the page';
  return undefined;
}
