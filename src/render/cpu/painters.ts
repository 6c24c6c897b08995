import { type Painter, toJavaScript } from '../../compiler/javascript';
import { ALL_OPTIMISATIONS } from '../../compiler/pipeline';
import type { Program } from '../../language/program';
import { Recent } from '../recent';

/** Enough for a page of embeds or a gallery to stay warm. */
const cache = new Recent<Painter>(64);
let compilingAllowed: boolean | undefined;

export function createPainter(program: Program, optimisations = ALL_OPTIMISATIONS): Painter {
  return new Function(toJavaScript(program, optimisations))();
}

/** The compiled program, or nothing where a Content-Security-Policy forbids `new Function`. */
export function painterFor(program: Program): Painter | undefined {
  return canCompile() ? cache.get(program.code, () => createPainter(program)) : undefined;
}

export function canCompile(): boolean {
  try {
    compilingAllowed ??= new Function('return true')() === true;
  } catch {
    compilingAllowed = false;
  }
  return compilingAllowed;
}
