import type { Command } from 'commander';
import { explain } from '../../formula/explain';
import { addCommand } from '../arguments';
import { printable } from '../excerpt';
import { type InputOptions, readProgram } from '../input';
import { print } from '../output';

export function addExplain(fxyt: Command): void {
  addCommand(fxyt, 'explain', {
    summary: 'write the program as a formula, in plain JavaScript',
    examples: ['fxyt explain art.fxyt', 'fxyt explain -e "XN128-D* YN128-D*+ N99/C"'],
  }).action(writeFormula);
}

async function writeFormula(input: string | undefined, options: InputOptions): Promise<void> {
  const { program } = await readProgram(input, options);
  await print(
    explain(program)
      .lines.map(({ text }) => printable(text))
      .join('\n'),
  );
}
