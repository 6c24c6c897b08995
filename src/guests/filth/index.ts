export { SourceError } from '../../language/source-error';
export { RunError } from '../run-error';
export type { FilthErrorName } from './machine';
export type { FilthProgram } from './program';
export { compileFilth } from './reader';
export { type FilthOptions, runFilth } from './run';
