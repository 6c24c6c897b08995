import { SIZE } from '../../language/limits';
import type { Uniforms } from '../gpu/pipeline';
import type { Look } from './names';
import type { ShaderName } from './shaders';

export interface Step {
  readonly shader: ShaderName;
  readonly uniforms: Uniforms;
}

/** Runs a shader over the whole picture, on a square of `side` pixels, and gives the result. */
export type Run = (shader: ShaderName, uniforms: Uniforms, side?: number) => WebGLTexture;

/** The passes of a look. All but the last have a pixel for each cell or fewer, so they cost the same on any screen. */
interface Recipe {
  readonly shaders: readonly ShaderName[];
  /** Runs the early passes and gives the last. `swell`, from 0 to 1, is how far music has raised the glow. */
  follow(run: Run, picture: WebGLTexture, swell: number): Step;
}

const COMBING = ['slopes', 'flow', 'comb'] as const;
const LIGHTING = ['highlights', 'blur', 'glow'] as const;

export const RECIPES: Record<Look, Recipe> = {
  crisp: {
    shaders: ['crisp'],
    follow: (_, picture) => ({ shader: 'crisp', uniforms: { picture } }),
  },
  smooth: {
    shaders: [...COMBING, 'smooth'],
    follow: (run, picture) => ({ shader: 'smooth', uniforms: comb(run, picture) }),
  },
  glow: {
    shaders: [...COMBING, ...LIGHTING, 'smooth'],
    follow(run, cells, swell): Step {
      const { picture, flow } = comb(run, cells);
      return { shader: 'smooth', uniforms: { picture: light(run, picture, 1 + 1.2 * swell), flow } };
    },
  },
  crt: {
    shaders: [...LIGHTING, 'crt'],
    follow: (run, picture, swell) => ({
      shader: 'crt',
      uniforms: { picture: light(run, picture, 0.45 + 0.7 * swell) },
    }),
  },
};

function comb(run: Run, picture: WebGLTexture): { picture: WebGLTexture; flow: WebGLTexture } {
  const slopes = run('slopes', { picture });
  const flow = run('flow', { slopes });
  return { picture: run('comb', { picture, slopes, flow }), flow };
}

/** How much of the halo at half size, quarter size and so on is its own, and not taken from the wider ones. */
const HALO_SHARES = [0.2, 0.3, 0.38, 0.5];

function light(run: Run, picture: WebGLTexture, strength: number): WebGLTexture {
  const blur = (halo: WebGLTexture, level: number, reach: number, finer = halo, finerShare = 0.2): WebGLTexture =>
    run('blur', { halo, finer, finerShare, reach: reach * 2 ** (level + 1) }, SIZE >> (level + 1));
  const levels = [run('highlights', { picture }, SIZE / 2)];
  for (let level = 1; level <= HALO_SHARES.length + 1; level++) levels.push(blur(levels[level - 1], level, 0.7));
  const [widest, ambient] = levels.slice(-2);
  const halo = HALO_SHARES.reduceRight((wider, share, level) => blur(wider, level, 1.2, levels[level], share), widest);
  return run('glow', { picture, halo, ambient, strength });
}
