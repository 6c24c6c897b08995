import { describe, expect, test } from 'vitest';
import { GALLERY } from '../../../src/gallery';
import { conformanceCases } from '../../support/conformance';
import { HARD_TO_COMPILE } from '../../support/costly-programs';
import { edgePrograms } from '../../support/edge-programs';
import { checkExplanation, SAMPLE_CELLS } from './judge';
import { checkFamily, FAMILIES } from './properties';

const total = (counts) => counts.reduce((sum, count) => sum + count, 0);

describe("run as JavaScript, an explanation gives the interpreter's colour and interval", () => {
  test('for the gallery', () => {
    for (const { source } of GALLERY) expect(checkExplanation(source, 77)).toBe(SAMPLE_CELLS.length);
  });

  test('for the conformance cases', () => {
    expect(total(conformanceCases.map(({ code, t }) => checkExplanation(code, t)))).toBeGreaterThan(10_000);
  });

  test('at the edges of int32', () => {
    expect(total(edgePrograms.map((code) => checkExplanation(code, 3)))).toBeGreaterThan(10_000);
  });

  test('for the longest and most tangled programs', () => {
    const chains = ['D*N99%', 'D+N99%', 'N1+', 'DC-', '!', '!0', 'NS-'].map(
      (piece) => `X${piece.repeat(990 / piece.length)}C`,
    );
    const codes = [...Object.values(HARD_TO_COMPILE), ...chains, `X${'N99[X['.repeat(120)}D*${']'.repeat(240)}`];
    expect(total(codes.map((code) => checkExplanation(code, 3)))).toBeGreaterThan(700);
  });

  test.each(Object.keys(FAMILIES))('for %s', (name) => {
    expect(checkFamily(FAMILIES[name], { seed: 12, numRuns: 120 })).toBeGreaterThan(0.1);
  });
});
