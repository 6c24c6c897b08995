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

export interface Conditions {
  /** How far music has raised the glow, from 0 to 1. */
  readonly swell: number;
  /** The pixels that the last pass has for a cell, across. */
  readonly detail: number;
}

/** The passes of a look. All but the last have a pixel for each cell or fewer, so they cost the same on any screen. */
interface Recipe {
  readonly shaders: readonly ShaderName[];
  /** Runs the early passes and gives the last. */
  follow(run: Run, picture: WebGLTexture, conditions: Conditions): Step;
}

const SMOOTHING = ['slopes', 'flow', 'comb', 'smooth', 'soften'] as const;
const LIGHTING = ['highlights', 'blur', 'glow'] as const;
/** With less detail than this, following edges costs more than it shows. */
const SHARP_DETAIL = 2;

export const RECIPES: Record<Look, Recipe> = {
  crisp: {
    shaders: ['crisp'],
    follow: (_, picture) => ({ shader: 'crisp', uniforms: { picture } }),
  },
  smooth: {
    shaders: SMOOTHING,
    follow(run, picture, { detail }): Step {
      const uniforms = detail > 1 ? comb(run, picture) : { picture };
      return { shader: detail < SHARP_DETAIL ? 'soften' : 'smooth', uniforms };
    },
  },
  glow: {
    shaders: [...SMOOTHING, ...LIGHTING],
    follow(run, cells, { swell, detail }): Step {
      const strength = 1 + 1.8 * swell;
      if (detail < SHARP_DETAIL) return { shader: 'soften', uniforms: { picture: light(run, cells, strength) } };
      const { picture, flow } = comb(run, cells);
      return { shader: 'smooth', uniforms: { picture: light(run, picture, strength), flow } };
    },
  },
  crt: {
    shaders: [...LIGHTING, 'crt'],
    follow: (run, picture, { swell }) => ({
      shader: 'crt',
      uniforms: { picture: light(run, picture, 0.45 + swell) },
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
