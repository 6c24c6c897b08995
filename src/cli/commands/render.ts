import { extname } from 'node:path';
import { type Command, Option } from 'commander';
import type { Film } from '../../export/film';
import { type ExportOptions, MAX_COLOURS, MAX_SCALE } from '../../export/options';
import type { Bytes } from '../../export/picture';
import { type ExportPlan, holdsOneFrame, planExport } from '../../export/plan';
import { StopError } from '../../export/stop-error';
import { shotsOf } from '../../export/timing';
import { idleOptionWarnings } from '../../export/warnings';
import { FRAME_COUNT } from '../../language/limits';
import type { Program } from '../../language/program';
import { LAYOUTS } from '../../render/looks/names';
import { addCommand, frameRange, wholeNumber } from '../arguments';
import { Failure, warn } from '../failure';
import { type InputOptions, readProgram, stopFailure } from '../input';
import { checkImageOutput } from '../output';
import { CONTAINERS, encodeWithFfmpeg } from '../render/ffmpeg';
import { isNumbered, numbered } from '../render/numbered';
import { save } from '../render/save';
import { byteCount, sides, speed } from '../render/values';
import { playInTerminal } from '../terminal-player';

const FORMATS = ['png', 'apng', 'gif', 'ppm', 'rgba', ...CONTAINERS] as const;
type Format = (typeof FORMATS)[number];

interface RenderOptions extends InputOptions, Omit<ExportOptions, 'format'> {
  readonly output?: string;
  readonly format?: Format;
}

export function addRender(fxyt: Command): void {
  addCommand(fxyt, 'render', {
    summary: 'save a picture, an animation or a video, or show it in the terminal',
    examples: [
      'fxyt render -e "XY^T^"',
      'fxyt render art.fxyt -o art.png --t 40 --scale 4',
      'fxyt render art.fxyt -o wallpaper.png --size 1920x1080 --layout tile',
      'fxyt render art.fxyt -o art.gif --scale 2 --max-size 10MB',
      'fxyt render art.fxyt -o art.mp4 --scale 4 --speed 3',
      'fxyt render art.fxyt -o "f%03d.png" --frames 0-63',
    ],
  })
    .option('-o, --output <file>', 'the file to write, or - for standard output; %03d numbers the frames')
    .addOption(new Option('-f, --format <format>', "in place of the file's extension").choices(FORMATS))
    .option('-t, --t <n>', 'only this frame (default for png and ppm: 0)', wholeNumber(0, FRAME_COUNT - 1))
    .addOption(new Option('--frames <a-b>', 'a range of frames (default: all)').argParser(frameRange).conflicts('t'))
    .option('--step <n>', 'keep one frame in n, at the same pace', wholeNumber(1, FRAME_COUNT))
    .option('--speed <x>', 'play x times as fast', speed)
    .option(
      '-s, --scale <n>',
      `pixels along each side of a cell, 1 to ${MAX_SCALE} (default: 1)`,
      wholeNumber(1, MAX_SCALE),
    )
    .addOption(
      new Option('--size <WxH>', 'any size in pixels, in place of a scale').argParser(sides).conflicts('scale'),
    )
    .addOption(new Option('--layout <layout>', 'how the canvas covers the size (default: fit)').choices(LAYOUTS))
    .option('--colours <n>', `the most in a GIF's palette, 2 to ${MAX_COLOURS}`, wholeNumber(2, MAX_COLOURS))
    .option('--dither', "hide a GIF's bands with a fixed pattern")
    .option('--max-size <size>', 'give up scale, frames or colours to fit, such as 10MB', byteCount)
    .action(render);
}

async function render(input: string | undefined, options: RenderOptions): Promise<void> {
  const { output = '-' } = options;
  const named = await readProgram(input, options);
  const { program } = named;
  if (options.output === undefined && options.format === undefined) {
    if (process.stdout.isTTY) return playInTerminal(named, shotsOf(program, planFor(program, 'rgba', options)));
    throw new Failure('Standard output is not a terminal. Use -o FILE, or choose what to pipe with --format.');
  }
  const format = options.format ?? formatOf(output);
  const isSeries = (format === 'png' || format === 'ppm') && isNumbered(output);
  const plan = isSeries ? planSeries(program, format, options) : planFor(program, format, options);
  const paths = isSeries ? shotsOf(program, plan).map(({ t }) => numbered(output, t)) : output;
  for (const path of [paths].flat()) checkImageOutput(path, input);
  for (const message of idleOptionWarnings(plan)) warn(message);
  const encodeVideo = (film: Film): Promise<Bytes> => encodeWithFfmpeg(film, format === 'webm' ? 'webm' : 'mp4');
  try {
    await save({ program, plan, encodeVideo }, paths);
  } catch (error) {
    throw error instanceof StopError ? stopFailure(named, error.outcome) : error;
  }
}

function planFor(program: Program, chosen: Format, options: RenderOptions): ExportPlan {
  const format = chosen === 'mp4' || chosen === 'webm' ? 'video' : chosen;
  const [first, last] = options.frames ?? [];
  if (holdsOneFrame(format) && first !== last) {
    throw new Failure(
      `A ${format.toUpperCase()} holds one frame. Use APNG or GIF for a range, or number the files: -o "f%03d.${format}".`,
    );
  }
  return planExport(program, { ...options, format });
}

/** A series takes its frames as raw output does. */
function planSeries(program: Program, format: 'png' | 'ppm', options: RenderOptions): ExportPlan {
  if (options.maxSize !== undefined) throw new Failure('--max-size limits one file, not a series of numbered frames.');
  return { ...planFor(program, 'rgba', options), format };
}

function formatOf(path: string): Format {
  if (path === '-') return 'rgba';
  const extension = extname(path).slice(1).toLowerCase();
  const format = FORMATS.find((name) => name === extension);
  if (format) return format;
  if (/^(mov|mkv|avi)$/.test(extension)) throw new Failure('For video, end the name in .mp4 or .webm.');
  throw new Failure(`Cannot tell the format of "${path}". End its name in .${FORMATS.join(', .')}, or use --format.`);
}
