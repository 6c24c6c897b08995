import type { Comment } from './comments';
import { RESERVED } from './names';
import { nounOf } from './nouns';
import {
  type Assignment,
  assignmentsIn,
  type Expression,
  flatten,
  merged,
  nodesOf,
  reads,
  type Statement,
  type Variable,
} from './statements';

export const CHANNELS = ['red', 'green', 'blue'];

/** For each variable, all that is assigned to it, in order. */
export type Histories = ReadonlyMap<Variable, readonly Assignment[]>;

export function findHistories(statements: readonly Statement[]): Histories {
  const histories = new Map<Variable, Assignment[]>();
  for (const assignment of assignmentsIn(statements)) {
    const target = merged(assignment.target);
    histories.set(target, [...(histories.get(target) ?? []), assignment]);
  }
  return histories;
}

/** What each variable would best be called: by its role, else by the author's comment, else by its form. */
export function wishNames(statements: readonly Statement[], comments: readonly Comment[]): Map<Variable, string> {
  const wishes = new Map<Variable, string>();
  const wish = (variable: Variable | undefined, name: string | undefined): void => {
    if (variable && name && !RESERVED.has(name) && !wishes.has(merged(variable))) wishes.set(merged(variable), name);
  };
  const histories = findHistories(statements);
  const assignments = assignmentsIn(statements);
  const spoken = spokenNames(assignments, histories, comments);
  for (const variable of histories.keys()) wish(variable, variable.role);
  for (const assignment of assignments) {
    const square = squareUnderRoot(assignment);
    if (!square) continue;
    const name = (spoken.get(merged(assignment.target)) ?? spoken.get(merged(square)) ?? 'root').replace(/Sq$/, '');
    wish(assignment.target, name);
    wish(square, name === 'root' ? 'square' : `${name}Sq`);
  }
  for (const [variable, name] of spoken) wish(variable, name);
  for (const [variable, history] of histories) wish(variable, nameByForm(history));
  for (const [first, ...updates] of histories.values()) {
    for (const { value } of updates) {
      const source = value.op === 'variable' ? histories.get(merged(value.variable as Variable)) : undefined;
      if (source?.length === 1 && source[0].at > first.at) wish(value.variable, 'next');
    }
  }
  for (const statement of flatten(statements)) {
    if (statement.kind !== 'helper') continue;
    const calls = assignments.filter(({ value }) => value.variable === statement.target);
    const result = statement.body.at(-1);
    const noun = nounOf(comments.findLast(({ at }) => result && at > statement.at && at <= result.at)?.text ?? '');
    const makesColours = calls.some(({ target }) => CHANNELS.includes(merged(target).role ?? ''));
    wish(statement.target, makesColours ? 'channel' : noun ? `${noun}At` : 'pass');
  }
  return wishes;
}

/** A comment names what its commands leave last. In "no light yet; a phase", the first clause names the first. */
function spokenNames(
  assignments: readonly Assignment[],
  histories: Histories,
  comments: readonly Comment[],
): Map<Variable, string> {
  const spoken = new Map<Variable, string>();
  const nearest = [...new Map(comments.map((comment) => [comment.at, comment])).values()];
  for (const [index, { text, at, trails }] of nearest.entries()) {
    // What heads a program is its title.
    if (at === 0 && !trails) continue;
    const end = nearest[index + 1]?.at ?? Infinity;
    const made = assignments.filter((each) => each.value.op !== 'variable' && each.at >= at && each.at < end);
    const declared = made.filter((each) => histories.get(merged(each.target))?.[0] === each);
    const addsUp = made.length === 1 && made[0].value.args.some((term) => reads(term, made[0].target));
    const targets = (addsUp ? made : declared).map(({ target }) => merged(target));
    const clauses = text.split(';');
    const pairs = [[targets.at(-1), clauses.at(-1)] as const];
    if (clauses.length > 1 && targets.length > 1) pairs.push([targets[0], clauses[0]]);
    for (const [target, clause = ''] of pairs) {
      const noun = nounOf(clause);
      if (target && noun && !spoken.has(target)) spoken.set(target, noun);
    }
  }
  return spoken;
}

/** For a step of Newton's method, `r = trunc((r + trunc(n / r)) / 2)`, the variable `n`. */
function squareUnderRoot({ target, value: { op, args } }: Assignment): Variable | undefined {
  if (op !== 'trunc' || args[1].number !== 2 || args[0].op !== '+') return undefined;
  const quotient = args[0].args.find((term) => term.op === 'trunc' && reads(term.args[1], target));
  return args[0].args.some((term) => reads(term, target)) ? quotient?.args[0].variable : undefined;
}

function nameByForm([{ target, value }, ...updates]: readonly Assignment[]): string | undefined {
  const { op, args } = value;
  if (updates.length === 0) {
    if (op === '-' && (args[0].op === 'x' || args[0].op === 'y') && args[1].op === 'number') return `d${args[0].op}`;
    return op === '+' && args.every(isSquare) ? 'distanceSq' : undefined;
  }
  const step = updates[0].value;
  if (value.number === 0 && step.op === '+' && step.args.some((term) => reads(term, target))) {
    const constant = step.args.find(({ op }) => op === 'number');
    return !constant ? 'sum' : constant.number === 1 ? 'count' : 'offset';
  }
  // The two coordinates of a point that moves.
  const [hasX, hasY] = ['x', 'y'].map((input) => nodesOf(value).some(({ op }) => op === input));
  if (hasX === hasY || value.args.length === 0) return undefined;
  return hasX ? 'u' : 'v';
}

function isSquare({ op, args }: Expression): boolean {
  return op === '**' && args[1].number === 2;
}
