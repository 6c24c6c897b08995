import fc from 'fast-check';
import { COMMANDS, findCommand } from '../../src/language/commands';

/** FXYT that pushes any int32. */
export function literal(value) {
  if (value === -2147483648) return 'NN2147483647-N1-';
  return value < 0 ? `NN${-value}-` : `N${value || ''}`;
}

const EDGES = [2147483647, 2147483648, 1073741824, 214748364, 214748365, 16777216, 8421504, 65536, 46341, 32768, 256];

const edge = fc
  .tuple(fc.constantFrom(...EDGES), fc.integer({ min: -2, max: 2 }), fc.constantFrom(1, -1))
  .map(([base, nudge, sign]) => Math.min(Math.max(sign * (base + nudge), -2147483648), 2147483647));
const small = fc.integer({ min: -3, max: 20 });
const number = fc.oneof(small, small, fc.integer({ min: -300, max: 5000 }), edge, fc.integer());
const input = fc.constantFrom('X', 'Y', 'X', 'Y', 'T');
const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));

/** Pushes one value that is often near an edge of int32, and seldom past it. */
const operand = weighted(
  [6, input],
  [4, number.map(literal)],
  [2, fc.tuple(input, fc.integer({ min: 0, max: 255 })).map(([name, centre]) => `${name}${literal(centre)}-`)],
  [2, fc.tuple(edge, input).map(([value, name]) => `${literal(value)}${name}${value < 0 ? '+' : '-'}`)],
  [1, fc.tuple(input, fc.constantFrom(16777215, 65537, 363)).map(([name, factor]) => `${name}N128-N${factor}*`)],
);

/** Pushes a loop counter. */
const counter = weighted(
  [4, fc.integer({ min: -1, max: 4 }).map(literal)],
  [4, fc.tuple(input, fc.integer({ min: 2, max: 6 })).map(([name, size]) => `${name}N${size}%`)],
  [4, fc.tuple(input, operand, fc.constantFrom('<', '>', '=', '=!')).map((parts) => parts.join(''))],
  [4, fc.tuple(number, fc.constantFrom('<', '>', '=')).map(([value, test]) => `D${literal(value)}${test}`)],
  [1, fc.constantFrom('D', 'D!', 'DN3%', 'DD*N9/N900<', 'DN9<XN99>&', 'DN0<YN9=|!', 'DX+N77>', 'DY-N5/N3>')],
  [1, fc.tuple(input, fc.constantFrom('', 'N4*', 'N16/', 'N100-')).map((parts) => parts.join(''))],
  [1, fc.oneof(fc.integer({ min: 5, max: 1000 }), fc.constant(2147483647)).map(literal)],
);

const binary = fc.constantFrom(...'+-*/%^&|+-/%^<>=');
export const phrase = weighted(
  [5, operand],
  [5, binary],
  [8, fc.tuple(operand, binary).map((parts) => parts.join(''))],
  [5, fc.constantFrom(...'DDSSRRPC!')],
  [2, fc.constantFrom('N256%', 'N1024/', 'N7/', 'N255&', 'D*', '0', '2', '9')],
  [1, fc.constantFrom('DF', 'XN200>[M]', 'XY=[W]', 'N[PPPP]', 'NNN1[PP]')],
);

const word = weighted(
  [60, phrase.map((text) => ({ text }))],
  [1, fc.constantFrom(...COMMANDS).map(({ symbol }) => ({ text: symbol, careless: true }))],
);

function block(levels, maxLength) {
  if (levels === 0) return fc.array(word, { maxLength, size: 'max' });
  const loop = fc.record({
    counter,
    body: block(levels - 1, 4),
    balanced: weighted([1, fc.constant(false)], [2, fc.constant(true)]),
  });
  return fc.array(weighted([5, word], [1, loop]), { maxLength, size: 'max' });
}

/** Loops nested up to one level past the limit. */
const tower = fc
  .array(fc.tuple(fc.constantFrom('N1', 'N2', 'N2', 'XN3%', 'YN2%N1+', 'XN9>'), block(0, 1), fc.boolean()), {
    minLength: 5,
    maxLength: 9,
  })
  .map(function nest([floor, ...above]) {
    return floor ? [{ counter: floor[0], body: [...floor[1], ...nest(above)], balanced: floor[2] }] : [];
  });

const varyingCounter = fc.constantFrom('XN3%', 'YN3%', 'XY^N3%', 'XN5/N2%N1+', 'YN7/N2%N1+', 'XY+N4%');

/** Five or more loops that stay loops, with branches between the levels and other blocks beside them. */
const deepNest = fc
  .tuple(
    fc.array(varyingCounter, { minLength: 5, maxLength: 6 }),
    fc.array(fc.constantFrom('XN9>', 'XY<', 'DN3%!'), { maxLength: 2 }),
  )
  .chain((kinds) => fc.shuffledSubarray(kinds.flat(), { minLength: kinds.flat().length }))
  .chain((counters) => fc.tuple(...counters.map((each) => fc.tuple(fc.constant(each), block(1, 2), block(1, 2)))))
  .map(function nest([floor, ...above]) {
    return floor ? [{ counter: floor[0], body: [...floor[1], ...nest(above), ...floor[2]], balanced: true }] : [];
  });

const huge = fc.tuple(input, fc.constantFrom(8000000, 65537, 4099)).map(([name, factor]) => `${name}N${factor}*`);

/** Each stops the cells in which the top value is far from 0, and leaves that value where it is. */
const guard = fc.constantFrom('DN999999999*P', 'DN99999999*P', 'D00000000P', 'DN2147483640+P', 'DN9S-F');
const otherExit = fc.tuple(input, fc.constantFrom('DD-/P', 'N99999999*P', 'N9=[W]', 'DS/P')).map((all) => all.join(''));
const comparison = fc.tuple(input, small).map(([name, bound]) => `${name}${literal(bound)}>`);

/** A counter that only an exit inside a block keeps small, where the block may need more of x, y and t than the loop. */
const guardedCounter = fc
  .tuple(huge, small, weighted([3, comparison], [1, counter]), otherExit, guard, block(0, 1), block(0, 2))
  .map(([large, otherwise, condition, exit, check, body, after]) => [
    { text: large + literal(otherwise) },
    { counter: condition, body: [{ text: `${exit}S${check}` }], balanced: true },
    { counter: 'NS', body: [{ text: 'N1+' }, ...body], balanced: true },
    ...after,
  ]);

/** Writes the nodes out, feeding and draining the stack so that most cells live long enough to be interesting. */
function write(nodes, depth) {
  let code = '';
  const emit = (text, careless) => {
    const { needs, peak, growth } = effectOf(text);
    for (; !careless && depth < needs; depth++) code += 'XYT'[depth % 3];
    for (; !careless && depth + peak > 8 && depth > Math.max(needs, 1); depth--) code += '^';
    code += text;
    depth = Math.max(depth + growth, 0);
  };
  for (const node of nodes) {
    emit(node.text ?? node.counter, node.careless);
    if (!node.body) continue;
    const body = write(node.body, --depth);
    const surplus = node.balanced ? body.depth - depth : 0;
    code += `[${body.code}${surplus > 0 ? (depth > 0 ? '^' : 'P').repeat(surplus) : 'Y'.repeat(-surplus)}]`;
  }
  return { code, depth };
}

function effectOf(text) {
  const effect = { needs: 0, peak: 0, growth: 0 };
  for (const { needs, gives } of Array.from(text.replace(/\[.*\]/, 'P'), findCommand)) {
    effect.needs = Math.max(effect.needs, needs - effect.growth);
    effect.growth += gives - needs;
    effect.peak = Math.max(effect.peak, effect.growth);
  }
  return effect;
}

// Each brings the top values into the range of a colour, between them exposing every bit.
const ENDINGS = ['N251%RN251%RN251%R', 'DN65521%N256/SDN241%SN255&', 'N255&SN16777216/N255&RC', 'CRCRCR', ''];

/** Programs that reach deep loops, varying depth and the edges of int32, with a frame to try each at. */
export const programCase = fc
  .record({
    mode: fc.constantFrom('M', 'MM', 'M', ''),
    nodes: weighted([5, block(3, 18)], [1, block(2, 70)], [1, tower], [1, deepNest], [1, guardedCounter]),
    ending: fc.constantFrom(...ENDINGS),
    unclosed: weighted([15, fc.constant(false)], [1, fc.constant(true)]),
    t: fc.integer({ min: 0, max: 255 }),
  })
  .map(({ mode, nodes, ending, unclosed, t }) => {
    const { code } = write([...nodes, { text: ending }], 0);
    return { code: (mode + (unclosed ? code.replace(/\](?!.*\])/, '') : code)).slice(0, 1024), t };
  });

/** Runs a differential property. A mismatch is thrown with the shrunk program and the first differing cell. */
export async function assertNoMismatch(findMismatch, parameters, cases = programCase) {
  const property = fc.asyncProperty(cases, async ({ code, t }) => {
    const mismatch = await findMismatch(code, t);
    if (mismatch) throw new Error(`${code}\n${mismatch}`);
  });
  await fc.assert(property, { includeErrorInReport: true, ...parameters });
}
