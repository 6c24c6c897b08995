import { INT_MAX, INT_MIN } from '../../language/limits';
import type { Operator, Value } from './graph';

/** Commands, and the most slots that they use above their inputs. */
export interface Spelling {
  readonly text: string;
  readonly room: number;
}

/** The command that gives the same result with its operands exchanged. */
export const MIRRORED: Partial<Record<Operator, Operator>> = {
  '+': '+',
  '*': '*',
  '=': '=',
  '^': '^',
  '&': '&',
  '|': '|',
  '<': '>',
  '>': '<',
};

export function spellNumber(number: number): string {
  if (number === INT_MIN) return `${spellNumber(-INT_MAX)}N1-`;
  return number < 0 ? `NN${-number}-` : `N${number || ''}`;
}

export function spellLeaf({ op, constant }: Value): Spelling {
  return op === 'constant' ? { text: spellNumber(constant), room: constant < 0 ? 2 : 1 } : { text: op, room: 1 };
}

/** Applies `op` to the top of the stack and a leaf, which is its second operand. */
export function spellWithLeaf(op: Operator, leaf: Value): Spelling {
  const { text, room } = spellLeaf(leaf);
  const whole = text + op;
  if (/^N10+\*$/.test(whole)) return { text: whole.slice(2, -1), room: 0 };
  if (whole === 'N=') return { text: '!', room: 0 };
  return { text: whole === 'N2*' ? 'D+' : whole, room };
}

/** Applies `op` to a leaf, which is its first operand, and the top of the stack. */
export function spellUnderLeaf(op: Operator, leaf: Value): Spelling {
  const mirrored = MIRRORED[op];
  if (mirrored) return spellWithLeaf(mirrored, leaf);
  const { text, room } = spellLeaf(leaf);
  return { text: `${text}S${op}`, room };
}

/** About how many commands a value takes, not counting its operands unless they are leaves. */
export function ownLength({ op, args, block }: Value): number {
  const leaves = block ? [block.count, ...block.variables.map(({ initial }) => initial)] : args;
  const pushes = leaves.map((leaf) => (leaf.op === 'constant' ? spellNumber(leaf.constant).length : 1));
  return op === 'current' ? 0 : pushes.reduce((sum, length) => sum + length, block ? 2 : 0);
}
