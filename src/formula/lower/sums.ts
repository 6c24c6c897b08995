import { INT_MAX } from '../../language/limits';
import type { Fixed, FixedPoint } from './fixed';
import { constantOf, sizeOf } from './integers';
import { shortRatio } from './ratios';

const MULTIPLES = [1, 2, 3, 4, 5, 7, 9, 10, 20, 99, 100, 1000, 10_000];
/** Each halving of the error that a unit falls short by counts as this many commands. */
const SHORTFALL_COST = 50;

/** Adds terms in whichever unit takes the fewest commands. With `wanted`, the result has units of that size. */
export function sum(fixed: FixedPoint, parts: readonly Fixed[], tolerance: number, wanted?: number): Fixed {
  const { terms, constant } = gather(fixed, parts);
  if (terms.length === 0) return { ...fixed.constant(constant), unit: wanted ?? 1 };
  let [total] = terms;
  if (terms.length > 1) {
    const each = tolerance / Math.sqrt(terms.length);
    const unit = chooseUnit(terms, each, wanted);
    total = terms.map((term) => fixed.convert(term, unit, each / 2)).reduce((a, b) => addAlike(fixed, a, b));
  }
  total = { ...total, offset: total.offset + constant };
  return wanted === undefined ? total : fixed.convert(total, wanted, tolerance / 2);
}

/** Takes out the constants, and merges the terms that have the same integer or the same size of unit. */
function gather(fixed: FixedPoint, parts: readonly Fixed[]): { terms: Fixed[]; constant: number } {
  let constant = 0;
  const distinct: Fixed[] = [];
  for (const part of parts) {
    const known = constantOf(part.n);
    const twin = distinct.findIndex(({ n }) => n.value === part.n.value);
    constant += part.offset + (known ?? 0) * part.unit;
    if (twin >= 0) distinct[twin] = { ...distinct[twin], unit: distinct[twin].unit + part.unit };
    else if (known === undefined) distinct.push({ ...part, offset: 0 });
  }
  const terms: Fixed[] = [];
  for (const term of distinct.filter(({ unit }) => unit !== 0)) {
    const alike = terms.findIndex(
      ({ n, unit }) => Math.abs(Math.abs(unit / term.unit) - 1) < 1e-12 && sizeOf(n) + sizeOf(term.n) <= INT_MAX,
    );
    if (alike >= 0) terms[alike] = addAlike(fixed, terms[alike], term);
    else terms.push(term);
  }
  return { terms, constant };
}

function addAlike({ ints }: FixedPoint, a: Fixed, b: Fixed): Fixed {
  const rest = { offset: a.offset + b.offset, isRounded: a.isRounded || b.isRounded };
  if (a.unit > 0 === b.unit > 0) return { n: ints.add(a.n, b.n), unit: a.unit, ...rest };
  return { n: a.unit > 0 ? ints.subtract(a.n, b.n) : ints.subtract(b.n, a.n), unit: Math.abs(a.unit), ...rest };
}

function chooseUnit(terms: readonly Fixed[], tolerance: number, wanted?: number): number {
  const total = terms.reduce((all, { n, unit }) => all + sizeOf(n) * Math.abs(unit), 0);
  const finest = total / (0.9 * INT_MAX);
  const bases = [...new Set([wanted ?? tolerance, ...terms.slice(0, 3).map(({ unit }) => Math.abs(unit))])];
  const [first, second] = terms;
  const { times } = shortRatio(
    Math.abs(first.unit / second.unit),
    sizeOf(first.n),
    tolerance / Math.abs(second.unit) / 2,
  );
  const candidates = [
    ...bases.flatMap((base) => MULTIPLES.map((multiple) => base / multiple)),
    Math.abs(first.unit) / (times || 1),
    tolerance,
    finest,
  ];

  let best = { unit: finest, cost: Infinity };
  for (const unit of candidates) {
    if (unit < finest) continue;
    let cost = wanted === undefined ? 0 : shortRatio(unit / wanted, total / unit, tolerance / wanted / 2).cost;
    for (const term of terms) {
      if (cost >= best.cost) break;
      const [factor, size] = [Math.abs(term.unit) / unit, sizeOf(term.n)];
      const ratio = shortRatio(factor, size, tolerance / unit / 2);
      const drift = Math.abs(ratio.times / ratio.over / ratio.first - factor) * size;
      const error = Math.max(drift, ratio.over > 1 ? 0.5 : 0) * unit;
      cost += ratio.cost + SHORTFALL_COST * Math.max(Math.log2(error / tolerance), 0);
    }
    if (cost < best.cost) best = { unit, cost };
  }
  return best.unit;
}
