import { FULL_DETAIL, type Pair } from '../../render/looks/framing';
import type { Look } from '../../render/looks/names';

/** Pixels along a cell. Crisp cells need whole ones to stay even, and two to stay square. */
const SOFT_STEPS = [8, 6, 4, 3, 2, 1.5, 1];
const CRISP_STEPS = [8, 6, 4, 3, 2];
const MOST_ROWS = 8;

/** Crisp cells of whole pixels need no drawing larger: the browser repeats each pixel exactly, for nothing. */
export function repeatsPixels(look: Look, cell: number): boolean {
  return look === 'crisp' && Number.isInteger(cell);
}

/** The details to draw `look` at where a cell covers `cell` pixels of the screen, from the finest to the cheapest. */
export function detailsFor(look: Look, cell: number): Pair[] {
  if (repeatsPixels(look, cell)) return [[1, 1]];
  const lower = (look === 'crisp' ? CRISP_STEPS : SOFT_STEPS).filter((detail) => detail < 0.9 * cell);
  if (look !== 'crt') return [FULL_DETAIL, ...lower.map((detail): Pair => [detail, detail])];
  // Scan lines keep their rows until the last resort, which is fewer and coarser lines.
  return [FULL_DETAIL, ...lower.map((detail): Pair => [detail, MOST_ROWS]), [1, cell < 3 ? 1 : 2]];
}

/** The share of the time that may be lost before detail is: crisp is to hold 60 frames a second, and the rest 50. */
export function toleranceFor(look: Look): number {
  return look === 'crisp' ? 0.04 : 0.16;
}
