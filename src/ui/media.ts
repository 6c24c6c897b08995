export function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

export function usesTouch(): boolean {
  return matchMedia('(pointer: coarse)').matches;
}
