export { type ExportEstimate, estimateExport, exportBlob, exportChunks, probeVideo } from './export';
export type { ExportFormat, ExportOptions } from './options';
export { readProgramText } from './program-file';
export { StopError } from './stop-error';
export type { VideoType } from './video/video';
