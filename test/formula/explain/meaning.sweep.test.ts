import { expect, test } from 'vitest';
import { checkFamily, FAMILIES } from './properties';

test.each(Object.keys(FAMILIES))("explanations of %s give the interpreter's colour", (name) => {
  expect(checkFamily(FAMILIES[name], { seed: 1200, numRuns: 1000 })).toBeGreaterThan(0.1);
});
