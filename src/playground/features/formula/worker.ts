import { expose } from 'comlink';
import { checkFormula, compileFormula, measureFormula } from '../../../formula/compile';
import { FormulaError, type FormulaHint } from '../../../formula/error';
import type { Accuracy, CompiledFormula } from '../../../formula/result';

/** An error loses its fields on the way out of a worker, so a refusal is an answer too. */
export type Answer<Value> = { value: Value; problem?: undefined } | { value?: undefined; problem: FormulaHint };

async function answer<Value>(work: () => Value | Promise<Value>): Promise<Answer<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    const { message, from, to, replacement } = error;
    return { problem: { message, from, to, replacement } };
  }
}

const jobs = {
  compile: (formula: string): Promise<Answer<CompiledFormula>> => answer(() => compileFormula(formula)),
  check: (formula: string): Promise<Answer<CompiledFormula>> => answer(() => checkFormula(formula)),
  measure: (formula: string, code: string): Promise<Answer<Accuracy>> => answer(() => measureFormula(formula, code)),
};

export type FormulaJobs = typeof jobs;
expose(jobs);
