import { type AnyNode, type Program, parse } from 'acorn';
import { Refusal, type Span } from '../error';
import { MAX_FORMULA_LENGTH, MAX_NESTING } from '../limits';

const TOO_DEEP = `This is nested over ${MAX_NESTING} deep. Name some of its parts with const.`;

/** Acorn only builds a tree: nothing here or later runs the text. */
export function parseFormula(text: string): Program {
  if (text.length > MAX_FORMULA_LENGTH) {
    const problem = `The formula has ${text.length} characters; the limit is ${MAX_FORMULA_LENGTH}.`;
    throw new Refusal(problem, { from: MAX_FORMULA_LENGTH, to: text.length });
  }
  try {
    const program = parse(text, { ecmaVersion: 2022, allowReturnOutsideFunction: true });
    walk(program, () => {});
    return program;
  } catch (error) {
    if (error instanceof RangeError) throw new Refusal(TOO_DEEP, { from: 0, to: 1 });
    throw error instanceof SyntaxError ? explain(error, text) : error;
  }
}

const LOOKALIKES: Record<string, string> = {
  '×': '*',
  '·': '*',
  '÷': '/',
  '−': '-',
  '–': '-',
  '²': ' ** 2',
  '³': ' ** 3',
};

function explain(error: SyntaxError & { pos?: number }, text: string): Refusal {
  const from = Math.min(error.pos ?? 0, text.length);
  const [before, rest] = [text.slice(0, from), text.slice(from)];
  const [token] = /^([\w$]+|\*\*|.)?/su.exec(rest) ?? [''];
  const span = { from, to: from + token.length };
  const message = error.message.replace(/ \(\d+:\d+\)$/, '');
  const type = /\b(float|int|vec[234]) +$/.exec(before);

  if (/stack/i.test(message)) return new Refusal(TOO_DEEP, span);
  if (Object.hasOwn(LOOKALIKES, token)) {
    return new Refusal(`Write ${LOOKALIKES[token].trim()} for ${token}.`, span, LOOKALIKES[token]);
  }
  if (type) return new Refusal('Formulas are JavaScript: declare with let.', { from: type.index, to: from }, 'let ');
  if (message.startsWith('Identifier directly after number')) {
    return new Refusal('Write * to multiply, as in 2 * x.', { from, to: from }, ' * ');
  }
  if (message.startsWith('Unexpected character')) return new Refusal('This character has no meaning here.', span);
  if (message !== 'Unexpected token') return new Refusal(`${message}.`, span);
  if (token === '**') return new Refusal('JavaScript needs brackets here: write -(a ** b) or (-a) ** b.', span);
  if (token) return new Refusal(`"${token}" is not expected here. Is an operator or a bracket missing?`, span);
  const end = text.trimEnd().length;
  return new Refusal('The formula stops short. Is a value or a closing bracket missing?', { from: end, to: end });
}

export function spanOf({ start, end }: AnyNode): Span {
  return { from: start, to: end };
}

/** Visits a piece of syntax and everything in it. */
export function walk(node: AnyNode, visit: (node: AnyNode) => void, depth = 0): void {
  if (depth > MAX_NESTING) throw new Refusal(TOO_DEEP, spanOf(node));
  visit(node);
  for (const child of Object.values(node).flat()) {
    if (typeof child?.type === 'string') walk(child, visit, depth + 1);
  }
}

export function namesIn(node: AnyNode): Set<string> {
  const names = new Set<string>();
  walk(node, (inner) => inner.type === 'Identifier' && names.add(inner.name));
  return names;
}

export function namesAssignedIn(node: AnyNode): Set<string> {
  const targets: AnyNode[] = [];
  walk(node, (inner) => {
    if (inner.type === 'AssignmentExpression') targets.push(inner.left);
    if (inner.type === 'UpdateExpression') targets.push(inner.argument);
  });
  return new Set(
    targets.flatMap((target) => [...namesIn(target.type === 'MemberExpression' ? target.object : target)]),
  );
}
