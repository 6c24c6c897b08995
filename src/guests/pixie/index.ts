export { SourceError } from '../../language/source-error';
export { RunError } from '../run-error';
export type { PixieErrorName } from './machine';
export type { PixieProgram } from './program';
export { compilePixie } from './reader';
export { type PixieImage, type PixieOptions, type PixieStep, renderPixie } from './render';
