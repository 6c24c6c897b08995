import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { compile } from '../../src';
import { COMMANDS } from '../../src/language/commands';
import { phrase } from './programs';

const FOLDER = 'src/gallery/pieces';

export const galleryCodes = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.fxyt'))
  .map((name) => compile(readFileSync(`${FOLDER}/${name}`, 'utf8')).code);

/** Swapping within a family keeps the stack's shape, so the mutant still runs to its end. */
const FAMILIES = ['XYTN', '0123456789', '+-*/%^&|<>=', '!C'];
const symbol = fc.constantFrom(...COMMANDS.map((command) => command.symbol));

const splice = (code, at, count, text) => code.slice(0, at) + text + code.slice(at + count);

function relative(code, at, pick) {
  const family = FAMILIES.find((symbols) => symbols.includes(code[at]));
  return family ? splice(code, at, 1, family[pick % family.length]) : code;
}

const mutation = fc.oneof(
  { weight: 8, arbitrary: fc.nat(99).map((pick) => (code, at) => relative(code, at, pick)) },
  { weight: 3, arbitrary: fc.nat(99999).map((digits) => (code, at) => splice(code, at, 0, `N${digits}*`)) },
  { weight: 2, arbitrary: phrase.map((text) => (code, at) => splice(code, at, 0, text)) },
  { weight: 1, arbitrary: symbol.map((text) => (code, at) => splice(code, at, 1, text)) },
  { weight: 1, arbitrary: fc.nat(6).map((count) => (code, at) => splice(code, at, count, '')) },
  {
    weight: 3,
    arbitrary: fc.tuple(fc.constantFrom('XY<', 'DN3%', 'TN2%', 'N2', 'DN99>', 'YN4%'), fc.nat(16)).map(
      ([counter, length]) =>
        (code, at) =>
          splice(code, at, length, `${counter}[${code.slice(at, at + length)}]`),
    ),
  },
);

/** Gallery pieces with a few changes each: long arithmetic as people write it, which the generator seldom reaches. */
export const mutantCase = fc
  .record({
    piece: fc.constantFrom(...galleryCodes),
    changes: fc.array(fc.tuple(mutation, fc.nat(1023)), { minLength: 1, maxLength: 4 }),
    t: fc.nat(255),
  })
  .map(({ piece, changes, t }) => ({
    code: changes.reduce((code, [change, at]) => change(code, at % code.length), piece).slice(0, 1024),
    t,
  }));
