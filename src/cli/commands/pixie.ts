import { extname } from 'node:path';
import type { Command } from 'commander';
import type { Bytes, Picture } from '../../export/picture';
import { encodePng } from '../../export/png/png';
import { encodePpm } from '../../export/raw';
import { compilePixie, type PixieStep, renderPixie } from '../../guests/pixie';
import { MAX_SEED } from '../../guests/pixie/render';
import { encodeTextPpm } from '../../guests/pixie/text-ppm';
import { decodeText } from '../../language/text';
import { addCommand, wholeNumber } from '../arguments';
import { blaming, Failure } from '../failure';
import { type InputOptions, readText } from '../input';
import { checkImageOutput, writeOutput } from '../output';

export function addPixie(fxyt: Command): void {
  addCommand(fxyt, 'pixie', {
    summary: 'draw an image with a program in pixie, a relative of FXYT',
    input: 'a .pixie file (default: standard input)',
    examples: ['fxyt pixie x.pixie -o x.png', 'fxyt pixie < x.pixie > x.ppm'],
  })
    .option('-o, --output <file>', 'a .png or .ppm file (default: text PPM on standard output)')
    .option('--seed <n>', 'chooses what rand gives', wholeNumber(0, MAX_SEED), 0)
    .addHelpText('after', '\nSet the environment variable PIXIE_DEBUG to trace the first pixel.')
    .action(pixie);
}

async function pixie(
  input: string | undefined,
  options: InputOptions & { output?: string; seed: number },
): Promise<void> {
  const { output = '-', seed } = options;
  const encode = output === '-' ? undefined : encoderFor(output);
  if (encode) checkImageOutput(output, input);
  const piped = options.eval === undefined && !process.stdin.isTTY ? '-' : undefined;
  const source = await readText(input ?? piped, options, decodeText);
  const onStep = process.env.PIXIE_DEBUG === undefined ? undefined : showStep;
  const picture = await blaming(source, () => renderPixie(compilePixie(source.text), { seed, onStep }));
  await writeOutput(output, encode ? [await encode(picture)] : encodeTextPpm(picture));
}

function encoderFor(path: string): (picture: Picture) => Bytes | Promise<Bytes> {
  const extension = extname(path).toLowerCase();
  if (extension === '.png') return encodePng;
  if (extension === '.ppm') return encodePpm;
  throw new Failure(`Cannot tell the format of "${path}". End its name in .png or .ppm.`);
}

function showStep({ word = '(y x)', stack }: PixieStep): void {
  const values = stack.map((value) => value.toString(16).toUpperCase().padStart(6, '0'));
  process.stderr.write(`${word.padEnd(9)} [${values.join(' ')}]\n`);
}
