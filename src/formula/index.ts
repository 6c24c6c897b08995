export { joinFormula, splitFormula } from './carried';
export { checkFormula, compileFormula } from './compile';
export { FormulaError, type FormulaHint, type Span } from './error';
export { type ExplainedLine, type Explanation, explain } from './explain';
export { type Accuracy, type CheckOptions, type CompiledFormula, describeAccuracy } from './result';
