import type { AnyNode, Program } from 'acorn';
import type { FormulaHint } from './error';
import { playOn, sampleCells } from './measure/sample';
import type { Tape } from './measure/tape';
import { walk } from './read/parse';

/** Remarks on what compiles, but is probably not what was meant. */
export function findHints(text: string, program: Program, tape: Tape): FormulaHint[] {
  return [...powerHints(text, program), ...dimHints(tape)];
}

/** `x^2 + y^2` parses as `x ^ (2 + y) ^ 2`, so it is the token after the sign that tells. */
function powerHints(text: string, program: Program): FormulaHint[] {
  const hints: FormulaHint[] = [];
  walk(program, (node: AnyNode) => {
    if (node.type !== 'BinaryExpression' || node.operator !== '^') return;
    const power = /^[23](?![\w.])/.exec(text.slice(node.right.start))?.[0];
    const from = text.lastIndexOf('^', node.right.start);
    if (!power) return;
    const message = `^ is xor in JavaScript. For a ${power === '2' ? 'square' : 'cube'}, write ** ${power}.`;
    hints.push({ message, from, to: from + 1, replacement: '**' });
  });
  return hints.sort((a, b) => a.from - b.from);
}

/** Shadertoy's and tixy's colours run to 1, which here is all but black. */
function dimHints(tape: Tape): FormulaHint[] {
  const channels = tape.colour.flatMap(({ op, args }) => (op === 'level' ? args : []));
  const place = channels.at(-1)?.node?.place;
  if (!place || tape.colour.some(({ op, constant }) => op === 'constant' && constant > 1)) return [];
  const player = playOn(tape, sampleCells());
  const values = channels.map((entry) => player.valuesOf(entry));
  if (
    values.some((lanes) => lanes.some((value) => value > 4)) ||
    !values.some((lanes) => lanes.some((value) => value > 0))
  )
    return [];
  return [
    {
      message: 'This is nearly black: a channel runs from 0 to 255. Try multiplying by 255.',
      from: place.from,
      to: place.to,
    },
  ];
}
