import { checkProgram, type Program } from '../../language/program';
import { findSections, readComments } from './comments';
import { findElse } from './find-else';
import { type Line, shareOutCommands } from './lines';
import { mergeVariables } from './merge-variables';
import { Names } from './names';
import type { Statement } from './statements';
import { SymbolicMachine } from './symbolic-machine';
import type { Term } from './terms';
import { toStatements } from './to-statements';
import { CHANNELS, wishNames } from './wishes';
import { Writer } from './writer';

export interface ExplainedLine {
  readonly text: string;
  /** The commands that the line stands for, as indexes into the program's `code`, in order. */
  readonly commands: readonly number[];
}

export interface Explanation {
  /** A formula that gives the program's colour in every cell that does not stop. */
  readonly text: string;
  readonly lines: readonly ExplainedLine[];
}

/** Writes any program as a formula. */
export function explain(program: Program): Explanation {
  checkProgram(program);
  const { lines } = writeProgram(program);
  shareOutCommands(lines, program.code.length);
  return { text: lines.map(({ text }) => text).join('\n'), lines };
}

export function writeProgram(program: Program): { statements: Statement[]; names: Names; lines: Line[] } {
  const { code } = program;
  const comments = readComments(program);
  const sections = findSections(code, comments);
  const machine = new SymbolicMachine(code);
  machine.run(0, code.length);
  const roles = channelRoles(
    machine.finish(),
    comments.some(({ trails, at }) => trails || at > 0) ? sections : undefined,
  );
  const statements = findElse(mergeVariables(toStatements(machine.terms.steps, { sections, roles })));
  const names = new Names(wishNames(statements, comments));
  return { statements, names, lines: new Writer(statements, comments, names).write() };
}

/** Red, green and blue get a line each where they have comments of their own, or where one of them needs a line. */
function channelRoles(colour: Term | undefined, sections?: readonly number[]): Map<Term, string> {
  if (colour?.op !== 'list') return new Map();
  const channels = colour.args.map((term, index) => [term, CHANNELS[index]] as const);
  const isSpread = new Set(colour.args.map(({ at }) => sections?.[at])).size > 1;
  const isLong = colour.size > 12;
  const isRepeated = (term: Term): boolean => colour.args.indexOf(term) !== colour.args.lastIndexOf(term);
  return new Map(
    channels.filter(
      ([term]) =>
        !isRepeated(term) && (isSpread || term.op === 'variable' || term.op === 'call' || (isLong && term.size > 0)),
    ),
  );
}
