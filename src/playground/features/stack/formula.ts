/** A value written in terms of x, y and t. Operands are shared, so a tree of any size is cheap to hold. */
export interface Formula {
  /** An operator, `clamp`, or for a leaf its text. */
  readonly head: string;
  readonly operands: readonly Formula[];
  /** Its value, if that is the same in every cell and frame. */
  readonly value?: number;
}

export function leaf(head: string, value?: number): Formula {
  return { head, operands: [], value };
}

export function combine(head: string, operands: Formula[], value?: number): Formula {
  return { head, operands, value };
}

const MAX_LENGTH = 64;
const MAX_DEPTH = 16;

/** Writes a formula in infix. The innermost parts of a long one become `…`. */
export function writeFormula(formula: Formula): string {
  let text = write(formula, 1);
  for (let depth = 2; depth <= MAX_DEPTH; depth++) {
    const deeper = write(formula, depth);
    if (deeper.length > MAX_LENGTH || deeper === text) break;
    text = deeper;
  }
  return text;
}

function write({ head, operands }: Formula, depth: number): string {
  if (operands.length === 0) return head;
  if (depth === 0) return '…';
  const [left, right] = operands.map((operand, side) => {
    const text = write(operand, depth - 1);
    return text !== '…' && needsBrackets(head, operand, side === 0) ? `(${text})` : text;
  });
  if (head === 'clamp') return `clamp(${left})`;
  if (head === '!') return `!${left}`;
  if (head === '²') return `${left}²`;
  return `${left} ${head} ${right}`;
}

const ARITHMETIC_RANK: Record<string, number> = { '+': 1, '-': 1, '*': 2, '/': 2, '%': 2 };

/** Languages disagree on how comparisons and bit operations bind, so only school precedence goes unbracketed. */
function needsBrackets(parent: string, { head, operands }: Formula, isLeft: boolean): boolean {
  if (operands.length === 0 || head === 'clamp' || parent === 'clamp') return false;
  if (parent === '²') return true;
  if (parent === '!') return head !== '!';
  if (operands.length === 1) return false;
  if (!(head in ARITHMETIC_RANK)) return !(isLeft && head === parent && '^&|'.includes(head));
  if (!(parent in ARITHMETIC_RANK)) return !'=<>'.includes(parent);
  const lead = ARITHMETIC_RANK[head] - ARITHMETIC_RANK[parent];
  return isLeft ? lead < 0 : lead <= 0;
}
