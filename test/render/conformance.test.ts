import { describe, expect, test } from 'vitest';
import { compile, renderFrame } from '../../src';
import { conformanceCases, demanded, summarise } from '../support/conformance';
import { shareOf } from '../support/sampling';

describe.each(['interpreter', 'compiled'])('%s engine', (engine) => {
  test.each(shareOf(conformanceCases, 16))('$name at t = $t', (testCase) => {
    const frame = renderFrame(compile(testCase.code), testCase.t, { engine });
    expect(summarise(frame)).toMatchObject(demanded(testCase));
  });
});
