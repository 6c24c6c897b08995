// text ─ parse ─ read ─▶ graph ─ simplify ─ lower ─▶ integer graph ─ roll ─ schedule ─▶ commands ─ print
//                          └─ tape ─ profile: ranges, tolerances, and the colours to compare with
import type { Program } from 'acorn';
import { compile } from '../language/reader';
import type { Cell } from '../stack-code/checker';
import { accuracyOf, compareFrames, type FrameReport } from './compare/every-cell';
import { stopAt } from './compare/on-sample';
import { CLOSE } from './compare/tally';
import { type Draft, type DraftOptions, draft, stopped } from './draft';
import { FormulaError, orRefusal, Refusal } from './error';
import { type Formula, isConstant } from './graph/node';
import { findHints } from './hints';
import { sampleCells } from './measure/sample';
import { recordTape, type Tape } from './measure/tape';
import { print } from './print';
import { parseFormula } from './read/parse';
import { readFormula } from './read/read';
import type { Accuracy, CheckOptions, CompiledFormula } from './result';

const QUICK = { effort: { fitting: 30_000, shortening: 800 }, margin: 0.25, trustsSample: false, fineness: 0 };
const THOROUGH = { ...QUICK, effort: { fitting: 150_000, shortening: 25_000 }, trustsSample: true };
/** Times that a program is mended and compared again. */
const MAX_MENDS = 6;
/** The share of each frame's channel values that must be close. */
const STANDARD = 0.98;

/**
 * Compiles a formula fast enough to follow typing. The program is compared with the formula on a sample of cells, so
 * pass it to `checkFormula` before keeping it. Throws a `FormulaError`.
 */
export function compileFormula(text: string): CompiledFormula {
  return withPlaces(text, () => {
    const reading = read(text);
    const result = draftEitherWay(reading, { ...QUICK, cells: sampleCells() });
    return finish(reading, result, result.verdict.accuracy);
  });
}

/**
 * Compiles a formula with a longer search, and compares the program with it in every cell of every frame. Cells that
 * stop or stray join the sample, and it is compiled again. So the result never errs. Rejects with a `FormulaError`.
 */
export async function checkFormula(text: string, options: CheckOptions = {}): Promise<CompiledFormula> {
  const reading = withPlaces(text, () => read(text));
  let settings: DraftOptions = { ...THOROUGH, cells: sampleCells() };
  for (let mends = 0; ; mends++) {
    options.signal?.throwIfAborted();
    const result = withPlaces(text, () => draftEitherWay(reading, settings));
    const { accuracy } = result.verdict;
    const isLast = mends === MAX_MENDS;
    const mustBeExact = !isLast && result.isExact && accuracy.worst === 0;
    const mustBeClose = !isLast && accuracy.close >= 0.9 && settings.fineness < 2;
    const { code } = print(text, result);
    const reports: FrameReport[] = [];
    const isFaulty = ({ stopped, astray, tally }: FrameReport): boolean =>
      stopped.length > 0 || (mustBeExact && astray.length > 0) || (mustBeClose && tally.shareWithin(CLOSE) < STANDARD);
    for await (const report of compareFrames(reading.tape, code, mustBeExact ? 0 : CLOSE, options)) {
      reports.push(report);
      if (isFaulty(report)) break;
    }
    const last = reports[reports.length - 1];
    if (!isFaulty(last)) return finish(reading, result, accuracyOf(reports));
    if (isLast) throw toError(text, stopped(result, result, stopAt(result.code, last.stopped[0])));
    settings = mend(settings, last, result.isExact, mends);
  }
}

function mend(settings: DraftOptions, { stopped, astray }: FrameReport, isExact: boolean, mends: number): DraftOptions {
  const found: Cell[] = stopped.length > 0 ? stopped : astray;
  return {
    ...settings,
    cells: [...settings.cells, ...found],
    trustsSample: mends < 1,
    margin: stopped.length > 0 && mends > 0 ? settings.margin * 2 : settings.margin,
    fineness: settings.fineness + Number(stopped.length === 0 && !isExact),
  };
}

/** How near any FXYT comes to a formula, in every cell of every frame. A cell that stops is off by 255. */
export async function measureFormula(text: string, source: string, options: CheckOptions = {}): Promise<Accuracy> {
  const { tape } = withPlaces(text, () => read(text));
  const reports: FrameReport[] = [];
  for await (const report of compareFrames(tape, compile(source).code, CLOSE, options)) reports.push(report);
  return accuracyOf(reports);
}

interface Reading {
  readonly text: string;
  readonly program: Program;
  readonly formula: Formula;
  readonly tape: Tape;
}

function read(text: string): Reading {
  const program = parseFormula(text);
  const formula = readFormula(program);
  return { text, program, formula, tape: recordTape(formula) };
}

/** Loops stay loops if they can. Written out they are longer, but their counters fold away and nothing is carried. */
function draftEitherWay(reading: Reading, options: DraftOptions): Draft {
  const { program, formula, tape } = reading;
  const hasLoops = tape.entries.some(({ node }) => node?.variable && isConstant(node.variable.loop.count));
  const astray = (result: Draft | Refusal): number =>
    result instanceof Refusal
      ? Infinity
      : result.isExact
        ? result.verdict.accuracy.mean
        : Math.max(result.verdict.astray - 0.015, 0);
  let result = orRefusal(() => draft(formula, tape, options));
  if (hasLoops && astray(result) > 0) {
    const unrolled = orRefusal(() => {
      const written = readFormula(program, true);
      return draft(written, recordTape(written), options);
    });
    if (astray(unrolled) < astray(result) / 2) result = unrolled;
  }
  if (!(result instanceof Refusal)) return result;
  if (options.trustsSample) return draftEitherWay(reading, { ...options, trustsSample: false });
  throw result;
}

function finish({ text, program, tape }: Reading, result: Draft, accuracy: Accuracy): CompiledFormula {
  return { ...print(text, result), accuracy, hints: findHints(text, program, tape) };
}

function withPlaces<Result>(text: string, action: () => Result): Result {
  if (typeof text !== 'string')
    throw new TypeError(`A formula is a string, not ${text === null ? 'null' : typeof text}.`);
  try {
    return action();
  } catch (error) {
    throw error instanceof Refusal ? toError(text, error) : error;
  }
}

function toError(text: string, { message, span: { from, to }, replacement }: Refusal): FormulaError {
  return new FormulaError(message, text, { from, to }, replacement);
}
