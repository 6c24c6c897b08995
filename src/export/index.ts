export { exportBlob, exportChunks, probeVideo, type VideoType } from './export';
export { StopError } from './frames';
export type { ExportFormat, ExportOptions } from './options';
export { readProgramText } from './program-file';
