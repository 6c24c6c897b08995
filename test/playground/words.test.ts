import { expect, test } from 'vitest';
import { fileName } from '../../src/playground/core/words';

test.each([
  ['Night Tunnel 2', 'night-tunnel-2.png'],
  ['../../notes/<b>:x', 'notes-b-x.png'],
  ['Moiré 波', 'moiré-波.png'],
  ['', 'fxyt.png'],
  ['…', 'fxyt.png'],
  ['a'.repeat(300), `${'a'.repeat(48)}.png`],
])('a piece named "%s" is saved as %s', (name, file) => {
  expect(fileName(name, '.png')).toBe(file);
});
