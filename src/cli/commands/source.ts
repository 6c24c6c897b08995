import type { Command } from 'commander';
import { LINE_END } from '../../language/source-error';
import { addCommand } from '../arguments';
import { printable } from '../excerpt';
import { type InputOptions, readSourceText } from '../input';
import { print, writeOutput } from '../output';

export function addSource(fxyt: Command): void {
  addCommand(fxyt, 'source', {
    summary: 'write the text that a PNG or a link holds, with its comments',
    examples: ['fxyt source art.png > art.fxyt', 'fxyt source "https://susam.net/fxyt.html#XYxTx"'],
  }).action(source);
}

async function source(input: string | undefined, options: InputOptions): Promise<void> {
  const { text, isFile } = await readSourceText(input, options);
  if (process.stdout.isTTY) return print(text.trimEnd().split(LINE_END).map(forTerminal).join('\n'));
  // What was a file comes out as it went in.
  return isFile ? writeOutput('-', [text]) : print(text);
}

function forTerminal(line: string): string {
  return line.split('\t').map(printable).join('\t');
}
