import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { compile, toGlsl } from '../../src';
import { toTabulatedGlsl } from '../../src/compiler/glsl-tables';
import { ALL_OPTIMISATIONS, toRoutine } from '../../src/compiler/pipeline';
import { GALLERY } from '../../src/gallery';
import { conformanceCases } from '../support/conformance';
import { HARD_TO_COMPILE } from '../support/costly-programs';
import { edgePrograms } from '../support/edge-programs';
import { programCase } from '../support/programs';
import { TABULATED } from '../support/tabulated-programs';

/** The validator's errors and warnings. */
function complaints(files) {
  const { error, stdout } = spawnSync('glslangValidator', files, { encoding: 'utf8' });
  if (error) throw new Error('glslangValidator did not run. Install it (Debian: glslang-tools).', { cause: error });
  return stdout.split('\n').filter((line) => line && !files.includes(line));
}

function writeShaders(sources) {
  const folder = mkdtempSync(join(tmpdir(), 'fxyt-glsl-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return sources.map((source, index) => {
    writeFileSync(join(folder, `${index}.frag`), source);
    return join(folder, `${index}.frag`);
  });
}

test('emitted shaders are valid GLSL ES 3.00', () => {
  const generated = fc.sample(programCase, { seed: 5, numRuns: 500, unbiased: true });
  const sources = [
    ...[...conformanceCases, ...generated].map(({ code }) => code),
    ...GALLERY.map(({ source }) => source),
    ...Object.values(HARD_TO_COMPILE),
    ...edgePrograms,
  ];
  expect(complaints(writeShaders(sources.map((source) => toGlsl(compile(source)))))).toEqual([]);
});

test('so are those that fill and read tables', () => {
  const sources = [...GALLERY.map(({ source }) => source), ...TABULATED.map(({ code }) => code)].flatMap((source) => {
    const program = compile(source);
    const { cells, tables } = toTabulatedGlsl(program, toRoutine(program), ALL_OPTIMISATIONS);
    return [cells, ...tables.map((table) => table.source)];
  });
  expect(complaints(writeShaders(sources))).toEqual([]);
});

test('so are the hand-written passes', () => {
  // These are only the ends of shaders, and are covered above.
  const ends = ['cells.frag', 'table.frag'];
  const passes = readdirSync('shaders').filter((name) => /\.(frag|vert)$/.test(name) && !ends.includes(name));
  expect(passes).toHaveLength(6);
  expect(complaints(passes.map((name) => join('shaders', name)))).toEqual([]);
});

test('the validator objects to a wrong shader', () => {
  const wrong = toGlsl(compile('XY^')).replace('x ^ y', 'x ^ 1.0');
  expect(complaints(writeShaders([wrong])).join()).toContain('ERROR');
});
