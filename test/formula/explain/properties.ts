import fc from 'fast-check';
import { COMMANDS } from '../../../src/language/commands';
import { mutantCase } from '../../support/mutants';
import { programCase } from '../../support/programs';
import { checkExplanation } from './judge';

// biome-ignore format: one kind of phrase per line
const PHRASES = [
  ...'XYTXYDDSSRRP+-^C!', 'N3', 'N1+', 'N36+', 'N7/', 'N9%', 'XY-/', 'DRDR', 'M',
  'D*', 'D+', 'DD**', 'NS-', 'DDN<*D+-', 'DCD+-', 'DN>*', 'N15&DN15^*', 'X>D+N1-', 'XY<', 'YN9>', '*', '&', '|', '0', '25',
];
/** Tests that are each other's opposite, or nearly. */
const PAIRS = ['XN99> XN100<', 'XN99> XN101<', 'XN2% XN2%!', 'DN9< DN9<!', 'XY<XT<&! XY<XT<&', 'XN9-N2/ XN9-N2/!'].map(
  (pair) => pair.split(' '),
);
const COUNTERS = ['N2', 'N3', 'N3', 'N1', 'XN3%', 'XY<', 'XN99>', 'XN100<', 'DN9<', 'DN8>', 'YN2&'];

/** Short programs, dense in idioms, swaps, tests that are each other's opposite, and loops that change the depth. */
const { run } = fc.letrec((tie) => ({
  run: fc.array(tie('part'), { maxLength: 7 }).map((parts) => parts.join('')),
  part: fc.oneof(
    { maxDepth: 3 },
    { weight: 5, arbitrary: fc.constantFrom(...PHRASES) },
    { weight: 2, arbitrary: fc.tuple(fc.constantFrom(...COUNTERS), tie('run')).map(([n, body]) => `${n}[${body}]`) },
    {
      weight: 1,
      arbitrary: fc
        .tuple(fc.constantFrom(...PAIRS), tie('run'), tie('run'))
        .map(([[first, second], yes, no]) => `${first}[${yes}]${second}[${no}]`),
    },
  ),
}));
const idiomCase = fc.record({
  code: fc
    .tuple(fc.constantFrom('XYT', 'XY', 'MXN99-YT'), run)
    .map((parts) => `${parts.join('').slice(0, 990)}N251%RN251%RN251%R`),
  t: fc.nat(255),
});

const anyCommands = fc.record({
  code: fc
    .array(fc.constantFrom(...'XYXY[]', ...COMMANDS.map(({ symbol }) => symbol)), { maxLength: 30 })
    .map((symbols) => symbols.join('')),
  t: fc.nat(255),
});

/** Breaks the code into lines with comments, which move the statements and name the values. */
function withComments(cases) {
  const comment = fc.constantFrom(
    'the radius',
    'a class',
    'its sin',
    'the brightness',
    'the distance²',
    'a next one',
    '',
  );
  return fc
    .tuple(cases, fc.array(fc.tuple(fc.nat(1023), comment), { maxLength: 12 }))
    .map(([{ code, t }, comments]) => {
      const symbols = [...code];
      for (const [at, text] of code ? comments : []) symbols[at % symbols.length] += ` ; ${text}\n`;
      return { code: symbols.join(''), t };
    });
}

export const FAMILIES = {
  'generated programs': programCase,
  'generated programs with comments': withComments(programCase),
  'changed gallery pieces': withComments(mutantCase),
  'programs made of idioms': withComments(idiomCase),
  'any commands at all': anyCommands,
};

/** Returns the share of programs in which some cell did not stop, so that a test can tell that it judged something. */
export function checkFamily(family, parameters) {
  let judged = 0;
  const property = fc.property(family, ({ code, t }) => {
    judged += Math.sign(checkExplanation(code, t));
  });
  fc.assert(property, { includeErrorInReport: true, ...parameters });
  return judged / parameters.numRuns;
}
