import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkFormula, compileFormula } from '../../src/formula';
import { sampleCells } from '../../src/formula/measure/sample';
import { Interpreter } from '../../src/language/interpreter';
import { IN_SWEEP } from '../support/sampling';
import { asFunction, colourAt, judge } from './javascript';

const pick = fc.constantFrom;
const fill = (forms, ...parts) =>
  fc.tuple(pick(...forms), ...parts).map(([form, ...texts]) => form.replace(/#(\d)/g, (_, at) => texts[at]));

const OPERATORS = ['+', '-', '&', '|', '^', '%', '<', '<=', '>', '>=', '==', '!=', '&&', '||'];
const FORMS = [
  ...OPERATORS.map((operator) => `(#0 ${operator} #1)`),
  ...['trunc', 'floor', 'ceil', 'round'].flatMap((name) => [`${name}(#0 / #1)`, `${name}(#0 / 7)`]),
  ...['(#0 * (#1 % 99))', '(#0 * 3)', '(#0 >> 2)', '(#0 << 3)', '(#0 >> (#1 & 3))', '(-#0 - 1)', '~#0', '!#0'],
  ...['abs(#0)', 'sign(#0)', 'min(#0, #1)', 'max(#0, #1)', 'clamp(#0)', 'mod(#0, 37)', '(#0 ? #1 : #2)'],
];

/** Whole numbers all the way, but for the NaN and the infinities of a zero divisor. */
function expression(names, depth) {
  const leaf = fc.oneof(
    pick(...names),
    pick(...names),
    fc.integer({ min: -20, max: 300 }).map((n) => `(${n})`),
  );
  if (depth === 0) return leaf;
  const inner = expression(names, depth - 1);
  return fc.oneof({ arbitrary: leaf, weight: 1 }, { arbitrary: fill(FORMS, inner, inner, inner), weight: 4 });
}

function formula(inputs) {
  const [start, step] = [expression(inputs, 2), expression([...inputs, 'a', 'b'], 2)];
  const inLoop = expression([...inputs, 'a', 'b', 'i'], 1);
  const statement = fc.oneof(
    fill(['a += #0', 'b ^= #0', 'if (#0) a = #1', 'if (#0) a++; else b -= #1', 'if (#0 > 99) return #1'], step, step),
    fill(
      [
        'for (let i = 0; i < 3; i++) a = a + #0 & 1023',
        'for (let i = 0; i < (x & 3); i++) { const c = i * 9 + x; y = y + c & 255 }',
        'for (let i = 5; i > 0; i -= 2) if (#0) b = #1 | 0',
      ],
      inLoop,
      inLoop,
    ),
  );
  const body = fc.array(statement, { maxLength: 2 }).map((lines) => lines.join(';\n'));
  return fc.oneof(
    expression(inputs, 3),
    fill(
      ['let a = #0, b = #1;\n#2;\nreturn [a, #3, b & 255]', 'let a = #0, b = #1;\n#2;\nreturn #3'],
      start,
      start,
      body,
      step,
    ),
  );
}

const settings = (quick, sweep) => ({
  seed: IN_SWEEP ? 13 : 12,
  numRuns: IN_SWEEP ? sweep : quick,
  endOnFailure: true,
});

/** A formula may need more values at once than FXYT can reach. Few of these do, and no other refusal is allowed. */
async function assertExact(formulas, isExact, parameters) {
  const crowded = [];
  const isExactOrCrowded = async (text) => {
    try {
      await isExact(text);
    } catch (error) {
      if (!error.problem?.startsWith('Too many values are alive')) throw error;
      crowded.push(text);
    }
  };
  await fc.assert(fc.asyncProperty(formulas, isExactOrCrowded), parameters);
  expect(crowded.length, crowded.join('\n\n')).toBeLessThanOrEqual(parameters.numRuns / 100);
}

test('a quick compile of a generated whole-number formula is exact on its sample', async () => {
  const cells = sampleCells();
  const isExact = (text) => {
    const [interpreter, expected] = [new Interpreter(compileFormula(text).code), asFunction(text)];
    const wrong = cells.find(
      ({ x, y, t }) => `${interpreter.colourFor(interpreter.run(x, y, t))}` !== `${colourAt(expected, x, y, t)}`,
    );
    expect(wrong).toBeUndefined();
  };
  await assertExact(formula(['x', 'y', 't']), isExact, settings(60, 600));
});

test('a checked compile of one that is still is exact in every cell', async () => {
  const isExact = async (text) => expect(judge(text, (await checkFormula(text)).source, [0]).worst).toBe(0);
  await fc.assert(
    fc.asyncProperty(formula(['x', 'y']), async (text) => void (await isExact(text))),
    settings(8, 80),
  );
});
