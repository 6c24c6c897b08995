import { inject } from 'vitest';

// A file of tests that uses these is run twice: by `npm test`, and through the sweep beside it, which imports it.
export const IN_SWEEP = inject('sweep') === true;

/** Every `stride`th case in `npm test`, and all the others in the sweep. */
export function shareOf(cases, stride) {
  return cases.filter((_, index) => index % stride > 0 === IN_SWEEP);
}
