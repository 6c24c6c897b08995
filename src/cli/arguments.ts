import { type Command, InvalidArgumentError } from 'commander';
import { FRAME_COUNT, SIZE } from '../language/limits';
import { warn } from './failure';

/** Makes a parser of whole numbers in a range. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

export function frameRange(text: string): [first: number, last: number] {
  const [first, last = first] = /^\d+(-\d+)?$/.test(text) ? text.split('-').map(Number) : [];
  if (first <= last && last < FRAME_COUNT) return [first, last];
  throw new InvalidArgumentError(`It must be a rising range within 0-${FRAME_COUNT - 1}, such as 0-63.`);
}

export function cell(text: string): [x: number, y: number, t: number] {
  const [x, y, t = 0] = /^\d+(, *\d+){1,2}$/.test(text) ? text.split(',').map(Number) : [];
  if (Math.max(x, y, t) < SIZE) return [x, y, t];
  throw new InvalidArgumentError(`It must be X,Y or X,Y,T, each from 0 to ${SIZE - 1}, such as 10,20.`);
}

/** A command that takes a program from a file, standard input or `-e`. */
export function addCommand(
  parent: Command,
  name: string,
  help: { summary: string; input?: string; many?: boolean; examples: string[] },
): Command {
  return parent
    .command(name)
    .description(help.summary)
    .argument(
      help.many ? '[inputs...]' : '[input]',
      help.input ?? 'a .fxyt file, a PNG made by fxyt, a link, or - for standard input',
    )
    .option('-e, --eval <code>', 'the program itself, in place of an input', codeOption)
    .addHelpText('after', exampleText(help.examples));
}

/** Warns of the two ways in which code goes missing from `-e`. */
function codeOption(code: string, earlier: string | undefined): string {
  if (earlier !== undefined) {
    warn(`Only the last -e is used, so "${earlier}" is dropped. Put the whole program in one -e.`);
  }
  if (/^'[^^]*'$/.test(code)) {
    warn(
      'The code arrived in its single quotes. If the shell is cmd.exe, it has also lost any "^": use double quotes.',
    );
  }
  return code;
}

export function exampleText(examples: string[]): string {
  return `\nExamples:\n${examples.map((example) => `  ${example}`).join('\n')}`;
}
