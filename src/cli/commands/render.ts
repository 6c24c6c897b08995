import { extname } from 'node:path';
import { type Command, Option } from 'commander';
import { exportChunks } from '../../export/export';
import { StopError } from '../../export/frames';
import { type ExportFormat, MAX_SCALE, planExport } from '../../export/options';
import { FRAME_COUNT } from '../../language/limits';
import { addCommand, frameRange, wholeNumber } from '../arguments';
import { Failure } from '../failure';
import { exportGifOnThreads, threadsPay } from '../gif-threads';
import { type InputOptions, readProgram, stopFailure } from '../input';
import { checkImageOutput, writeOutput } from '../output';
import { withProgress } from '../progress';
import { playInTerminal } from '../terminal-player';

interface RenderOptions extends InputOptions {
  readonly output?: string;
  readonly format?: ExportFormat;
  readonly t?: number;
  readonly frames?: [number, number];
  readonly scale: number;
}

const FORMATS: readonly ExportFormat[] = ['png', 'apng', 'gif', 'ppm', 'rgba'];

export function addRender(fxyt: Command): void {
  addCommand(fxyt, 'render', {
    summary: 'save a picture or an animation, or show it in the terminal',
    examples: [
      'fxyt render -e "XY^T^"',
      'fxyt render art.fxyt -o art.png --t 40 --scale 4',
      'fxyt render art.fxyt -o art.gif --frames 0-63',
      'fxyt render art.fxyt --format rgba --scale 4 | ffmpeg -f rawvideo -pix_fmt rgba -s 1024x1024 -r 10 -i - -pix_fmt yuv420p art.mp4',
    ],
  })
    .option('-o, --output <file>', 'the file to write, or - for standard output')
    .addOption(new Option('-f, --format <format>', "in place of the file's extension").choices(FORMATS))
    .option('-t, --t <n>', 'only this frame (default for png and ppm: 0)', wholeNumber(0, FRAME_COUNT - 1))
    .addOption(new Option('--frames <a-b>', 'a range of frames (default: all)').argParser(frameRange).conflicts('t'))
    .option('-s, --scale <n>', `pixels along each side of a cell, 1 to ${MAX_SCALE}`, wholeNumber(1, MAX_SCALE), 1)
    .action(render);
}

async function render(input: string | undefined, options: RenderOptions): Promise<void> {
  const { output = '-', t, frames, scale } = options;
  const named = await readProgram(input, options);
  if (options.output === undefined && options.format === undefined) {
    if (process.stdout.isTTY) return playInTerminal(named, planExport(named.program, { format: 'rgba', t, frames }));
    throw new Failure('Standard output is not a terminal. Use -o FILE, or choose what to pipe with --format.');
  }
  const format = options.format ?? formatOf(output);
  checkImageOutput(output, input);
  const plan = planExport(named.program, { format, t, frames, scale });
  const encode = threadsPay(plan) ? exportGifOnThreads : exportChunks;
  try {
    await withProgress((onProgress) =>
      writeOutput(output, encode(named.program, { format, t, frames, scale, onProgress })),
    );
  } catch (error) {
    throw error instanceof StopError ? stopFailure(named, error.outcome) : error;
  }
}

function formatOf(path: string): ExportFormat {
  if (path === '-') return 'rgba';
  const extension = extname(path).slice(1).toLowerCase();
  const format = FORMATS.find((name) => name === extension);
  if (format) return format;
  if (/^(mp4|webm|mov|mkv|avi)$/.test(extension)) {
    throw new Failure('For video, pipe --format rgba into ffmpeg; "fxyt help render" shows how.');
  }
  throw new Failure(`Cannot tell the format of "${path}". End its name in .${FORMATS.join(', .')}, or use --format.`);
}
