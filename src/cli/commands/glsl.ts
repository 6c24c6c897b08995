import type { Command } from 'commander';
import { toGlsl, toShadertoy } from '../../compiler/glsl';
import { addCommand } from '../arguments';
import { type InputOptions, readProgram } from '../input';
import { print } from '../output';

export function addGlsl(fxyt: Command): void {
  addCommand(fxyt, 'glsl', {
    summary: 'write the program as a fragment shader',
    examples: ['fxyt glsl art.fxyt > art.frag', 'fxyt glsl -e "XY^T^" --shadertoy'],
  })
    .option('--shadertoy', 'write a shader to paste into Shadertoy')
    .addHelpText('after', '\nSet the uniform t to a frame from 0 to 255. The shader is exact only in that range.')
    .action(glsl);
}

async function glsl(input: string | undefined, options: InputOptions & { shadertoy?: boolean }): Promise<void> {
  const { program } = await readProgram(input, options);
  await print((options.shadertoy ? toShadertoy : toGlsl)(program).trimEnd());
}
