import type { Command } from 'commander';
import { readProgramText } from '../../export/program-file';
import { joinFormula, splitFormula } from '../../formula/carried';
import { type CompiledFormula, describeAccuracy } from '../../formula/result';
import { MAX_PORTABLE_COMMANDS } from '../../language/limits';
import { locate } from '../../language/source-error';
import { addCommand } from '../arguments';
import { excerpt } from '../excerpt';
import { blaming, type NamedText, warn } from '../failure';
import { type InputOptions, readText } from '../input';
import { print } from '../output';
import { withProgress } from '../progress';

export function addFormula(fxyt: Command): void {
  addCommand(fxyt, 'formula', {
    summary: 'compile a formula, in plain JavaScript, to FXYT',
    input: 'a file with the formula, a .fxyt file or PNG that carries one, or - for standard input',
    examples: [
      'fxyt formula -e "128 + 127 * sin(hypot(x - 128, y - 128) / 6 - t / 8)"',
      'fxyt formula pond.js > pond.fxyt',
      'fxyt formula -e "x ^ y" --bare',
    ],
  })
    .option('--bare', 'write the commands alone, to paste into the original page')
    .action(compileToFxyt);
}

async function compileToFxyt(input: string | undefined, options: InputOptions & { bare?: boolean }): Promise<void> {
  const { name, text } = await readText(input, options, readProgramText);
  const formula = { name, text: splitFormula(text)?.formula ?? text.replace(/^\uFEFF/, '').trimEnd() };
  const { checkFormula } = await import('../../formula/compile');
  const compiled = await blaming(formula, () =>
    withProgress((onProgress) => checkFormula(formula.text, { onProgress })),
  );
  await print(options.bare ? compiled.code : joinFormula(formula.text, compiled.source).trimEnd());
  report(formula, compiled);
}

function report({ name, text }: NamedText, { code, accuracy, hints }: CompiledFormula): void {
  for (const { message, from } of hints) {
    const { line, column } = locate(text, from);
    warn(`hint: ${name ? `${name}: ` : ''}Line ${line}, column ${column}: ${message}`, excerpt(text, from));
  }
  warn(`${code.length} ${code.length === 1 ? 'command' : 'commands'}, ${describeAccuracy(accuracy)}.`);
  if (code.length > MAX_PORTABLE_COMMANDS) {
    warn(
      `The original page opens only ${MAX_PORTABLE_COMMANDS} commands from a link, but runs these if they are pasted.`,
    );
  }
}
