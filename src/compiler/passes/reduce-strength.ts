import { INT_MAX } from '../../language/limits';
import { createConstant, isBlock, isConstant, type Statement, type Value } from '../ir';
import { exactly, type Range } from '../range';

type Form = Pick<Value, 'op' | 'args'>;

/** Gives each division and remainder, in place, the cheapest form that the ranges of its arguments allow. */
export function reduceStrength(statements: readonly Statement[]): void {
  for (const statement of statements) {
    if (isBlock(statement)) reduceStrength(statement.body);
    else if (statement.kind === 'define') reduce(statement.value);
  }
}

function reduce(value: Value): void {
  const form = cheaperForm(value);
  if (!form) return;
  const argRanges = form.args.map((each, index) => (isConstant(each) ? exactly(each.number) : value.argRanges[index]));
  Object.assign(value, form, { argRanges });
}

function cheaperForm({ op, args, argRanges }: Value): Form | undefined {
  if (op !== 'divide' && op !== 'remainder') return undefined;
  const [a, b] = args;
  const [dividend, divisor] = argRanges;
  const natural = dividend.lo >= 0 && divisor.lo >= 0;
  const shift = isConstant(b) ? 31 - Math.clz32(b.number) : 0;
  const isPowerOfTwo = isConstant(b) && b.number === 2 ** shift;

  if (op === 'remainder') {
    // In two's complement the low bits are the remainder that is never negative, whatever the sign.
    if (isPowerOfTwo) return { op: 'and', args: [a, literal(b.number - 1)] };
    return natural ? { op: 'remainderNatural', args } : undefined;
  }
  if (isPowerOfTwo && natural) return { op: 'shiftRight', args: [a, literal(shift)] };
  if (isPowerOfTwo) return { op: 'shiftTowardZero', args: [a, literal(b.number - 1), literal(shift)] };
  if (!natural) return undefined;
  return (isConstant(b) && byReciprocal(a, dividend, b.number)) || { op: 'divideNatural', args };
}

/**
 * With m = ⌈2^s / d⌉, (a·m) >> s exceeds a / d by a·(m·d − 2^s) / (d·2^s). While that is under 1/d,
 * it cannot reach the next whole number.
 */
function byReciprocal(a: Value, { hi }: Range, divisor: number): Form | undefined {
  for (let shift = 1; shift < 31; shift++) {
    const multiplier = Math.ceil(2 ** shift / divisor);
    if (hi * multiplier > INT_MAX) return undefined;
    if (hi * (multiplier * divisor - 2 ** shift) < 2 ** shift) {
      return { op: 'multiplyAndShift', args: [a, literal(multiplier), literal(shift)] };
    }
  }
  return undefined;
}

function literal(number: number): Value {
  return createConstant(-1, 'int', number);
}
