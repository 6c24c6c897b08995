import type { Program } from '../../language/program';
import { findSections, readComments } from './comments';
import { writeProgram } from './explain';
import { replacePart } from './fit';
import { mergeVariables } from './merge-variables';
import { Names } from './names';
import { type Expression, flatten, merged, nodesOf, type Statement, type Variable, variablesIn } from './statements';
import { SymbolicMachine } from './symbolic-machine';
import { toStatements } from './to-statements';
import { findHistories, type Histories } from './wishes';
import { writeExpression } from './write-expression';

export interface StackEntry {
  /** What the explanation of the whole program calls it, or what the other entries do. */
  readonly name?: string;
  readonly formula: string;
  /** Set if `formula` is only what a loop or a condition last assigns to it. */
  readonly setBy?: 'loop' | 'if';
}

export interface StackView {
  /** Bottom first. */
  readonly entries: readonly StackEntry[];
  /** How many commands it is the stack after: fewer than were asked for, if every cell ends sooner. */
  readonly count: number;
  /** What a reader must know to trust the formulas. */
  readonly note?: string;
}

/** Names that say nothing, such as `a`, are replaced by their values up to this length. */
const MAX_LENGTH = 64;

/** The stack after the first `count` commands, as formulas. Inside a loop, it is that of the first pass. */
export function stackAt(program: Program, count: number): StackView {
  const code = program.code.slice(0, count);
  let loopNote: string | undefined;
  const machine = new SymbolicMachine(code, ({ range }) => {
    if (range.hi <= 0) loopNote = 'This loop never runs.';
    else if (range.hi > 1) loopNote ??= 'On the first pass of the loop.';
  });
  machine.run(0, count);
  const { terms, ending, state } = machine;
  if (ending) terms.steps.pop();
  terms.steps.push({ kind: 'return', value: terms.make('list', state.stack), at: terms.at });

  const sections = findSections(code, readComments(program));
  const roles = new Map(state.stack.map((term) => [term, undefined]));
  const statements = mergeVariables(toStatements(terms.steps, { sections, roles }));
  const depthNote = state.leastDepth < state.stack.length && 'The depth varies, and a missing value counts as 0.';
  return {
    entries: describe(statements, borrowNames(statements, program)),
    count: ending?.at ?? count,
    note: [ending?.remark, loopNote, depthNote].filter(Boolean).join(' ') || undefined,
  };
}

/** A value is known in both by the command that makes it. */
function borrowNames(statements: readonly Statement[], program: Program): Map<Variable, string> {
  const whole = writeProgram(program);
  const namesByKey = new Map(keyed(whole.statements).map(([key, target]) => [key, whole.names.of(target)]));
  const borrowed = new Map<Variable, string>();
  for (const [key, target] of keyed(statements)) {
    const name = namesByKey.get(key);
    if (name && !borrowed.has(merged(target))) borrowed.set(merged(target), name);
  }
  return borrowed;
}

function keyed(statements: readonly Statement[]): [string, Variable][] {
  const counts = new Map<string, number>();
  return flatten(statements).flatMap((statement) => {
    if (!('target' in statement) || !statement.target) return [];
    const place = `${statement.at} ${statement.value.op}`;
    counts.set(place, (counts.get(place) ?? 0) + 1);
    return [[`${place} ${counts.get(place)}`, statement.target]];
  });
}

function describe(statements: readonly Statement[], borrowed: Map<Variable, string>): StackEntry[] {
  const histories = findHistories(statements);
  const blocks = flatten(statements).filter((statement) => 'body' in statement);
  const names = new Names(borrowed);
  for (const variable of borrowed.keys()) names.claim(variable);
  const nameOf = (variable: Variable): string => names.claim(variable);
  const values = statements[statements.length - 1].value.args;
  const isTelling = (variable: Variable): boolean => /^(?!next|old)[a-z]{2}/.test(borrowed.get(merged(variable)) ?? '');

  const spelt = values.map((value) => {
    const history = (value.op === 'variable' && histories.get(merged(value.variable as Variable))) || [];
    const last = history.at(-1);
    const holders = blocks.filter(({ body }) => last && history.length > 1 && flatten(body).includes(last));
    const setBy = holders.length === 0 ? undefined : holders.some(({ kind }) => kind === 'loop') ? 'loop' : 'if';
    return { variable: last?.target, setBy, value: spellOut(last?.value ?? value, histories, isTelling) } as const;
  });
  const mentioned = new Set(spelt.flatMap(({ value }) => variablesIn(value).map(merged)));
  return spelt.map(({ variable, setBy, value }) => ({
    name: variable && (setBy || isTelling(variable) || mentioned.has(merged(variable))) ? nameOf(variable) : undefined,
    formula: writeExpression(value, nameOf),
    setBy,
  }));
}

function spellOut(value: Expression, histories: Histories, isTelling: (variable: Variable) => boolean): Expression {
  const lengthOf = (expression: Expression): number => writeExpression(expression, () => 'name').length;
  const isFixed = (variable: Variable): boolean => histories.get(merged(variable))?.length === 1;
  let spelt = value;
  const waiting = variablesIn(value);
  for (const variable of waiting) {
    const [definition] = isFixed(variable) && !isTelling(variable) ? (histories.get(merged(variable)) ?? []) : [];
    const parts = nodesOf(spelt).filter((part) => part.op === 'variable' && part.variable === variable);
    // A variable that has changed since would now mean something else.
    const isStale = (read: Variable): boolean =>
      histories.get(merged(read))?.some(({ at }) => at > definition.at) ?? false;
    if (!definition || parts.length === 0) continue;
    if (spelt.op !== 'variable' && variablesIn(definition.value).some(isStale)) continue;
    const longer = parts.reduce((whole, part) => replacePart(whole, part, definition.value), spelt);
    if (spelt.op !== 'variable' && lengthOf(longer) > MAX_LENGTH) continue;
    spelt = longer;
    waiting.push(...variablesIn(definition.value));
  }
  return spelt;
}
