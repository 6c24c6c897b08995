import type { AnyNode } from 'acorn';
import { Refusal, type Span } from '../error';
import { KNOWN_NAMES } from '../names';
import type { Scope } from './meaning';
import { spanOf } from './parse';

const COUNTED = 'Use a for with a count, as in for (let i = 0; i < 8; i++).';
const ARROW = 'Write a function as const f = (a) => ….';

const INSTEAD: Partial<Record<AnyNode['type'], string>> = {
  WhileStatement: `Formulas have no while, since FXYT's loops are counted. ${COUNTED}`,
  DoWhileStatement: `Formulas have no do … while, since FXYT's loops are counted. ${COUNTED}`,
  ForOfStatement: `Formulas have no for … of. ${COUNTED}`,
  ForInStatement: `Formulas have no for … in. ${COUNTED}`,
  SwitchStatement: 'Formulas have no switch. Use if and else.',
  FunctionDeclaration: `Formulas have only arrow functions. ${ARROW}`,
  FunctionExpression: `Formulas have only arrow functions. ${ARROW}`,
  ObjectExpression: 'Formulas have no objects. Use a variable for each part, or a list.',
  MemberExpression: 'Formulas have no properties or methods, but for those of Math.',
  Literal: 'Formulas have only numbers, true and false.',
  TemplateLiteral: 'Formulas have only numbers, true and false.',
};

export function unsupported(syntax: AnyNode): Refusal {
  const kind = syntax.type.replace(/\B[A-Z]/g, ' $&').toLowerCase();
  const problem = 'operator' in syntax ? `Formulas have no ${syntax.operator}.` : INSTEAD[syntax.type];
  return new Refusal(problem ?? `Formulas take no ${kind}.`, spanOf(syntax));
}

/** What other tools call our names. */
const SYNONYMS = new Map(
  Object.entries({
    gray: 'grey',
    lerp: 'mix',
    length: 'hypot',
    frac: 'fract',
    ln: 'log',
    iTime: 't',
    time: 't',
    π: 'PI',
  }),
);

const ADVICE = new Map(
  Object.entries({
    random: 'A picture is the same every time; for noise, try (x * x * 71 + y * y * 37 + x * y) % 251.',
    i: 'For the number of a cell, write y * 256 + x.',
    vec3: 'A colour is a list: [red, green, blue].',
    rgb: 'A colour is a list: [red, green, blue].',
    vec2: 'Use a variable for each part.',
  }),
);

export function unknownName(name: string, span: Span, scope: Scope | 'Math'): Refusal {
  const problem = `"${scope === 'Math' ? 'Math.' : ''}${name}" is not known.`;
  const advice = ADVICE.get(name);
  if (advice) return new Refusal(`${problem} ${advice}`, span);
  const names = KNOWN_NAMES.map((known) => known.name);
  for (let inner = scope === 'Math' ? undefined : scope; inner; inner = inner.parent)
    names.unshift(...inner.bindings.keys());
  const nearest = SYNONYMS.get(name) ?? nearestTo(name, names);
  return new Refusal(
    nearest ? `${problem} Did you mean "${nearest}"?` : `${problem} Define it with const.`,
    span,
    nearest,
  );
}

function nearestTo(name: string, names: readonly string[]): string | undefined {
  let nearest: string | undefined;
  let least = Math.max(Math.min(name.length / 2, 3), 0.5);
  for (const known of names) {
    if (Math.abs(known.length - name.length) > 3 || known.length > 40) continue;
    const distance = editDistance(name.toLowerCase(), known.toLowerCase());
    if (distance < least || (distance === least && !nearest)) [nearest, least] = [known, distance];
  }
  return nearest;
}

/** Letters added, dropped, changed or exchanged with their neighbour. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    rows[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      const changed = rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      const exchanged =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : Infinity;
      rows[i][j] = Math.min(rows[i - 1][j] + 1, rows[i][j - 1] + 1, changed, exchanged);
    }
  }
  return rows[a.length][b.length];
}
