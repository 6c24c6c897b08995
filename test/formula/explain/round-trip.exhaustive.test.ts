import { expect, test } from 'vitest';
import { compile } from '../../../src';
import { checkFormula, explain, FormulaError, splitFormula } from '../../../src/formula';
import { GALLERY } from '../../../src/gallery';
import { animationOf, checkEveryCell } from '../../../src/stack-code/checker';
import { publishedCases } from '../../support/conformance';

/** Those that a person wrote in FXYT. */
const pieces = GALLERY.filter(({ source }) => !splitFormula(source)).map(({ id, source }) => [id, source]);
const published = [...new Map(publishedCases('conformance').map(({ name, code }) => [name, code]))];
const programs = [...pieces, ...published];

/** At least 40 of the 51 must come back, so as many as 11 may be refused. */
const MAY_BE_REFUSED = 11;

test('programs that are explained and compiled again give the same pixels', async () => {
  const rows = [];
  for (const [name, source] of programs) {
    const program = compile(source);
    const row = { name, author: program.code.length };
    rows.push(row);
    try {
      const { code } = await checkFormula(explain(program).text);
      // A refusal is allowed, but other pixels never are.
      expect({ name, ...checkEveryCell(animationOf(program.code), animationOf(code)) }).toMatchObject({
        name,
        same: true,
      });
      Object.assign(row, { compiled: code.length });
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      Object.assign(row, { refused: error.message.slice(0, 70) });
    }
  }
  const same = rows.filter(({ compiled }) => compiled);
  const total = (column) => same.reduce((sum, row) => sum + row[column], 0);
  const noLonger = same.filter(({ author, compiled }) => compiled <= author).length;
  console.log(
    [
      ...rows.map(
        ({ name, author, compiled, refused }) => `${name.padEnd(24)}${String(author).padEnd(6)}${compiled ?? refused}`,
      ),
      `${same.length} of ${rows.length} give the same pixels, in ${total('compiled')} commands against their authors' ${total('author')}.`,
      `${noLonger} are no longer than their authors'.`,
    ].join('\n'),
  );
  expect(rows.length - same.length).toBeLessThanOrEqual(MAY_BE_REFUSED);
});
