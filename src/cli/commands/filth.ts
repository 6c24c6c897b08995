import type { Command } from 'commander';
import { compileFilth, runFilth } from '../../guests/filth';
import { decodeText } from '../../language/text';
import { addCommand, wholeNumber } from '../arguments';
import { blaming } from '../failure';
import { type InputOptions, readText } from '../input';
import { writeOutput } from '../output';

export function addFilth(fxyt: Command): void {
  addCommand(fxyt, 'filth', {
    summary: 'run a program in Filth, a byte stack language, from standard input to standard output',
    input: 'a .filth file',
    examples: ['fxyt filth -e "0A6948..."', 'fxyt filth filter.filth --max-steps 1000000 < in.bin > out.bin'],
  })
    .option('--max-steps <n>', 'fail rather than run more commands than this', wholeNumber(0, Number.MAX_SAFE_INTEGER))
    .action(filth);
}

async function filth(input: string | undefined, options: InputOptions & { maxSteps?: number }): Promise<void> {
  const source = await readText(input, options, decodeText);
  const { maxSteps } = options;
  // A program that came from standard input has used it up.
  const bytes = input === '-' ? undefined : process.stdin;
  await blaming(source, () => writeOutput('-', runFilth(compileFilth(source.text), { input: bytes, maxSteps })));
}
