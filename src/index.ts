export { toGlsl } from './compiler/glsl';
export { decodeLink, encodeLink } from './language/links';
export type { Colour, ErrorName, Outcome } from './language/outcome';
export type { Program } from './language/program';
export { compile } from './language/reader';
export { SourceError } from './language/source-error';
export { type Trace, type TraceStep, traceCell } from './language/trace';
export { type RenderOptions, renderFrame } from './render/cpu/render-frame';
export type { Frame } from './render/frame';
