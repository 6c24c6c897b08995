import { type Painter, toJavaScript } from '../../compiler/javascript';
import { ALL_OPTIMISATIONS } from '../../compiler/pipeline';
import type { Program } from '../../language/program';

/** Enough for a page of embeds or a gallery to stay warm. */
const CACHE_SIZE = 64;

const cache = new Map<string, Painter>();
let compilingAllowed: boolean | undefined;

export function createPainter(program: Program, optimisations = ALL_OPTIMISATIONS): Painter {
  return new Function(toJavaScript(program, optimisations))();
}

/** The compiled program, or nothing where a Content-Security-Policy forbids `new Function`. */
export function painterFor(program: Program): Painter | undefined {
  if (!canCompile()) return undefined;
  const painter = cache.get(program.code) ?? createPainter(program);
  // A map keeps its order of insertion, so its first key is the one used longest ago.
  cache.delete(program.code);
  cache.set(program.code, painter);
  const [oldest] = cache.keys();
  if (cache.size > CACHE_SIZE) cache.delete(oldest);
  return painter;
}

export function canCompile(): boolean {
  try {
    compilingAllowed ??= new Function('return true')() === true;
  } catch {
    compilingAllowed = false;
  }
  return compilingAllowed;
}
