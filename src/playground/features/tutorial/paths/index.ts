import type { Path } from '../lessons';
import { FIRST_STEPS } from './first-steps';
import { FLOWER } from './flower';
import { FORMULAS } from './formulas';

export const PATHS: readonly Path[] = [FIRST_STEPS, FLOWER, FORMULAS];

/** Every lesson in order, each with its path and its number there. */
export const LESSONS = PATHS.flatMap((path) =>
  path.lessons.map((lesson, index) => ({ ...lesson, path, number: index + 1 })),
);
