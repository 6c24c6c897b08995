import { type Command, InvalidArgumentError } from 'commander';
import { StopError } from '../../export/stop-error';
import { bareText } from '../../golf/layout';
import { DEFAULT_SECONDS, type GolfOptions, type GolfResult, LIMITS } from '../../golf/options';
import { describeSaving } from '../../golf/saving';
import { MAX_PORTABLE_COMMANDS } from '../../language/limits';
import type { Program } from '../../language/program';
import { addCommand, wholeNumber } from '../arguments';
import { golf } from '../golf-threads';
import { type InputOptions, readProgram, stopFailure } from '../input';
import { print } from '../output';
import { CLEAR_LINE, canRedraw, drawBar } from '../progress';

type Options = InputOptions & Pick<GolfOptions, 'seconds' | keyof typeof LIMITS> & { keepLayout?: boolean };

export function addGolf(fxyt: Command): void {
  addCommand(fxyt, 'golf', {
    summary: 'find a shorter program that paints the same, checked on every cell of every frame',
    examples: [
      'fxyt golf art.fxyt',
      'fxyt golf art.fxyt --within 4 --seconds 60 --keep-layout',
      'fxyt golf -e "XN200-D*YN200-D*+N99/C" --seed 1 --tries 5000000',
    ],
  })
    .option('--seconds <n>', `about how long to take; Ctrl-C ends it sooner (default: ${DEFAULT_SECONDS})`, duration)
    .option('--within <levels>', 'let each channel differ by this much (default: 0)', wholeNumber(...LIMITS.within))
    .option('--keep-layout', "keep the source's comments and layout")
    .option('--tries <n>', 'end after about this many candidates, not by the clock', wholeNumber(...LIMITS.tries))
    .option('--seed <n>', 'with --tries, makes the run repeatable', wholeNumber(...LIMITS.seed))
    .option('--threads <n>', 'how many to search on (default: one for each core)', wholeNumber(...LIMITS.threads))
    .action(shorten);
}

async function shorten(input: string | undefined, options: Options): Promise<void> {
  const named = await readProgram(input, options);
  const interruption = new AbortController();
  // A launcher such as npx passes Ctrl-C on a second time, so the handler stays until the result is out.
  process.on('SIGINT', () => interruption.abort());
  const result = await golf(named.program, {
    ...options,
    signal: interruption.signal,
    onProgress: showProgress(named.program),
  })
    .catch((error: unknown) => {
      throw error instanceof StopError ? stopFailure(named, error.outcome) : error;
    })
    .finally(() => canRedraw() && process.stderr.write(CLEAR_LINE));
  await print(options.keepLayout ? result.program.source.trimEnd() : bareText(result.program));
  process.stderr.write(`${describeSaving(named.program, result)}\n`);
  if (result.program.code.length > MAX_PORTABLE_COMMANDS) {
    const advice = options.within ? 'a larger --within, or more --seconds' : '--within 4';
    process.stderr.write(`The original page opens at most ${MAX_PORTABLE_COMMANDS} commands. Try ${advice}.\n`);
  }
}

/** A bar on a terminal, and elsewhere a line for each gain. */
function showProgress(original: Program): GolfOptions['onProgress'] {
  let shown = original.code.length;
  const show = ({ program: { code } }: GolfResult, spent: number): void => {
    const counts = `${original.code.length} → ${code.length} commands`;
    if (canRedraw()) drawBar(spent, counts);
    else if (code.length < shown) process.stderr.write(`${counts}\n`);
    shown = code.length;
  };
  show({ program: original, difference: 0 }, 0);
  return show;
}

function duration(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be a number of seconds above 0, such as 30.');
}
