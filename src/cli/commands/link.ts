import { type Command, InvalidArgumentError } from 'commander';
import { MAX_PORTABLE_COMMANDS, ORIGINAL_PAGE } from '../../language/limits';
import { encodeLink } from '../../language/links';
import { addCommand } from '../arguments';
import { warn } from '../failure';
import { findFirstStop } from '../first-stop';
import { type InputOptions, readProgram, stopFailure } from '../input';
import { print } from '../output';

export function addLink(fxyt: Command): void {
  addCommand(fxyt, 'link', {
    summary: 'write a link that holds the program',
    examples: ['fxyt link art.fxyt', 'fxyt link -e "XY^" --base http://127.0.0.1:8256/', 'fxyt link art.png --base='],
  })
    .option('--base <url>', `the page to open; an empty one gives only the #fragment (default: ${ORIGINAL_PAGE})`, page)
    .action(link);
}

async function link(input: string | undefined, options: InputOptions & { base?: string }): Promise<void> {
  const named = await readProgram(input, options);
  const { program } = named;
  const { base = ORIGINAL_PAGE } = options;
  await print(`${base}#${encodeLink(program)}`);
  if (base === ORIGINAL_PAGE && program.code.length > MAX_PORTABLE_COMMANDS) {
    const problem = `The original page opens at most ${MAX_PORTABLE_COMMANDS} commands, and this has ${program.code.length}.`;
    warn(`${problem} Use --base to link to a playground.`);
  }
  const outcome = await findFirstStop(program);
  if (outcome.kind === 'ok') return;
  const { message, details } = stopFailure(named, outcome);
  warn(`warning: the program stops. ${message}`, details);
}

function page(text: string): string {
  if (text === '') return text;
  if (!URL.canParse(text))
    throw new InvalidArgumentError('It must be a whole address, starting with http:// or https://.');
  return new URL(text).href.split('#', 1)[0];
}
