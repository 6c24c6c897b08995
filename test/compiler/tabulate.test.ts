import { expect, test } from 'vitest';
import { compile } from '../../src';
import { toTabulatedGlsl } from '../../src/compiler/glsl-tables';
import { definitionsOf, forEachUse, hasExit, isBlock } from '../../src/compiler/ir';
import { tabulate } from '../../src/compiler/passes/tabulate';
import { ALL_OPTIMISATIONS, toRoutine } from '../../src/compiler/pipeline';
import { galleryCodes } from '../support/mutants';
import { TABULATED } from '../support/tabulated-programs';

function tablesOf(code) {
  const program = compile(code);
  return toTabulatedGlsl(program, toRoutine(program), ALL_OPTIMISATIONS).tables.map(({ uniform }) => uniform);
}

test.each(TABULATED)('$code has the tables $tables', ({ code, tables }) => expect(tablesOf(code)).toEqual(tables));

test.each([
  ['light work', 'XN3*YN5*+T+N256%'],
  ['work on all of x, y and t', 'XY*T+N999*DYN1+/N1+/DXN1+/N1+/N256%'],
  ['a picture that is drawn once', 'XN999*DYN1+/N1+/DXN1+/N1+/N256%'],
])('%s gets no table', (_, code) => expect(tablesOf(code)).toEqual([]));

test('in every gallery piece the cell keeps its exits in order, and has all that it uses', () => {
  const exits = ({ statements }) => statements.filter((statement) => hasExit([statement]));
  const defined = (statement) => [
    ...definitionsOf(statement),
    ...(isBlock(statement) ? statement.body.flatMap(defined) : []),
  ];
  for (const code of galleryCodes) {
    const routine = toRoutine(compile(code));
    const { stages, rest } = tabulate(routine, ['row', 'column', 'still']);
    expect(exits(rest).map((exit) => routine.statements.indexOf(exit))).toEqual(
      exits(routine).map((exit) => routine.statements.indexOf(exit)),
    );
    const known = new Set([...stages.flatMap(({ results }) => results), ...rest.statements.flatMap(defined)]);
    const used = [...rest.results];
    for (const statement of rest.statements) forEachUse(statement, (value) => used.push(value));
    expect(used.filter((value) => !known.has(value) && !['constant', 'x', 'y', 't'].includes(value.op))).toEqual([]);
  }
});
