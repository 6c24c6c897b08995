import type { Command } from '../language/commands';
import { INT_MAX, INT_MIN, MAX_STEPS } from '../language/limits';
import type { Builder } from './builder';
import { roots, without } from './facts';
import { isConstant, type Value } from './ir';
import type { Machine } from './machine';
import { exactly, INT32, type Range, spanOf } from './range';
import { flag } from './simplify';

type Checked = 'add' | 'subtract' | 'multiply';

/** Lowers any command but a paired bracket. */
export function lowerCommand(machine: Machine, { symbol, needs, gives }: Command): void {
  machine.requireRoom(needs, gives);
  if (!machine.builder.reachable) return;
  const taken: Value[] = [];
  while (taken.length < needs) taken.unshift(machine.pop());
  machine.push(...resultsOf(machine, symbol, taken));
  machine.countStep();
}

/** What the command pushes, given the values it took, bottom first. */
function resultsOf(machine: Machine, symbol: string, [a, b, c]: Value[]): Value[] {
  const { builder } = machine;
  // biome-ignore format: one command per line reads as a table
  switch (symbol) {
    case 'X': return [builder.x];
    case 'Y': return [builder.y];
    case 'T': return [builder.t];
    case 'N': return [builder.constant(0)];
    case '+': return [checked(builder, 'add', a, b)];
    case '-': return [checked(builder, 'subtract', a, b)];
    case '*': return [checked(builder, 'multiply', a, b)];
    case '/': return [divide(machine, 'divide', a, b)];
    case '%': return [divide(machine, 'remainder', a, b)];
    case '=': return [flag(builder, builder.operation('equal', a, b))];
    case '<': return [flag(builder, builder.operation('less', a, b))];
    case '>': return [flag(builder, builder.operation('less', b, a))];
    case '!': return [flag(builder, builder.operation('equal', a, builder.constant(0)))];
    case '^': return [builder.operation('xor', a, b)];
    case '&': return [builder.operation('and', a, b)];
    case '|': return [builder.operation('or', a, b)];
    case 'C': return [builder.operation('clamp', a)];
    case 'D': return [a, a];
    case 'P': return [];
    case 'S': return [b, a];
    case 'R': return [b, c, a];
    case 'F': builder.require(a, { lo: 0, hi: INT_MAX }); return [];
    case 'M': machine.raiseMode(); return [];
    case 'W':
    case ']': machine.stop(); return [];
    default: return [appendDigit(builder, a, Number(symbol))];
  }
}

/** Where just one argument is unknown, bounding it is cheaper than testing the result, and narrows its range. */
function checked(builder: Builder, op: Checked, a: Value, b: Value): Value {
  if (isConstant(b)) builder.require(a, safeBefore(op, b.number));
  else if (isConstant(a)) builder.require(b, safeAfter(op, a.number));
  else if (op === 'multiply' && a === b) builder.require(a, roots(INT_MAX));
  else builder.exit(builder.operation(`${op}Overflows`, a, b), 'stop');
  return builder.operation(op, a, b);
}

/** The values v for which `v op constant` fits. */
function safeBefore(op: Checked, constant: number): Range {
  if (op === 'multiply') {
    return constant === 0 ? INT32 : spanOf(Math.trunc(INT_MIN / constant), Math.trunc(INT_MAX / constant));
  }
  const added = op === 'add' ? constant : -constant;
  return { lo: INT_MIN - added, hi: INT_MAX - added };
}

/** The values v for which `constant op v` fits. */
function safeAfter(op: Checked, constant: number): Range {
  return op === 'subtract' ? { lo: constant - INT_MAX, hi: constant - INT_MIN } : safeBefore(op, constant);
}

function appendDigit(builder: Builder, value: Value, digit: number): Value {
  builder.require(value, { lo: Math.ceil((INT_MIN - digit) / 10), hi: Math.floor((INT_MAX - digit) / 10) });
  if (builder.rangeOf(value).lo * 10 < INT_MIN || isConstant(value)) {
    return builder.operation('appendDigit', value, builder.constant(digit));
  }
  return builder.operation('add', builder.operation('multiply', value, builder.constant(10)), builder.constant(digit));
}

function divide(machine: Machine, op: 'divide' | 'remainder', a: Value, b: Value): Value {
  const { builder } = machine;
  const is = (value: Value, number: number): Value => builder.operation('equal', value, builder.constant(number));
  const isZero = is(b, 0);
  if (builder.rangeOf(isZero).hi === 1) {
    const outOfSteps = builder.operation('less', builder.constant(MAX_STEPS), machine.steps);
    const isError = builder.operation('either', is(machine.mode, 0), outOfSteps);
    builder.exit(builder.operation('both', isZero, isError), 'stop');
    builder.exit(builder.operation('both', isZero, is(machine.mode, 1)), 'black');
    builder.exit(isZero, 'red');
    if (!builder.reachable) return a;
    builder.facts.narrow(b, without(builder.rangeOf(b), exactly(0)));
  }
  if (op === 'divide' && builder.rangeOf(a).lo === INT_MIN) {
    builder.exit(builder.operation('both', is(a, INT_MIN), is(b, -1)), 'stop');
  }
  return builder.operation(op, a, b);
}
